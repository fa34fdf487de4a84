{-# LANGUAGE CPP #-}

-- | Adds output to a monad.
-- Each pair of a result and output is taken apart only when it is needed.
module Control.Monad.Trans.Writer.Lazy where

#define MATCH ~
#include "Body.inc"

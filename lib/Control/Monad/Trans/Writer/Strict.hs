{-# LANGUAGE CPP #-}

-- | Adds output to a monad.
-- Each pair of a result and output is taken apart before the next action starts.
module Control.Monad.Trans.Writer.Strict where

#define MATCH
#include "Body.inc"

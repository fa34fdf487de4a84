{-# LANGUAGE CPP #-}

-- | Adds an environment, output and a state to a monad.
-- Each triple of a result, a state and output is taken apart only when it is needed.
module Control.Monad.Trans.RWS.Lazy where

#define MATCH ~
#include "Body.inc"

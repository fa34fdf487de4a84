{-# LANGUAGE CPP #-}

-- | Adds an environment, output and a state to a monad.
-- Each triple of a result, a state and output is taken apart before the next action starts.
module Control.Monad.Trans.RWS.Strict where

#define MATCH
#include "Body.inc"

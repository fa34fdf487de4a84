{-# LANGUAGE CPP #-}

-- | Adds a state to a monad.
-- Each pair of a result and a state is taken apart before the next action starts.
module Control.Monad.Trans.State.Strict where

#define MATCH
#include "Body.inc"

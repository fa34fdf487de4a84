{-# LANGUAGE CPP #-}

-- | Adds a state to a monad.
-- Each pair of a result and a state is taken apart only when it is needed.
module Control.Monad.Trans.State.Lazy where

#define MATCH ~
#include "Body.inc"

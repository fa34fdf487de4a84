{-# LANGUAGE CPP #-}

-- | Finite maps that leave their values unevaluated.
module Data.Map.Lazy (module Data.Map.Lazy, module Data.Map.Shared) where

#define IS_STRICT 0
#include "Body.inc"

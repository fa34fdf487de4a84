{-# LANGUAGE CPP #-}

-- | Finite maps from Int that leave their values unevaluated.
module Data.IntMap.Lazy (module Data.IntMap.Lazy, module Data.IntMap.Shared) where

#define IS_STRICT 0
#include "Body.inc"

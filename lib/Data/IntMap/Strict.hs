{-# LANGUAGE CPP #-}

-- | Finite maps from Int that evaluate each value before they store it.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Shared) where

#define IS_STRICT 1
#include "Body.inc"

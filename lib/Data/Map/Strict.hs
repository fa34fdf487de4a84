{-# LANGUAGE CPP #-}

-- | Finite maps that evaluate each value before they store it.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Shared) where

#define IS_STRICT 1
#include "Body.inc"

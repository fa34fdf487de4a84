{-# LANGUAGE CPP #-}

-- | Merging by tactics that evaluate each value before they keep it.
module Data.IntMap.Merge.Strict
  ( module Data.IntMap.Merge.Strict
  , WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMissing, runWhenMatched, dropMissing, preserveMissing, filterMissing, filterAMissing
  ) where

import qualified Data.IntMap.Strict as Map
import Data.IntMap.Merge.Shared
import Data.Map.Values

#define IS_STRICT 1
#define KEY Map.Key
#define OF f
#include "../../Map/Merge/Making.inc"

{-# LANGUAGE CPP #-}

-- | Merging by tactics that leave their values unevaluated.
module Data.IntMap.Merge.Lazy
  ( module Data.IntMap.Merge.Lazy
  , WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMissing, runWhenMatched, dropMissing, preserveMissing, filterMissing, filterAMissing
  , lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import qualified Data.IntMap.Lazy as Map
import Data.IntMap.Merge.Shared
import Data.Map.Values

#define IS_STRICT 0
#define KEY Map.Key
#define OF f
#include "../../Map/Merge/Making.inc"

{-# LANGUAGE CPP #-}

-- | Merging by tactics that leave their values unevaluated.
module Data.Map.Merge.Lazy
  ( module Data.Map.Merge.Lazy
  , WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMissing, runWhenMatched, dropMissing, preserveMissing, filterMissing, filterAMissing
  , lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import qualified Data.Map.Lazy as Map
import Data.Map.Merge.Shared
import Data.Map.Values

#define IS_STRICT 0
#define KEY k
#define OF f k
#include "Making.inc"

{-# LANGUAGE CPP #-}

-- | Merging by tactics that evaluate each value before they keep it.
module Data.Map.Merge.Strict
  ( module Data.Map.Merge.Strict
  , WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMissing, runWhenMatched, dropMissing, preserveMissing, filterMissing, filterAMissing
  ) where

import qualified Data.Map.Strict as Map
import Data.Map.Merge.Shared
import Data.Map.Values

#define IS_STRICT 1
#define KEY k
#define OF f k
#include "Making.inc"

preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = mapMissing (\_ x -> x)

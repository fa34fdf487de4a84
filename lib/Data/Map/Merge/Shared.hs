{-# LANGUAGE CPP #-}

-- | What Data.Map.Merge.Lazy and Data.Map.Merge.Strict have in common.
module Data.Map.Merge.Shared where

import Control.Applicative (liftA3)
import qualified Control.Category as Category
import Control.Monad (ap)
import Data.Functor.Identity
import qualified Data.Map.Lazy as Map
import Data.Map.Tree

#define MAP Map k
#define KEY k
#define OF f k
#include "Tactics.inc"

merge :: Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c
  -> Map k a -> Map k b -> Map k c
merge left right both a b = runIdentity (mergeA left right both a b)
{-# INLINE merge #-}

-- | The effects are in the order of the keys.
mergeA :: (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c
  -> WhenMatched f k a b c -> Map k a -> Map k b -> f (Map k c)
mergeA left right (WhenMatched both) = go
  where
    go first Tip = missingTree left first
    go Tip second = missingTree right second
    go (Bin _ k x l r) second = case splitAround k second of
      Split below found above -> liftA3 (flip (linkMaybe k))
        (go l below) (maybe (missingKey left k x) (both k x) found) (go r above)
{-# INLINE mergeA #-}

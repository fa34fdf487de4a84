{-# LANGUAGE CPP #-}

-- | What Data.IntMap.Merge.Lazy and Data.IntMap.Merge.Strict have in common.
module Data.IntMap.Merge.Shared where

import qualified Control.Category as Category
import Control.Monad (ap)
import Data.Functor.Identity
import qualified Data.IntMap.Lazy as Map
import Data.IntMap.Tree
import Kerr.Monad (liftA2)

#define MAP IntMap
#define KEY Key
#define OF f
#include "../../Map/Merge/Tactics.inc"

merge :: SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c
  -> IntMap a -> IntMap b -> IntMap c
merge left right both a b = runIdentity (mergeA left right both a b)
{-# INLINE merge #-}

-- | Walks as mergeBy does. The effects are in the order of the keys.
mergeA :: Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c
  -> IntMap a -> IntMap b -> f (IntMap c)
mergeA left right (WhenMatched both) = go
  where
    go first Nil = missingTree left first
    go Nil second = missingTree right second
    go (Leaf j x) (Leaf k y) | j == k = leafMaybe k <$> both k x y
    go (Branch p l1 r1) (Branch q l2 r2) | p == q = liftA2 (branch p) (go l1 l2) (go r1 r2)
    go (Branch p l r) second
      | p `encloses` second, label second < p = liftA2 (branch p) (go l second) (go r Nil)
      | p `encloses` second = liftA2 (branch p) (go l Nil) (go r second)
    go first (Branch q l r)
      | q `encloses` first, label first < q = liftA2 (branch q) (go first l) (go Nil r)
      | q `encloses` first = liftA2 (branch q) (go Nil l) (go first r)
    go first second
      | label first < label second = liftA2 join (go first Nil) (go Nil second)
      | otherwise = liftA2 (flip join) (go Nil second) (go first Nil)
      where
        join a = link (label first) a (label second)
{-# INLINE mergeA #-}

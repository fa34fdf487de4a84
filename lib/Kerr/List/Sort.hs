{-# LANGUAGE BangPatterns #-}

-- | A stable, lazy, bottom-up merge sort that starts from the runs already in the list.
module Kerr.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

import Kerr.List (reverseOnto)

sort :: Ord a => [a] -> [a]
sort xs = sortWhere (\x y -> compare x y == GT) xs

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = sortWhere (\x y -> order x y == GT) xs

-- | Computes each key once.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortWhere (\(a, _) (b, _) -> compare a b == GT) (map keyed xs))
  where
    keyed x = let !k = key x in (k, x)

-- | Sorts by a test of whether two elements are out of order.
sortWhere :: (a -> a -> Bool) -> [a] -> [a]
sortWhere after list = mergeRuns (runs list)
  where
    runs (x : y : rest) = if after x y then falling y [x] rest else rising y [x] rest
    runs short = [short]

    -- Each holds the latest element and, in reverse, those before it.
    falling x run (y : rest) | after x y = falling y (x : run) rest
    falling x run rest = (x : run) : runs rest
    rising x run (y : rest) | not (after x y) = rising y (x : run) rest
    rising x run rest = let !sorted = reverseOnto run [x] in sorted : runs rest

    mergeRuns [run] = run
    mergeRuns several = mergeRuns (halve several)
    halve (left : right : rest) = let !merged = merge left right in merged : halve rest
    halve short = short

    merge [] right = right
    merge left [] = left
    merge left@(x : xs) right@(y : ys)
      | after x y = y : merge left ys
      | otherwise = x : merge xs right
{-# INLINE sortWhere #-}

insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x list = go list
  where
    go (y : ys) | order x y == GT = y : go ys
    go rest = x : rest
{-# INLINE insertBy #-}

-- | Lazy removal of duplicates from a list, in n log n time.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd = nubOrdOn id

nubOrdOn :: Ord key => (a -> key) -> [a] -> [a]
nubOrdOn keyOf = go Set.empty
  where
    go _ [] = []
    go seen (x : xs)
      | key `Set.member` seen = go seen xs
      | otherwise = x : go (Set.insert key seen) xs
      where
        key = keyOf x

nubInt :: [Int] -> [Int]
nubInt = nubOrd

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = nubOrdOn

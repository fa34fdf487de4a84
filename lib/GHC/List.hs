-- | The list functions, at lists alone.
module GHC.List
  ( map, (++), filter, concat, head, last, tail, init, uncons, null, length, (!!)
  , foldl, foldl', foldl1, foldl1', scanl, scanl1, scanl', foldr, foldr1, scanr, scanr1
  , iterate, iterate', repeat, replicate, cycle, take, drop, sum, product, maximum, minimum
  , splitAt, takeWhile, dropWhile, span, break, reverse, and, or, any, all, elem, notElem, lookup
  , concatMap, zip, zip3, zipWith, zipWith3, unzip, unzip3, errorEmptyList
  ) where

import Data.List (foldl1', iterate', scanl', uncons)
import Kerr.List
import Kerr.List.Build (foldrList)
import Prelude hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, maximum, minimum
  , notElem, null, or, product, sum )
import qualified Prelude

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr f end xs = foldrList f end xs
{-# INLINE foldr #-}

foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl = foldlList
foldl' = foldlList'

foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 = foldl1List
foldr1 = foldr1List

null :: [a] -> Bool
null = nullList

length :: [a] -> Int
length = lengthList

sum, product :: Num a => [a] -> a
sum = sumList
product = productList

maximum, minimum :: Ord a => [a] -> a
maximum = maximumList
minimum = minimumList

and, or :: [Bool] -> Bool
and = Prelude.and
or = Prelude.or

all, any :: (a -> Bool) -> [a] -> Bool
all = Prelude.all
any = Prelude.any

elem, notElem :: Eq a => a -> [a] -> Bool
elem = elemList
notElem = Prelude.notElem

concat :: [[a]] -> [a]
concat = Prelude.concat

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap = Prelude.concatMap

errorEmptyList :: String -> a
errorEmptyList function = errorWithoutStackTrace ("Prelude." ++ function ++ ": empty list")

infix 4 `elem`, `notElem`

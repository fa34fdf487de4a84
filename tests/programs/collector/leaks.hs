-- Each line streams far more than the heap's limit, and finishes only if one kind of leak is absent.
module Main (main) where

import Data.List (foldl')
import System.Environment (getArgs)

{-# NOINLINE from #-}
from :: Int -> [Int]
from n = n `seq` n : from (n + 1)

{-# NOINLINE naturals #-}
naturals :: [Int]
naturals = from 1

{-# NOINLINE total #-}
total :: [Int] -> Int
total = foldl' (+) 0

{-# NOINLINE splitAbove #-}
splitAbove :: Int -> [Int] -> ([Int], [Int])
splitAbove _ [] = ([], [])
splitAbove limit (x : xs)
  | x > limit = ([], [x])
  | otherwise = (x : low, high)
  where
    (low, high) = splitAbove limit xs

{-# NOINLINE append #-}
append :: [a] -> [a] -> [a]
append xs ys = foldr (:) ys xs

{-# NOINLINE choose #-}
choose :: Bool -> a -> a -> a
choose condition yes no = if condition then yes else no

-- Each step ends by entering the next step's thunk.
countDown :: Int -> Int
countDown n = choose (n == 0) 0 (countDown (n - 1))

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (total (take n naturals))
  print (total (let (low, high) = splitAbove n (from 1) in append low high))
  print (countDown n)

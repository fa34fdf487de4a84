-- Shares a lazy tree, mutable cells and arrays between sparks, while the collector runs every
-- algorithm in turn on every thread and checks the heap around each phase.
module Main (main) where

import Control.Monad (forM_)
import Control.Parallel (par, pseq)
import Data.Array.IO (IOArray, getElems, newArray, readArray, writeArray)
import Data.IORef (modifyIORef, newIORef, readIORef)

data Tree = Leaf Integer | Fork Tree Tree

grow :: Int -> Integer -> Tree
grow 0 n = Leaf (n * 2 ^ (70 :: Int))
grow depth n = Fork (grow (depth - 1) (2 * n)) (grow (depth - 1) (2 * n + 1))

-- The sum and the number of leaves, through lazy selections.
measure :: Tree -> (Integer, Int)
measure (Leaf n) = (n, 1)
measure (Fork left right) = b `par` (a `pseq` (a + b, m + n))
  where
    (a, m) = measure left
    (b, n) = measure right

main :: IO ()
main = do
  let tree = grow 9 0
  print (measure tree)
  table <- newArray (0, 599) [] :: IO (IOArray Int [Int])
  history <- newIORef []
  forM_ [1 .. 1800] $ \i -> do
    let slot = i * 7 `mod` 600
    readArray table slot >>= writeArray table slot . (i :)
    modifyIORef history (i :)
  getElems table >>= print . sum . map sum
  readIORef history >>= print . sum
  print (measure (Fork tree tree))

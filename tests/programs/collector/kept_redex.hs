-- With --keep-redexes the call to `final` holds the head of its list, so the heap runs out.
module Main (main) where

import System.Environment (getArgs)

{-# NOINLINE upto #-}
upto :: Int -> Int -> [Int]
upto low high = if low > high then [] else low : upto (low + 1) high

{-# NOINLINE final #-}
final :: Int -> [Int] -> Int
final x [] = x
final _ (x : xs) = final x xs

{-# NOINLINE report #-}
report :: Bool -> Int -> IO ()
report wanted x = if wanted then print x else return ()

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  report (n > 0) (final 0 (upto 1 n))

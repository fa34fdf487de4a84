-- Finds the longest Collatz chain with a lazy table that all workers share.
-- An entry is worked out by whichever task needs it first, and only once.
import Control.Parallel.Strategies (parMap, rdeepseq)
import Data.Array (Array, listArray, (!))

limit :: Int
limit = 100000

table :: Array Int Int
table = listArray (1, limit) (1 : [1 + chainLength (next n) | n <- [2 .. limit]])

next :: Int -> Int
next n = if even n then n `div` 2 else 3 * n + 1

chainLength :: Int -> Int
chainLength n
  | n <= limit = table ! n
  | otherwise = 1 + chainLength (next n)

longestFrom :: Int -> (Int, Int)
longestFrom start = maximum [(chainLength n, n) | n <- [start .. min limit (start + 999)]]

main :: IO ()
main = do
  let (terms, start) = maximum (parMap rdeepseq longestFrom [1, 1001 .. limit])
  putStrLn (show start ++ " starts a chain of " ++ show terms ++ " terms")

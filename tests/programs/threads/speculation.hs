-- Speculation never harms the answer, and chains of thunks in tail position need no stack.
import Control.Concurrent
import Control.Exception
import Control.Parallel
import System.IO.Unsafe (unsafePerformIO)

hoard :: Int -> Int
hoard from = length (reverse [from ..])

deep :: Int -> Int
deep n = if n < 0 then 0 else deep (n + 1) `div` 2 + n

-- | Each thunk ends by entering the next.
chain :: Int -> [Int]
chain 0 = [7]
chain n = let rest = chain (n - 1) in pick n rest rest

pick :: Int -> a -> a -> a
pick n a b = if even n then a else b
{-# NOINLINE pick #-}

-- | Sparks a value, waits until the spark has failed, and only then demands it.
failInSpark :: Int -> IO ()
failInSpark value = do
  failed <- newEmptyMVar
  let watched = unsafePerformIO (evaluate value `onException` putMVar failed ())
  watched `par` poll failed
  outcome <- try (evaluate watched)
  print (outcome :: Either AsyncException Int)
  where
    poll failed = threadDelay 1000 >> tryTakeMVar failed >>= maybe (poll failed) return

main :: IO ()
main = do
  print (chain 300000)
  failInSpark (deep 0)
  failInSpark (hoard 1)
  print (sum [1 .. 100000 :: Int])

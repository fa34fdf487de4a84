-- Functions on unboxed values run on the C stack. Each of these makes one unwind: by depth, on an
-- error path, for another worker's collection, or to be killed.
{-# LANGUAGE BangPatterns #-}
import Control.Concurrent
import Control.Exception
import Control.Parallel

sumTo :: Int -> Int
sumTo n = if n == 0 then 0 else n + sumTo (n - 1)

harmonic :: Double -> Int -> Double
harmonic step n = if n == 0 then 0 else step / fromIntegral n + harmonic step (n - 1)

fibPair :: Int -> (Int, Double)
fibPair 0 = (1, 0.5)
fibPair n = case fibPair (n - 1) of
  (!a, !b) -> let !c = (a * 3 + n) `rem` 1000003; !d = b + 0.25 in (c, d)

isEven, isOdd :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

-- Divides by zero at the bottom of the recursion.
descend :: Int -> Int -> Int
descend divisor n = if n == 0 then 100 `div` divisor else 1 + descend divisor (n - 1)

rotate :: Int -> Int -> Int -> Int -> Int -> Int -> Int
rotate 0 a b c d e = a + 10 * b + 100 * c + 1000 * d + 10000 * e
rotate n a b c d e = rotate (n - 1) b c d e a

nfib :: Int -> Int
nfib n = if n < 2 then 1 else nfib (n - 1) + nfib (n - 2) + 1

attempt :: Int -> IO ()
attempt value = do
  result <- try (evaluate value)
  print (result :: Either ArithException Int)

main :: IO ()
main = do
  print (sumTo 300000)
  print (harmonic 2 100000)
  print (fibPair 50000)
  print (isEven 300001, isOdd 300001)
  mapM_ attempt [descend 5 3, descend 0 3, descend 0 50000, descend 7 50000]
  print (rotate 100002 1 2 3 4 5)
  let calls = nfib 25
      garbage = length (concatMap show [1 .. 100000 :: Int])
  print (calls `par` garbage `pseq` (calls, garbage))
  started <- newEmptyMVar
  stopped <- newEmptyMVar
  thread <- forkIO ((putMVar started () >> print (nfib 100)) `finally` putMVar stopped ())
  takeMVar started
  threadDelay 2000
  killThread thread
  takeMVar stopped
  putStrLn "killed"

-- Long Integer operations run beside the collector, can be interrupted, and keep within -M.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.Bits
import Data.IORef
import System.Mem (performGC)
import System.Timeout (timeout)

ones :: Int -> Integer
ones bits = bit bits - 1
{-# NOINLINE ones #-}

main :: IO ()
main = do
  let a = 3 ^ (700000 :: Int) :: Integer
      b = 7 ^ (390000 :: Int) + 12
      product' = a * b
  -- Interrupted again and again, the one thunk must still come out right.
  replicateM_ 3 (timeout 300 (evaluate product'))
  print (product' `mod` 1000000007, (product' + 5) `divMod` b == (a, 5))
  print (negate product' `div` ones 20000 `mod` 1000000007, length (show a), take 12 (show (-a)))

  -- Both the collections and the timeout come long before this gcd could end.
  finished <- newIORef False
  let x = ones 30000001 `div` 3 ^ (6000 :: Int) + a
      y = ones 29999999 `div` 7 ^ (4000 :: Int) + b
  _ <- evaluate x >> evaluate y
  other <- forkIO (evaluate (gcd x y) >> writeIORef finished True)
  replicateM_ 5 (threadDelay 1000 >> performGC)
  killThread other
  readIORef finished >>= print
  timeout 1000 (evaluate (gcd y x)) >>= print . fmap (const ())

  -- The operand and its square fit in the limit, but GMP's scratch memory does not.
  let huge = ones (14 * 8 * 1024 * 1024)
  outcome <- try (evaluate (popCount (huge * huge)))
  print (outcome :: Either AsyncException Int)
  print (popCount (ones 4000000 * ones 4000000))

-- Tellers move money between random accounts, and now and then one adds up a few of them.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import Data.Array
import Data.Bits
import System.Environment

accountCount, tellerCount :: Int
accountCount = 1000
tellerCount = 4

next :: Int -> Int
next seed = seed * 6364136223846793005 + 1442695040888963407

pick :: Int -> Int
pick seed = (seed `shiftR` 33 .&. 0xfffffff) `rem` accountCount

transfer :: TVar Int -> TVar Int -> Int -> STM ()
transfer from to amount = modifyTVar' from (subtract amount) >> modifyTVar' to (+ amount)

teller :: Array Int (TVar Int) -> Int -> Int -> IO ()
teller _ 0 _ = return ()
teller accounts remaining seed = do
  let from = pick seed
  atomically (transfer (accounts ! from) (accounts ! pick (next seed)) (1 + from `rem` 9))
  when (remaining `rem` 100 == 0) $
    void (atomically (mapM (readTVar . (accounts !)) [from `rem` 10, 100 .. accountCount - 1]))
  teller accounts (remaining - 1) (next (next seed))

main :: IO ()
main = do
  [transfers] <- map read <$> getArgs
  accounts <- listArray (0, accountCount - 1) <$> replicateM accountCount (newTVarIO 1000)
  working <- newTVarIO tellerCount
  forM_ [1 .. tellerCount] $ \seed ->
    forkIO (teller accounts transfers seed >> atomically (modifyTVar' working (subtract 1)))
  atomically (readTVar working >>= check . (== 0))
  balances <- atomically (mapM readTVar (elems accounts))
  print (sum balances, minimum balances, maximum balances)

-- Eight threads add to one variable.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import System.Environment

main :: IO ()
main = do
  [count] <- map read <$> getArgs
  counter <- newTVarIO (0 :: Int)
  done <- newEmptyMVar
  forM_ [1 .. 8] $ \step ->
    forkIO (replicateM_ count (atomically (modifyTVar' counter (+ step))) >> putMVar done ())
  replicateM_ 8 (takeMVar done)
  readTVarIO counter >>= print

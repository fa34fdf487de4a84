import Control.Concurrent
import Control.Concurrent.STM

main = do
  flag <- newTVarIO False
  _ <- forkIO (atomically (readTVar flag >>= check))
  atomically (readTVar flag >>= check)

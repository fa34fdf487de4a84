-- Two threads each rotate the contents of 10,000 variables, in one transaction at a time.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import System.Environment

rotate :: [TVar Int] -> STM ()
rotate vars = readTVar (last vars) >>= \end -> foldM_ (flip swapTVar) end vars

main :: IO ()
main = do
  [count] <- map read <$> getArgs
  vars <- mapM newTVarIO [1 .. 10000]
  done <- newEmptyMVar
  replicateM_ 2 (forkIO (replicateM_ count (atomically (rotate vars)) >> putMVar done ()))
  replicateM_ 2 (takeMVar done)
  values <- mapM readTVarIO vars
  print (head values, sum (zipWith (*) [1 ..] values))

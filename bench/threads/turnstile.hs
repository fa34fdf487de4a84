-- Many threads pass a semaphore, update an account under a lock, and yield.
import Control.Concurrent
import Control.Exception
import Control.Monad
import System.Environment (getArgs)

main :: IO ()
main = do
  [visits] <- map read <$> getArgs
  gate <- newQSem 8
  accounts <- replicateM 4 (newMVar (0 :: Int))
  finished <- forM [1 .. 100] $ \thread -> do
    done <- newEmptyMVar
    let visit n = bracket_ (waitQSem gate) (signalQSem gate) $ do
          modifyMVar_ (accounts !! ((thread + n) `mod` 4)) (\total -> return $! total + n)
          yield
    _ <- forkFinally (mapM_ visit [1 .. visits]) (\_ -> putMVar done ())
    return done
  mapM_ takeMVar finished
  mapM readMVar accounts >>= print

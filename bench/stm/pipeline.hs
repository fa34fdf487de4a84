-- Numbers pass through four stages, which are joined by bounded queues.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import System.Environment

stage :: TBQueue Int -> (Int -> Int) -> IO (TBQueue Int)
stage input step = do
  output <- newTBQueueIO 64
  _ <- forkIO $ forever $ do
    x <- atomically (readTBQueue input)
    atomically (writeTBQueue output $! step x)
  return output

total :: TBQueue Int -> Int -> Int -> IO Int
total _ 0 acc = return acc
total queue count acc = atomically (readTBQueue queue) >>= \x -> total queue (count - 1) $! acc + x

main :: IO ()
main = do
  [count] <- map read <$> getArgs
  source <- newTBQueueIO 64
  _ <- forkIO (mapM_ (atomically . writeTBQueue source) [1 .. count])
  sink <- foldM stage source [(+ 7), (* 3), (`rem` 1009), \x -> x * x]
  total sink count 0 >>= print

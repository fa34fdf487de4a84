-- Stages joined by one-place buffers, with a few microseconds of work for each item at each stage.
import Control.Concurrent
import Control.Monad
import Data.List (foldl')
import System.Environment (getArgs)

stage :: MVar Int -> Int -> IO (MVar Int)
stage input size = do
  output <- newEmptyMVar
  _ <- forkIO $ forever $ do
    n <- takeMVar input
    putMVar output $! foldl' (\a b -> (a * 31 + b) `mod` 1000003) n [1 .. size]
  return output

main :: IO ()
main = do
  [items] <- map read <$> getArgs
  source <- newEmptyMVar
  sink <- foldM stage source [300, 1000, 2000, 500, 1500, 100]
  _ <- forkIO (mapM_ (putMVar source) [1 .. items])
  foldM (\total _ -> takeMVar sink >>= \n -> return $! total + n) 0 [1 .. items] >>= print

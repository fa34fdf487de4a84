-- Clients race a quick answer against threads that sleep, block or compute, and then kill those.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.List (foldl')
import System.Environment (getArgs)

race :: IO a -> IO b -> IO (Either a b)
race left right = do
  done <- newEmptyMVar
  mask $ \restore -> do
    a <- forkIO (restore left >>= putMVar done . Left)
    b <- forkIO (restore right >>= putMVar done . Right)
    takeMVar done `finally` (killThread b >> killThread a)

digest :: Int -> Int -> Int
digest size n = foldl' (\a b -> (a * 31 + b) `mod` 1000003) n [1 .. size]

client :: MVar Int -> Int -> IO Int
client never requests = foldM step 0 [1 .. requests]
  where
    step total n = do
      let quick = evaluate (digest 50 n)
      winner <- case n `mod` 3 of
        0 -> race (threadDelay 60000000 >> return 0) quick
        1 -> race (readMVar never) quick
        _ -> race quick (evaluate (length (show (digest 200 n))) >> quick)
      return $! total + either id id winner

main :: IO ()
main = do
  [requests] <- map read <$> getArgs
  never <- newEmptyMVar
  results <- replicateM 4 $ do
    result <- newEmptyMVar
    _ <- forkIO (client never requests >>= putMVar result)
    return result
  mapM takeMVar results >>= print . sum
  putMVar never 0

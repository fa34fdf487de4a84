-- Several threads race to answer each query. The first answer wins, and the losers are killed.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.List (foldl')
import System.Environment (getArgs)

firstOf :: [IO a] -> IO a
firstOf actions = do
  answer <- newEmptyMVar
  bracket (mapM (\action -> forkIOWithUnmask (\unmask -> unmask (action >>= putMVar answer))) actions)
          (mapM_ killThread) (\_ -> takeMVar answer)

-- | Every replica gives the same answer, after more or less work.
replica :: Int -> Int -> IO Int
replica query effort = do
  forM_ [1 .. effort] $ \step -> evaluate (digest (query + step)) >> yield
  return $! digest query

digest :: Int -> Int
digest n = foldl' (\a b -> (a * 31 + b) `mod` 1000003) n [1 .. 20]

main :: IO ()
main = do
  [queries] <- map read <$> getArgs
  let ask total query = do
        answer <- firstOf [replica query (1 + (query + 3 * n) `mod` 7) | n <- [1 .. 4]]
        return $! total + answer
  foldM ask 0 [1 .. queries] >>= print

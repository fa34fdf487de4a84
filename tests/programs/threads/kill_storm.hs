-- Exceptions race with every kind of wait and wake. Nothing may be lost, or happen twice.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Unsafe (unsafeInterleaveIO)
import System.Timeout (timeout)

data Poke = Poke deriving Show
instance Exception Poke

bump :: IORef Int -> IO ()
bump ref = atomicModifyIORef' ref (\n -> (n + 1, ()))

spawn :: IO a -> IO (ThreadId, IO a)
spawn action = do
  done <- newEmptyMVar
  thread <- forkIO (action >>= uninterruptibleMask_ . putMVar done)
  return (thread, readMVar done)

stubborn :: IO a -> IO a
stubborn action = try action >>= either (\Poke -> stubborn action) return

-- The victims start masked, so a poke reaches only a wait, or what they unmask.
underFire :: [IO a] -> IO [a]
underFire actions = do
  victims <- mask_ (mapM spawn actions)
  gunners <- replicateM 2 (forkIO (forever (forM_ victims (\(v, _) -> throwTo v Poke >> yield))))
  mapM snd victims <* mapM_ killThread gunners

tokens :: IO ()
tokens = do
  box <- newEmptyMVar
  let producer = 0 <$ forM_ [1 .. 300] (stubborn . putMVar box)
      consumer = sum <$> replicateM 300 (stubborn (takeMVar box))
  underFire (replicate 3 producer ++ replicate 3 consumer) >>= print . (sum :: [Int] -> Int)

-- Owners are interrupted while they sleep, and waiters while they wait for the owners.
thunks :: IO ()
thunks = do
  runs <- newIORef 0
  let link before n = unsafeInterleaveIO $ do
        uninterruptibleMask_ (bump runs)
        if n `mod` 20 == (0 :: Int) then threadDelay 100 else yield
        return $! before + 1
      chain before n = if n > 200 then return [] else link before n >>= \v -> (v :) <$> chain v (n + 1)
  values <- chain (0 :: Int) 1
  let force order = sum <$> mapM (stubborn . interruptible . evaluate) order
  underFire (map force [values, reverse values, values, drop 100 values ++ take 100 values]) >>= print
  readIORef runs >>= print

-- Each throwTo that returns was delivered once, and each that is itself interrupted never was.
throwers :: IO ()
throwers = do
  sent <- newIORef 0
  caught <- newIORef 0
  let sleep = try (threadDelay 50) >>= either (\e -> when (e == Overflow) (bump caught)) return
  stop <- newIORef False
  (target, ended) <- mask_ (spawn (let loop = sleep >> readIORef stop >>= (`unless` loop) in loop))
  _ <- underFire (replicate 3 (replicateM_ 100 (stubborn (throwTo target Overflow) >> bump sent)))
  atomicWriteIORef stop True >> ended
  mapM readIORef [sent, caught] >>= print

-- Of two masked threads that throw to each other, one gets through.
duels :: IO ()
duels = do
  losers <- replicateM 200 $ do
    [left, right] <- replicateM 2 newEmptyMVar
    let duel other = do
          rival <- uninterruptibleMask_ (readMVar other)
          (0 <$ throwTo rival Poke) `catch` \Poke -> return (1 :: Int)
    duellists <- mask_ (mapM (spawn . duel) [right, left])
    zipWithM_ putMVar [left, right] (map fst duellists)
    sum <$> mapM snd duellists
  print (all (== 1) losers)

-- An alarm that fires as its action ends must not escape.
alarms :: IO ()
alarms = do
  clients <- replicateM 3 (spawn (length <$> forM [1 .. 60] (\n -> timeout n (threadDelay (60 - n)))))
  mapM snd clients >>= print

main :: IO ()
main = tokens >> thunks >> throwers >> duels >> alarms

-- A thread that nothing can wake gets an exception, whatever else is going on. One that can be
-- woken never does.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Control.Parallel
import System.IO.Unsafe (unsafePerformIO)
import System.Mem (performGC)

attempt :: String -> IO a -> IO ()
attempt name action =
  (action >> putStrLn (name ++ ": woken"))
    `catch` \BlockedIndefinitelyOnMVar -> putStrLn (name ++ ": stuck")

-- | Main waits for a thunk, whose owner waits for an MVar that only main would fill.
knot :: (Int -> IO ()) -> IO ()
knot start = do
  box <- newEmptyMVar
  entered <- newEmptyMVar
  let value = unsafePerformIO (tryPutMVar entered () >> takeMVar box) :: Int
  start value
  takeMVar entered
  evaluate (value + 1) >>= putMVar box

inThread :: Int -> IO ()
inThread value = void (forkIO (void (evaluate value) `catch` \BlockedIndefinitelyOnMVar -> return ()))

-- | Main waits for a spark, which waits for a thread, which a sleeping thread will wake.
sound :: IO Int
sound = do
  box <- newEmptyMVar
  entered <- newEmptyMVar
  let inner = unsafePerformIO (putMVar entered () >> takeMVar box) :: Int
      outer = unsafePerformIO (putMVar entered () >> evaluate (inner + 1))
  inThread inner
  takeMVar entered
  outer `par` takeMVar entered
  _ <- forkIO (replicateM_ 3 (threadDelay 2000 >> performGC) >> putMVar box 1)
  evaluate outer

receive :: MVar Int -> IO Int
receive inbox = takeMVar inbox

main :: IO ()
main = do
  attempt "take" (newEmptyMVar >>= takeMVar)
  attempt "put" (newMVar () >>= \full -> putMVar full ())
  attempt "knot with a thread" (knot inThread)
  attempt "knot with a spark" (knot (`par` return ()))
  attempt "sound" sound
  _ <- forkIO (forever yield)
  inbox <- newEmptyMVar
  message <- receive inbox
  print message

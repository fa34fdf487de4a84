-- Asynchronous exceptions reach a thread in every kind of wait, respect masks, and lose no work.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)
import System.Timeout

-- | Starts a thread, kills it once it has begun, and prints how it ended.
killIn :: String -> IO () -> IO ()
killIn name action = do
  begun <- newEmptyMVar
  ended <- newEmptyMVar
  thread <- forkFinally (putMVar begun () >> action) (putMVar ended)
  takeMVar begun
  replicateM_ 3 yield
  killThread thread
  result <- takeMVar ended
  putStrLn (name ++ ": " ++ either show (const "finished") result)

spin :: Int -> Int
spin n = if n == 0 then 0 else spin (if even n then n `div` 2 else 3 * n + 1)

waits :: IO ()
waits = do
  empty <- newEmptyMVar
  full <- newMVar ()
  killIn "take" (takeMVar empty)
  killIn "read" (readMVar empty)
  killIn "put" (putMVar full ())
  killIn "delay" (threadDelay maxBound)
  killIn "loop" (void (evaluate (spin 27)))
  killIn "masked take" (mask_ (takeMVar empty))
  -- The killed threads have left the queues.
  putMVar empty ()
  takeMVar full
  mapM tryReadMVar [empty, full] >>= print

-- A thunk that is interrupted goes on from where it was, for its owner's waiters too.
resumption :: IO ()
resumption = do
  starts <- newIORef (0 :: Int)
  entered <- newEmptyMVar
  gate <- newEmptyMVar
  let slow = unsafePerformIO (modifyIORef starts (+ 1) >> putMVar entered () >> readMVar gate)
      total = sum [slow, 1, 2] :: Int
  owner <- forkIO (void (evaluate total))
  takeMVar entered
  killIn "blackhole" (void (evaluate total))
  timeout 1000 (evaluate total) >>= print
  killThread owner
  putMVar gate 39
  print total
  readIORef starts >>= print

-- The thrower waits until the target unmasks.
masking :: IO ()
masking = do
  inside <- newEmptyMVar
  ended <- newEmptyMVar
  notes <- newIORef []
  let note text = getMaskingState >>= \state -> modifyIORef notes ((text, state) :)
      body = uninterruptibleMask_ (putMVar inside () >> threadDelay 20000 >> note "slept")
  thread <- forkIO ((body >> forever yield) `onException` (note "handler" >> putMVar ended ()))
  takeMVar inside
  killThread thread
  takeMVar ended
  readIORef notes >>= print . reverse
  me <- myThreadId
  try (mask_ (throwTo me Overflow)) >>= \result -> print (result :: Either ArithException ())
  killThread thread

-- No value is lost or repeated when threads that pass it around are killed.
handOver :: IO ()
handOver = do
  counter <- newMVar (0 :: Int)
  made <- newIORef (0 :: Int)
  let bump = modifyMVarMasked_ counter (\n -> modifyIORef' made (+ 1) >> return (n + 1))
  forM_ [1 .. 10 :: Int] $ \_ -> do
    threads <- replicateM 4 (forkIO (forever (bump >> yield)))
    replicateM_ 20 bump
    mapM_ killThread threads
  (==) <$> takeMVar counter <*> readIORef made >>= print

main :: IO ()
main = waits >> resumption >> masking >> handOver

-- Threads that are fixed to a worker or a system thread, that wait in C, and that are watched.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.List (nub)
import Foreign hiding (void)
import Foreign.C
import GHC.Conc (BlockReason (..), ThreadStatus (..), threadStatus)
import System.IO.Error (tryIOError)
import System.IO.Unsafe (unsafeInterleaveIO)
import System.Mem (performGC)
import System.Posix.Types (Fd (..))
import System.Timeout (timeout)

foreign import ccall unsafe "pthread_self" systemThread :: IO CULong
foreign import ccall safe "pthread_self" systemThreadSafely :: IO CULong
foreign import ccall unsafe "pipe" pipe :: Ptr CInt -> IO CInt
foreign import ccall safe "read" readBytes :: CInt -> Ptr Word8 -> CSize -> IO CLong
foreign import ccall unsafe "write" writeBytes :: CInt -> Ptr Word8 -> CSize -> IO CLong
foreign import ccall safe "close" close :: CInt -> IO CInt
foreign import ccall "wrapper" wrap :: IO () -> IO (FunPtr (IO ()))
foreign import ccall safe "dynamic" throughC :: FunPtr (IO ()) -> IO ()

ask :: (IO () -> IO ThreadId) -> IO a -> IO a
ask fork question = do
  answer <- newEmptyMVar
  _ <- fork (question >>= putMVar answer)
  takeMVar answer

await :: ThreadStatus -> ThreadId -> IO ()
await wanted thread = do
  status <- threadStatus thread
  if status == wanted then print status else threadDelay 500 >> await wanted thread

viaC :: IO a -> IO a
viaC action = do
  result <- newEmptyMVar
  bracket (wrap (action >>= putMVar result)) freeHaskellFunPtr throughC
  takeMVar result

-- The system threads on which a thread finds itself, through every kind of pause.
travels :: IO Int
travels = length . nub . concat <$> forM pauses (\pause -> pause >> sequence whereabouts)
  where
    whereabouts = [systemThread, systemThreadSafely, viaC (threadDelay 200 >> viaC systemThread)]
    pauses = concat (replicate 3 [yield, threadDelay 300, ask forkIO (return ()), performGC])

main :: IO ()
main = do
  setNumCapabilities 2
  getNumCapabilities >>= print
  forM [0, 1, 2, 5] (\n -> ask (forkOn n) (yield >> myThreadId >>= threadCapability)) >>= print
  mapM (`ask` isCurrentThreadBound) [forkIO, forkOS] >>= print
  ask forkIO (runInBoundThread isCurrentThreadBound) >>= print
  ask forkOS (runInUnboundThread isCurrentThreadBound) >>= print
  ask forkOS travels >>= print

  [input, output] <- allocaArray 2 (\ends -> pipe ends >> peekArray 2 ends)
  let send = void (with 7 (\byte -> writeBytes output byte 1))
      receive = void (alloca (\byte -> readBytes input byte 1))
  timeout 2000 (threadWaitRead (Fd input)) >>= print
  threadWaitWrite (Fd output) >> send >> threadWaitRead (Fd input) >> receive
  reader <- forkIO receive
  await (ThreadBlocked BlockedOnForeignCall) reader
  killer <- forkIO (killThread reader)
  await (ThreadBlocked BlockedOnException) killer
  performGC >> send
  mapM_ (await ThreadFinished) [reader, killer]

  gate <- newEmptyMVar
  shared <- unsafeInterleaveIO (takeMVar gate)
  forkOn 1 (evaluate shared) >>= await (ThreadBlocked BlockedOnMVar)
  waiter <- forkOS (evaluate shared)
  await (ThreadBlocked BlockedOnBlackHole) waiter
  setNumCapabilities 1
  putMVar gate ()
  await ThreadFinished waiter

  -- errno is each thread's own.
  _ <- close (-1)
  ask forkIO resetErrno
  getErrno >>= print . (== eBADF)
  tryIOError (threadWaitRead (Fd 999)) >>= putStrLn . either (const "refused") (const "ready")

  -- The program ends without waiting for a call that never returns.
  forkIO receive >>= await (ThreadBlocked BlockedOnForeignCall)

{-# LANGUAGE MagicHash, UnboxedTuples, RankNTypes #-}

-- | Threads. Control.Concurrent and GHC.Conc both export these.
module Kerr.Thread
  ( ThreadId (..), myThreadId, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask
  , killThread, throwTo, raiseIn, yield
  , threadDelay, getNumCapabilities, getNumProcessors, threadNumber, mkWeakThreadId
  ) where

import Kerr.Exception (Exception (toException), toRaised)
import Kerr.IO
import Kerr.Main (reportUncaught)
import Kerr.Prim.Control
import Kerr.Prim.Weak (mkWeakThread#)
import Kerr.Raise (Cause (..), Raised (..))
import Kerr.Types (IO (..), Int (..), unIO)
import Kerr.Weak (Weak, weakFrom)

data ThreadId = ThreadId ThreadId#

threadNumber :: ThreadId -> Int
threadNumber (ThreadId thread) = I# (threadNumber# thread)

instance Eq ThreadId where
  a == b = threadNumber a == threadNumber b

instance Ord ThreadId where
  compare a b = compare (threadNumber a) (threadNumber b)

instance Show ThreadId where
  showsPrec context thread =
    showParen (context > 10) (showString "ThreadId " . shows (threadNumber thread))

myThreadId :: IO ThreadId
myThreadId = IO (\s -> case myThreadId# s of (# s', thread #) -> (# s', ThreadId thread #))

-- | Unlike its id, this does not keep a thread from being found stuck.
mkWeakThreadId :: ThreadId -> IO (Weak ThreadId)
mkWeakThreadId known@(ThreadId thread) = weakFrom (\s -> mkWeakThread# thread known s)

forkIO :: IO () -> IO ThreadId
forkIO action = IO (\s -> case fork# (unIO (catchRaised action endThread)) s of
  (# s', thread #) -> (# s', ThreadId thread #))

-- | A thread that is killed, or that waits for ever, ends without a word.
endThread :: Raised -> IO ()
endThread (Raised Killed _) = return ()
endThread (Raised (FromRuntime 1) _) = return ()
endThread (Raised (FromRuntime 5) _) = return ()
endThread raised = catchRaised (reportUncaught raised) endThread

forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask body = forkIO (body (withMaskLevel 0))

forkOn :: Int -> IO () -> IO ThreadId
forkOn (I# capability) action =
  IO (\s -> case forkOn# capability (unIO (catchRaised action endThread)) s of
    (# s', thread #) -> (# s', ThreadId thread #))

forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask capability body = forkOn capability (body (withMaskLevel 0))

killThread :: ThreadId -> IO ()
killThread thread = raiseIn thread (Raised Killed "thread killed")

throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo thread e = raiseIn thread (toRaised (toException e))

raiseIn :: ThreadId -> Raised -> IO ()
raiseIn (ThreadId thread) raised = effect (\s -> killThread# thread raised s)

yield :: IO ()
yield = effect (\s -> yield# s)

threadDelay :: Int -> IO ()
threadDelay (I# microseconds) = effect (\s -> delay# microseconds s)

getNumCapabilities, getNumProcessors :: IO Int
getNumCapabilities = intEffect (\s -> capabilityCount# s)
getNumProcessors = intEffect (\s -> processorCount# s)

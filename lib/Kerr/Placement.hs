{-# LANGUAGE MagicHash, UnboxedTuples, RankNTypes #-}

-- | Where threads run, and what they wait for.
module Kerr.Placement
  ( setNumCapabilities, threadCapability, ThreadStatus (..), BlockReason (..), threadStatus
  , rtsSupportsBoundThreads, isCurrentThreadBound, runInBoundThread, runInUnboundThread
  , forkOS, forkOSWithUnmask, threadWaitRead, threadWaitWrite
  ) where

import Control.Concurrent.MVar
import Kerr.IO
import Kerr.IO.Error (errnoFailure)
import Kerr.Prim.Control
import Kerr.Thread
import Kerr.Types (Int (..))
import System.Posix.Types (Fd)

setNumCapabilities :: Int -> IO ()
setNumCapabilities count@(I# n)
  | count > 0 = effect (\s -> setCapabilityCount# n s)
  | otherwise = fail ("setNumCapabilities: Capability count (" ++ show count ++ ") must be positive")

-- | Also says whether 'forkOn' has fixed it.
threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability (ThreadId thread) = decode <$> intEffect (\s -> threadCapability# thread s)
  where
    decode code = if code < 0 then (-1 - code, True) else (code, False)

data BlockReason
  = BlockedOnMVar
  | BlockedOnBlackHole
  | BlockedOnException
  | BlockedOnSTM
  | BlockedOnForeignCall
  | BlockedOnOther
  deriving (Eq, Ord, Show)

data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied
  deriving (Eq, Ord, Show)

-- | A sleeping thread is said to wait on an MVar, as it does in GHC.
threadStatus :: ThreadId -> IO ThreadStatus
threadStatus (ThreadId thread) = decode <$> intEffect (\s -> threadStatus# thread s)
  where
    decode :: Int -> ThreadStatus
    decode code = case code of
      -1 -> ThreadFinished
      0 -> ThreadRunning
      1 -> ThreadBlocked BlockedOnBlackHole
      2 -> ThreadBlocked BlockedOnMVar
      3 -> ThreadBlocked BlockedOnMVar
      4 -> ThreadBlocked BlockedOnForeignCall
      5 -> ThreadBlocked BlockedOnException
      _ -> ThreadBlocked BlockedOnSTM

rtsSupportsBoundThreads :: Bool
rtsSupportsBoundThreads = True

isCurrentThreadBound :: IO Bool
isCurrentThreadBound = (/= 0) <$> intEffect (\s -> isBound# s)

runInBoundThread :: IO a -> IO a
runInBoundThread action = do
  bound <- isCurrentThreadBound
  if bound then action else bracket_ (effect (setBound# 1#)) (effect (setBound# 0#)) action

-- | An exception that is thrown to the caller is passed on to the action.
runInUnboundThread :: IO a -> IO a
runInUnboundThread action = do
  bound <- isCurrentThreadBound
  if bound then inNewThread action else action

inNewThread :: IO a -> IO a
inNewThread action = do
  outcome <- newEmptyMVar
  mask $ \restore -> do
    thread <- forkIO (catchRaised (return <$> restore action) (return . raiseIO) >>= putMVar outcome)
    let await = catchRaised (readMVar outcome) (\raised -> raiseIn thread raised >> await)
    await >>= id

forkOS :: IO () -> IO ThreadId
forkOS action = forkIO (effect (setBound# 1#) >> action)

forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOSWithUnmask body = forkOS (body (withMaskLevel 0))

threadWaitRead, threadWaitWrite :: Fd -> IO ()
threadWaitRead = awaitDescriptor "threadWaitRead" 0
threadWaitWrite = awaitDescriptor "threadWaitWrite" 1

awaitDescriptor :: String -> Int -> Fd -> IO ()
awaitDescriptor function (I# forWriting) descriptor = case fromIntegral descriptor of
  I# number -> do
    status <- intEffect (\s -> awaitDescriptor# number forWriting s)
    if status < 0 then ioError (errnoFailure function (negate status) Nothing Nothing) else return ()

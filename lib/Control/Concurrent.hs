module Control.Concurrent
  ( ThreadId, myThreadId, forkIO, forkFinally, forkIOWithUnmask, forkOn, killThread, throwTo
  , yield, threadDelay, getNumCapabilities, mkWeakThreadId
  , forkOnWithUnmask, setNumCapabilities, threadCapability, threadWaitRead, threadWaitWrite
  , rtsSupportsBoundThreads, forkOS, forkOSWithUnmask, isCurrentThreadBound
  , runInBoundThread, runInUnboundThread, threadWaitReadSTM, threadWaitWriteSTM
  , module Control.Concurrent.Chan
  , module Control.Concurrent.MVar
  , module Control.Concurrent.QSem
  , module Control.Concurrent.QSemN
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Control.Exception (SomeException, mask, try)
import Kerr.Placement
import Kerr.STM (threadWaitReadSTM, threadWaitWriteSTM)
import Kerr.Thread

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action after = mask (\restore -> forkIO (try (restore action) >>= after))

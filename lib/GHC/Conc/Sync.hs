module GHC.Conc.Sync
  ( par, pseq, numCapabilities, getNumCapabilities, getNumProcessors
  , ThreadId (..), myThreadId, forkIO, forkIOWithUnmask, forkOn, killThread, throwTo, yield
  , threadDelay, labelThread, mkWeakThreadId
  , forkOnWithUnmask, setNumCapabilities, threadCapability, threadWaitRead, threadWaitWrite
  , ThreadStatus (..), BlockReason (..), threadStatus
  , module Kerr.STM
  ) where

import Control.Parallel (par, pseq)
import Kerr.IO (unsafePerformIO)
import Kerr.Placement
import Kerr.STM hiding (mkWeakTVar)
import Kerr.Thread

numCapabilities :: Int
numCapabilities = unsafePerformIO getNumCapabilities

-- | Labels are for GHC's event log, which Kerr does not write.
labelThread :: ThreadId -> String -> IO ()
labelThread _ _ = return ()

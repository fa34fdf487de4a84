module GHC.IO.Exception
  ( BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..), Deadlock (..)
  , AllocationLimitExceeded (..), AssertionFailed (..), CompactionFailed (..), FixIOException (..)
  , SomeAsyncException (..), AsyncException (..), ArrayException (..), ExitCode (..)
  , asyncExceptionToException, asyncExceptionFromException
  , blockedIndefinitelyOnMVar, blockedIndefinitelyOnSTM, stackOverflow, heapOverflow
  , IOError, IOException (..), IOErrorType (..), ioError, ioException, userError
  , unsupportedOperation
  ) where

import Foreign.C.Types ()
import Kerr.Exception
import Kerr.Exception.Rare
import Kerr.Exit
import Kerr.IO.Error

blockedIndefinitelyOnMVar, blockedIndefinitelyOnSTM, stackOverflow, heapOverflow :: SomeException
blockedIndefinitelyOnMVar = toException BlockedIndefinitelyOnMVar
blockedIndefinitelyOnSTM = toException BlockedIndefinitelyOnSTM
stackOverflow = toException StackOverflow
heapOverflow = toException HeapOverflow

ioException :: IOException -> IO a
ioException = ioError

unsupportedOperation :: IOError
unsupportedOperation = plainFailure UnsupportedOperation "" "Operation is not supported"

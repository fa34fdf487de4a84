-- | Sending and catching signals. The action for a signal runs as a new thread.
module System.Posix.Signals
  ( module Kerr.Posix.SignalNames, raiseSignal, signalProcess, signalProcessGroup, scheduleAlarm
  , Handler (..), SignalInfo (..), SignalSpecificInfo (..), installHandler
  , SignalSet, emptySignalSet, fullSignalSet, reservedSignals, addSignal, deleteSignal, inSignalSet
  ) where

import Control.Concurrent
import Control.Monad (forever, void, when)
import Data.Bits (clearBit, complement, setBit, testBit)
import Data.Maybe (fromMaybe)
import Data.Word (Word64)
import Foreign.C.Error (Errno (..))
import Foreign.C.Types
import Foreign.Marshal.Array (allocaArray, peekArray)
import Foreign.Ptr (Ptr)
import GHC.IO.Exception (IOErrorType (InvalidArgument))
import Kerr.Posix
import Kerr.Posix.SignalNames
import Kerr.Posix.Status
import System.IO.Unsafe (unsafePerformIO)
import System.Posix.Types

-- Sending

foreign import ccall unsafe "kill" cKill :: ProcessID -> Signal -> IO CInt
foreign import ccall unsafe "killpg" cKillpg :: ProcessGroupID -> Signal -> IO CInt
foreign import ccall unsafe "getpid" cGetpid :: IO ProcessID
foreign import ccall unsafe "alarm" cAlarm :: CUInt -> IO CUInt

-- | It goes to the process, since the workers block every signal.
raiseSignal :: Signal -> IO ()
raiseSignal signal = cGetpid >>= \self -> call_ "raiseSignal" (cKill self signal)

signalProcess, signalProcessGroup :: Signal -> ProcessID -> IO ()
signalProcess signal process = call_ "signalProcess" (cKill process signal)
signalProcessGroup signal group = call_ "signalProcessGroup" (cKillpg group signal)

scheduleAlarm :: Int -> IO Int
scheduleAlarm = fmap fromIntegral . cAlarm . fromIntegral

-- Sets

newtype SignalSet = SignalSet Word64

emptySignalSet, fullSignalSet, reservedSignals :: SignalSet
emptySignalSet = SignalSet 0
fullSignalSet = SignalSet (complement 0)
-- The runtime interrupts its blocking calls with this one.
reservedSignals = addSignal sigURG emptySignalSet

addSignal, deleteSignal :: Signal -> SignalSet -> SignalSet
addSignal signal (SignalSet bits) = SignalSet (setBit bits (fromIntegral signal - 1))
deleteSignal signal (SignalSet bits) = SignalSet (clearBit bits (fromIntegral signal - 1))

infixr 9 `addSignal`, `deleteSignal`

inSignalSet :: Signal -> SignalSet -> Bool
inSignalSet signal (SignalSet bits) = signal > 0 && testBit bits (fromIntegral signal - 1)

-- Catching

foreign import ccall unsafe "kerr_signal_pipe" signalPipe :: IO Fd
foreign import ccall unsafe "kerr_set_disposition" setDisposition :: Signal -> CInt -> IO CInt
foreign import ccall unsafe "kerr_run_displaced_handler" runDisplacedHandler :: Signal -> IO ()
foreign import ccall unsafe "read" cRead :: Fd -> Ptr CInt -> Int -> IO Int

data Handler
  = Default | Ignore | Catch (IO ()) | CatchOnce (IO ())
  | CatchInfo (SignalInfo -> IO ()) | CatchInfoOnce (SignalInfo -> IO ())

data SignalInfo = SignalInfo
  {siginfoSignal :: Signal, siginfoError :: Errno, siginfoSpecific :: SignalSpecificInfo}

data SignalSpecificInfo
  = NoSignalSpecificInfo
  | SigChldInfo {siginfoPid :: ProcessID, siginfoUid :: UserID, siginfoStatus :: ProcessStatus}

-- | The last handler that was installed for each signal. Nothing, until the thread that runs them
-- starts.
handlers :: MVar (Maybe [(Signal, Handler)])
handlers = unsafePerformIO (newMVar Nothing)
{-# NOINLINE handlers #-}

-- | Gives the handler that it replaces. As in GHC, the set is not used.
installHandler :: Signal -> Handler -> Maybe SignalSet -> IO Handler
installHandler signal handler _ = do
  when (signal `inSignalSet` reservedSignals) $
    failure "installHandler" InvalidArgument "reserved signal" Nothing
  modifyMVarMasked_ handlers (maybe (Just [] <$ startDispatcher) (return . Just))
  modifyMVarMasked handlers $ \state -> do
    let known = fromMaybe [] state
        displaced = runDisplacedHandler signal
    before <- call "installHandler" (setDisposition signal (dispositionOf handler))
    let previous = case before of
          0 -> Default
          1 -> Ignore
          2 -> fromMaybe (Catch displaced) (lookup signal known)
          _ -> fromMaybe (CatchOnce displaced) (lookup signal known)
    return (Just ((signal, handler) : filter ((/= signal) . fst) known), previous)

-- | A KerrDisposition.
dispositionOf :: Handler -> CInt
dispositionOf handler = case handler of
  Default -> 0
  Ignore -> 1
  Catch _ -> 2
  CatchInfo _ -> 2
  CatchOnce _ -> 3
  CatchInfoOnce _ -> 3

startDispatcher :: IO ()
startDispatcher = do
  pipe <- call "installHandler" signalPipe
  void $ forkIOWithUnmask $ \unmask -> unmask $ allocaArray 6 $ \record -> forever $ do
    threadWaitRead pipe
    size <- cRead pipe record 24
    when (size == 24) (peekArray 6 record >>= dispatch)

dispatch :: [CInt] -> IO ()
dispatch record = do
  [signal, errno, code, process, user, status] <- return record
  let info = SignalInfo signal (Errno errno) $ if signal /= sigCHLD || code <= 0
        then NoSignalSpecificInfo
        else SigChldInfo (fromIntegral process) (fromIntegral user) (childStatus code status)
  handler <- (>>= lookup signal) <$> readMVar handlers
  void $ forkIO $ case handler of
    Just (Catch action) -> action
    Just (CatchOnce action) -> action
    Just (CatchInfo action) -> action info
    Just (CatchInfoOnce action) -> action info
    _ -> return ()

-- | The first codes are CLD_EXITED, CLD_KILLED and CLD_DUMPED.
childStatus :: CInt -> CInt -> ProcessStatus
childStatus 1 code = exitedWith code
childStatus 2 signal = Terminated signal False
childStatus 3 signal = Terminated signal True
childStatus _ signal = Stopped signal

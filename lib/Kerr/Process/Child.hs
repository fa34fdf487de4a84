-- | A running child: waiting for it, and sending it signals.
--
-- A child is reaped, and signalled, only while its phandle is held. Until it is reaped its number
-- cannot go to another process, so no signal goes astray. Nobody blocks while holding the phandle.
module Kerr.Process.Child where

import Control.Concurrent (threadDelay, threadWaitRead)
import Control.Concurrent.MVar
import Control.Exception
import Control.Monad (filterM, when)
import Data.IORef
import Data.Maybe (isNothing)
import Foreign.C.Error (eCHILD, getErrno, throwErrno)
import Foreign.C.Types (CInt (..))
import Foreign.Marshal.Alloc (alloca)
import Foreign.Ptr (Ptr, nullPtr)
import Foreign.Storable (peek)
import Kerr.Posix (call_)
import Kerr.Posix.Handles (discard)
import Kerr.Posix.Status
import System.Exit (ExitCode (..))
import System.IO.Unsafe (unsafePerformIO)
import System.Mem.Weak (Weak, deRefWeak)
import System.Posix.Types

foreign import ccall unsafe "waitpid" cWaitpid :: CPid -> Ptr CInt -> CInt -> IO CPid
foreign import ccall unsafe "kill" cKill :: CPid -> CInt -> IO CInt
foreign import ccall unsafe "getpgid" cGetpgid :: CPid -> IO CPid
foreign import ccall unsafe "kerr_watch_child" watchChild :: CPid -> IO Fd
foreign import ccall unsafe "kerr_delegate_interrupts" delegateInterrupts :: Bool -> IO ()

type PHANDLE = CPid

data ProcessHandle__
  = OpenHandle {phdlProcessHandle :: PHANDLE}
  | OpenExtHandle {phdlProcessHandle :: PHANDLE, phdlJobHandle :: PHANDLE} -- ^ Only for Windows.
  | ClosedHandle ExitCode

data ProcessHandle = ProcessHandle
  { phandle :: !(MVar ProcessHandle__)
  , mb_delegate_ctlc :: !Bool
  , waitpidLock :: !(MVar ()) -- ^ Held by the one waiter that watches the child.
  }

mkProcessHandle :: PHANDLE -> Bool -> IO ProcessHandle
mkProcessHandle child delegates =
  (`ProcessHandle` delegates) <$> newMVar (OpenHandle child) <*> newMVar ()

withProcessHandle :: ProcessHandle -> (ProcessHandle__ -> IO a) -> IO a
withProcessHandle = withMVar . phandle

modifyProcessHandle :: ProcessHandle -> (ProcessHandle__ -> IO (ProcessHandle__, a)) -> IO a
modifyProcessHandle = modifyMVar . phandle

whileRunning :: ProcessHandle -> a -> (CPid -> IO a) -> IO a
whileRunning process fallback act = withProcessHandle process $ \state -> case state of
  ClosedHandle _ -> return fallback
  running -> act (phdlProcessHandle running)

-- Waiting

-- | As in GHC, a child that somebody else has reaped counts as a success.
reap :: String -> CPid -> IO (Maybe ExitCode)
reap location child = alloca $ \status -> cWaitpid child status withoutWaiting >>= \case
  0 -> return Nothing
  -1 -> do
    errno <- getErrno
    if errno == eCHILD then return (Just ExitSuccess) else throwErrno location
  _ -> Just . exitCodeOf . decodeStatus <$> peek status
  where
    exitCodeOf (Exited code) = code
    exitCodeOf (Terminated signal _) = ExitFailure (negate (fromIntegral signal))
    exitCodeOf (Stopped signal) = ExitFailure (negate (fromIntegral signal))

getProcessExitCode :: ProcessHandle -> IO (Maybe ExitCode)
getProcessExitCode = poll "getProcessExitCode"

poll :: String -> ProcessHandle -> IO (Maybe ExitCode)
poll location process = mask_ $ do
  (code, isNews) <- modifyProcessHandle process $ \state -> case state of
    ClosedHandle code -> return (state, (Just code, False))
    running -> reap location (phdlProcessHandle running) >>= \result -> case result of
      Nothing -> return (state, (Nothing, False))
      Just code -> (ClosedHandle code, (result, True)) <$ disown (phdlProcessHandle running)
  when (isNews && mb_delegate_ctlc process) (mapM_ endDelegateControlC code)
  return code

waitForProcess :: ProcessHandle -> IO ExitCode
waitForProcess process = withMVar (waitpidLock process) (\() -> go 500)
  where
    go pause =
      poll "waitForProcess" process >>= maybe (await pause >> go (min 50000 (pause * 2))) return
    unwatch fd = when (fd /= -1) (discard fd)
    -- With no descriptor to spare, or on a kernel older than 5.3, we look again after a pause.
    await pause = bracket (whileRunning process (-1) watchChild) unwatch $
      \fd -> if fd == -1 then threadDelay pause else threadWaitRead fd

-- Children that the program has lost

-- | Each child that is not reaped yet, and that the program can reap only through its handle.
owned :: IORef [(CPid, Weak (MVar ProcessHandle__))]
owned = unsafePerformIO (newIORef [])
{-# NOINLINE owned #-}

own :: CPid -> ProcessHandle -> IO ()
own child process = do
  weak <- mkWeakMVar (phandle process) (return ())
  atomicModifyIORef' owned (\children -> ((child, weak) : children, ()))

disown :: CPid -> IO ()
disown child = atomicModifyIORef' owned $ \children ->
  let others = filter ((/= child) . fst) children in length others `seq` (others, ())

-- | Reaps those that have ended and whose handles are gone, so that zombies do not pile up.
reapAbandoned :: IO ()
reapAbandoned = withMVar reaping $ \() -> do
  lost <- readIORef owned >>= filterM (fmap isNothing . deRefWeak . snd)
  ended <- filterM (\child -> (/= 0) <$> cWaitpid child nullPtr withoutWaiting) (map fst lost)
  mapM_ disown ended

reaping :: MVar ()
reaping = unsafePerformIO (newMVar ())
{-# NOINLINE reaping #-}

-- | With its number, the program may wait for the child by other means.
getPid :: ProcessHandle -> IO (Maybe CPid)
getPid process = whileRunning process Nothing (\child -> Just child <$ disown child)

-- Signals

terminateProcess, interruptProcessGroupOf :: ProcessHandle -> IO ()
terminateProcess process =
  whileRunning process () (\child -> call_ "terminateProcess" (cKill child 15))
interruptProcessGroupOf process = whileRunning process () $ \child -> do
  group <- cGetpgid child
  when (group == -1) (throwErrno "getProcessGroupIDOf")
  call_ "signalProcessGroup" (cKill (negate group) 2)

startDelegateControlC, stopDelegateControlC :: IO ()
startDelegateControlC = delegateInterrupts True
stopDelegateControlC = delegateInterrupts False

-- | A child that died of Ctrl-C passes it on to us.
endDelegateControlC :: ExitCode -> IO ()
endDelegateControlC code =
  stopDelegateControlC >> when (code == ExitFailure (-2)) (throwIO UserInterrupt)

-- | The package's unstable interface: what a ProcessHandle holds, and the steps of starting a
-- child.
module System.Process.Internals
  ( ProcessHandle (..), ProcessHandle__ (..), PHANDLE, closePHANDLE, mkProcessHandle
  , withProcessHandle, modifyProcessHandle, interruptProcessGroupOf
  , CGid, GroupID, UserID, CreateProcess (..), CmdSpec (..), StdStream (..)
  , ProcRetHandles (..), unwrapHandles, createProcess_, runGenProcess_, createPipe, createPipeFd
  , fdToHandle
  , startDelegateControlC, endDelegateControlC, stopDelegateControlC, ignoreSignal, defaultSignal
  , withFilePathException, withCEnvironment, translate
  ) where

import Foreign.C.String (CString)
import Foreign.C.Types (CLong)
import Foreign.Ptr (Ptr)
import GHC.IO.Handle.FD (fdToHandle)
import Kerr.Posix.Exec (withEnvironment)
import Kerr.Process.Child
import Kerr.Process.Spawn
import Kerr.Process.Types
import System.IO (Handle)
import System.IO.Error (ioeSetFileName, modifyIOError)
import System.Posix.Types

data ProcRetHandles = ProcRetHandles
  {hStdInput, hStdOutput, hStdError :: Maybe Handle, procHandle :: ProcessHandle}

unwrapHandles :: ProcRetHandles -> (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
unwrapHandles (ProcRetHandles input output errors child) = (input, output, errors, child)

-- | A process's number needs no closing.
closePHANDLE :: PHANDLE -> IO ()
closePHANDLE _ = return ()

-- | Given both of these, runGenProcess_ delegates Ctrl-C. GHC's have this value too.
ignoreSignal, defaultSignal :: CLong
ignoreSignal = -1
defaultSignal = -1

runGenProcess_
  :: String -> CreateProcess -> Maybe CLong -> Maybe CLong
  -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
runGenProcess_ location process onInterrupt onQuit = createProcess_ location process
  {delegate_ctlc = delegate_ctlc process || all (== Just defaultSignal) [onInterrupt, onQuit]}

withFilePathException :: FilePath -> IO a -> IO a
withFilePathException path = modifyIOError (`ioeSetFileName` path)

withCEnvironment :: [(String, String)] -> (Ptr CString -> IO a) -> IO a
withCEnvironment = withEnvironment "withCEnvironment" . Just

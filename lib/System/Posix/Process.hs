-- | This process, its group and its priority, and the status of its children.
module System.Posix.Process
  ( executeFile, exitImmediately, getProcessID, getParentProcessID
  , getProcessGroupID, getProcessGroupIDOf, createProcessGroupFor, joinProcessGroup
  , setProcessGroupIDOf
  , createProcessGroup, setProcessGroupID, createSession, ProcessTimes (..), getProcessTimes
  , getProcessPriority, getProcessGroupPriority, getUserPriority
  , setProcessPriority, setProcessGroupPriority, setUserPriority
  , ProcessStatus (..), getProcessStatus, getAnyProcessStatus, getGroupProcessStatus
  ) where

import Control.Monad (when)
import Foreign.C.Error
import Foreign.C.String (CString)
import Foreign.C.Types
import Foreign.Marshal.Alloc (alloca)
import Foreign.Marshal.Array (allocaArray, peekArray)
import Foreign.Ptr (Ptr)
import Foreign.Storable (peek)
import Kerr.Posix
import Kerr.Posix.Exec
import Kerr.Posix.Status
import System.Exit (ExitCode (..))
import System.Posix.Types

foreign import ccall unsafe "kerr_execute" execute
  :: Ptr CString -> Ptr CString -> Ptr CString -> IO CInt
foreign import ccall unsafe "_exit" cExit :: CInt -> IO ()

-- | The Bool says whether to search the PATH.
executeFile :: FilePath -> Bool -> [String] -> Maybe [(String, String)] -> IO a
executeFile program searches arguments variables = do
  paths <- if searches then programPaths program else return [program]
  withTexts "executeFile" paths $ \pathArray ->
    withTexts "executeFile" (program : arguments) $ \argumentArray ->
      withEnvironment "executeFile" variables $ \environment ->
        execute pathArray argumentArray environment >> throwErrnoPath "executeFile" program

exitImmediately :: ExitCode -> IO ()
exitImmediately ExitSuccess = cExit 0
exitImmediately (ExitFailure code) = cExit (fromIntegral code)

-- Groups

foreign import ccall unsafe "getpid" getProcessID :: IO ProcessID
foreign import ccall unsafe "getppid" getParentProcessID :: IO ProcessID
foreign import ccall unsafe "getpgrp" getProcessGroupID :: IO ProcessGroupID
foreign import ccall unsafe "getpgid" cGetpgid :: ProcessID -> IO ProcessGroupID
foreign import ccall unsafe "setpgid" cSetpgid :: ProcessID -> ProcessGroupID -> IO CInt
foreign import ccall unsafe "setsid" cSetsid :: IO ProcessGroupID

getProcessGroupIDOf, createProcessGroupFor, createProcessGroup :: ProcessID -> IO ProcessGroupID
getProcessGroupIDOf = call "getProcessGroupIDOf" . cGetpgid
createProcessGroupFor process = process <$ call_ "createProcessGroupFor" (cSetpgid process 0)
createProcessGroup = createProcessGroupFor

joinProcessGroup :: ProcessGroupID -> IO ()
joinProcessGroup = call_ "joinProcessGroup" . cSetpgid 0

setProcessGroupIDOf, setProcessGroupID :: ProcessID -> ProcessGroupID -> IO ()
setProcessGroupIDOf process = call_ "setProcessGroupIDOf" . cSetpgid process
setProcessGroupID = setProcessGroupIDOf

createSession :: IO ProcessGroupID
createSession = call "createSession" cSetsid

-- Times and priorities

foreign import ccall unsafe "times" cTimes :: Ptr ClockTick -> IO ClockTick
foreign import ccall unsafe "getpriority" cGetpriority :: CInt -> CUInt -> IO CInt
foreign import ccall unsafe "setpriority" cSetpriority :: CInt -> CUInt -> CInt -> IO CInt

data ProcessTimes = ProcessTimes
  {elapsedTime, userTime, systemTime, childUserTime, childSystemTime :: ClockTick}

getProcessTimes :: IO ProcessTimes
getProcessTimes = allocaArray 4 $ \out -> do
  elapsed <- call "getProcessTimes" (cTimes out)
  [user, system, childUser, childSystem] <- peekArray 4 out
  return (ProcessTimes elapsed user system childUser childSystem)

-- | In the order of PRIO_PROCESS, PRIO_PGRP and PRIO_USER.
data Scope = OfProcess | OfGroup | OfUser deriving (Enum)

-- | A priority may be -1, so only errno tells of a failure.
getPriority :: Integral a => String -> Scope -> a -> IO Int
getPriority location scope who = do
  resetErrno
  priority <- cGetpriority (fromIntegral (fromEnum scope)) (fromIntegral who)
  errno <- getErrno
  when (priority == -1 && errno /= eOK) (throwErrno location)
  return (fromIntegral priority)

setPriority :: Integral a => String -> Scope -> a -> Int -> IO ()
setPriority location scope who =
  call_ location . cSetpriority (fromIntegral (fromEnum scope)) (fromIntegral who) . fromIntegral

getProcessPriority, getProcessGroupPriority :: ProcessID -> IO Int
getProcessPriority = getPriority "getProcessPriority" OfProcess
getProcessGroupPriority = getPriority "getProcessGroupPriority" OfGroup

getUserPriority :: UserID -> IO Int
getUserPriority = getPriority "getUserPriority" OfUser

setProcessPriority, setProcessGroupPriority :: ProcessID -> Int -> IO ()
setProcessPriority = setPriority "setProcessPriority" OfProcess
setProcessGroupPriority = setPriority "setProcessGroupPriority" OfGroup

setUserPriority :: UserID -> Int -> IO ()
setUserPriority = setPriority "setUserPriority" OfUser

-- Children. The two Bools say whether to wait, and whether one that has only stopped counts.

foreign import ccall interruptible "waitpid" cWaitpid
  :: ProcessID -> Ptr CInt -> CInt -> IO ProcessID

statusOf :: String -> Bool -> Bool -> ProcessID -> IO (Maybe (ProcessID, ProcessStatus))
statusOf location waits countsStopped which = alloca $ \status -> do
  child <- call location (cWaitpid which status flags)
  if child == 0 then return Nothing else (\code -> Just (child, decodeStatus code)) <$> peek status
  where
    flags = sum ([withoutWaiting | not waits] ++ [evenIfStopped | countsStopped])

getProcessStatus :: Bool -> Bool -> ProcessID -> IO (Maybe ProcessStatus)
getProcessStatus waits countsStopped =
  fmap (fmap snd) . statusOf "getProcessStatus" waits countsStopped

getAnyProcessStatus :: Bool -> Bool -> IO (Maybe (ProcessID, ProcessStatus))
getAnyProcessStatus waits countsStopped = statusOf "getAnyProcessStatus" waits countsStopped (-1)

getGroupProcessStatus :: Bool -> Bool -> ProcessGroupID -> IO (Maybe (ProcessID, ProcessStatus))
getGroupProcessStatus waits countsStopped =
  statusOf "getGroupProcessStatus" waits countsStopped . negate

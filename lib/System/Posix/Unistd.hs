{-# LANGUAGE CApiFFI #-}

-- | The system's name and limits, sleeping, and writing files through to the disk.
module System.Posix.Unistd
  ( SystemID (..), getSystemID, SysVar (..), getSysVar, sleep, usleep, nanosleep
  , fileSynchronise, fileSynchroniseDataOnly
  ) where

import Control.Concurrent (threadDelay)
import Control.Monad (when)
import Foreign.C.Error (throwErrnoIfMinus1)
import Foreign.C.String (CString, peekCString)
import Foreign.C.Types
import Foreign.Marshal.Alloc (allocaBytes)
import Foreign.Ptr (Ptr, plusPtr)
import Kerr.Posix
import System.Posix.Types (Fd (..))

foreign import ccall unsafe "uname" cUname :: Ptr () -> IO CInt
foreign import capi "sys/utsname.h value _UTSNAME_LENGTH" nameBytes :: Int

data SystemID = SystemID {systemName, nodeName, release, version, machine :: String}

-- | A utsname is six names, each in as many bytes.
getSystemID :: IO SystemID
getSystemID = allocaBytes (6 * nameBytes) $ \names -> do
  call_ "getSystemID" (cUname names)
  let name i = peekCString (names `plusPtr` (i * nameBytes) :: CString)
  SystemID <$> name 0 <*> name 1 <*> name 2 <*> name 3 <*> name 4

foreign import ccall unsafe "sysconf" cSysconf :: CInt -> IO CLong
foreign import capi "unistd.h value _SC_ARG_MAX" argumentLimit :: CInt
foreign import capi "unistd.h value _SC_CHILD_MAX" childLimit :: CInt
foreign import capi "unistd.h value _SC_CLK_TCK" clockTick :: CInt
foreign import capi "unistd.h value _SC_NGROUPS_MAX" groupLimit :: CInt
foreign import capi "unistd.h value _SC_OPEN_MAX" openFileLimit :: CInt
foreign import capi "unistd.h value _SC_VERSION" posixVersion :: CInt
foreign import capi "unistd.h value _SC_SAVED_IDS" hasSavedIDs :: CInt
foreign import capi "unistd.h value _SC_JOB_CONTROL" hasJobControl :: CInt

data SysVar
  = ArgumentLimit | ChildLimit | ClockTick | GroupLimit | OpenFileLimit
  | PosixVersion | HasSavedIDs | HasJobControl

getSysVar :: SysVar -> IO Integer
getSysVar variable = fmap toInteger $ throwErrnoIfMinus1 "getSysVar" $ cSysconf $ case variable of
  ArgumentLimit -> argumentLimit
  ChildLimit -> childLimit
  ClockTick -> clockTick
  GroupLimit -> groupLimit
  OpenFileLimit -> openFileLimit
  PosixVersion -> posixVersion
  HasSavedIDs -> hasSavedIDs
  HasJobControl -> hasJobControl

-- | These are threadDelay, so a signal does not cut them short, and no time is ever left.
sleep :: Int -> IO Int
sleep seconds = 0 <$ nanosleep (toInteger seconds * 1000000000)

usleep :: Int -> IO ()
usleep = threadDelay

nanosleep :: Integer -> IO ()
nanosleep time =
  when (time > 0) (threadDelay (fromInteger (min (2 ^ (53 :: Int)) ((time + 999) `div` 1000))))

foreign import ccall "fsync" cFsync :: Fd -> IO CInt
foreign import ccall "fdatasync" cFdatasync :: Fd -> IO CInt

fileSynchronise, fileSynchroniseDataOnly :: Fd -> IO ()
fileSynchronise = call_ "fileSynchronise" . cFsync
fileSynchroniseDataOnly = call_ "fileSynchroniseDataOnly" . cFdatasync

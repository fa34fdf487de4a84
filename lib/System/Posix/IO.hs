{-# LANGUAGE CApiFFI #-}

-- | File descriptors.
module System.Posix.IO
  ( stdInput, stdOutput, stdError, OpenMode (..), OpenFileFlags (..), defaultFileFlags
  , openFd, createFile, closeFd, fdRead, fdWrite, fdReadBuf, fdWriteBuf, fdSeek
  , FdOption (..), queryFdOption, setFdOption, FileLock, LockRequest (..), getLock, setLock
  , waitToSetLock
  , createPipe, dup, dupTo, handleToFd, fdToHandle
  ) where

import Control.Monad (when)
import Data.Bits (complement, (.&.), (.|.))
import Data.Maybe (fromMaybe, isJust)
import Data.Word (Word8)
import Foreign.C.Error (throwErrnoIfMinus1_)
import Foreign.C.String (CString, peekCStringLen, withCStringLen)
import Foreign.C.Types
import Foreign.Marshal.Alloc (allocaBytes)
import Foreign.Marshal.Array (peekArray, withArray)
import Foreign.Ptr (Ptr, castPtr)
import Kerr.IO.Descriptor (detachDescriptor)
import Kerr.Posix
import Kerr.Posix.Handles
import System.IO (Handle, SeekMode)
import System.IO.Error (eofErrorType)
import System.Posix.Types

stdInput, stdOutput, stdError :: Fd
stdInput = 0
stdOutput = 1
stdError = 2

-- Opening and closing

foreign import capi interruptible "fcntl.h open" cOpen :: CString -> CInt -> FileMode -> IO Fd
foreign import ccall "close" cClose :: Fd -> IO CInt
foreign import ccall unsafe "dup" cDup :: Fd -> IO Fd
foreign import ccall "dup2" cDup2 :: Fd -> Fd -> IO Fd
foreign import capi "fcntl.h value O_CREAT" creating :: CInt
foreign import capi "fcntl.h value O_APPEND" appending :: CInt
foreign import capi "fcntl.h value O_EXCL" excluding :: CInt
foreign import capi "fcntl.h value O_NOCTTY" notControlling :: CInt
foreign import capi "fcntl.h value O_NONBLOCK" notBlocking :: CInt
foreign import capi "fcntl.h value O_TRUNC" truncating :: CInt
foreign import capi "fcntl.h value O_SYNC" synchronous :: CInt

data OpenMode = ReadOnly | WriteOnly | ReadWrite

data OpenFileFlags = OpenFileFlags {append, exclusive, noctty, nonBlock, trunc :: Bool}

defaultFileFlags :: OpenFileFlags
defaultFileFlags = OpenFileFlags False False False False False

-- | Given permissions, it creates a file that is missing.
openFd :: FilePath -> OpenMode -> Maybe FileMode -> OpenFileFlags -> IO Fd
openFd path mode permissions flags =
  onPath "openFd" path $ \name ->
    cOpen name (access + sum [bit | (bit, True) <- bits]) (fromMaybe 0 permissions)
  where
    access = case mode of
      ReadOnly -> 0
      WriteOnly -> 1
      ReadWrite -> 2
    bits =
      [ (creating, isJust permissions), (appending, append flags), (excluding, exclusive flags)
      , (notControlling, noctty flags), (notBlocking, nonBlock flags), (truncating, trunc flags)
      ]

createFile :: FilePath -> FileMode -> IO Fd
createFile path permissions =
  openFd path WriteOnly (Just permissions) defaultFileFlags {trunc = True}

-- | It is not tried again after a signal, since the descriptor has gone by then.
closeFd :: Fd -> IO ()
closeFd = throwErrnoIfMinus1_ "closeFd" . cClose

createPipe :: IO (Fd, Fd)
createPipe = newPipe "createPipe" 0

dup :: Fd -> IO Fd
dup = call "dup" . cDup

dupTo :: Fd -> Fd -> IO Fd
dupTo old = call "dupTo" . cDup2 old

fdToHandle :: Fd -> IO Handle
fdToHandle = binaryHandle

-- | Closes the handle. Children inherit the descriptor, like any other of this module's.
handleToFd :: Handle -> IO Fd
handleToFd handle = do
  fd <- fromIntegral <$> detachDescriptor handle
  fd <$ setFdOption fd CloseOnExec False

-- Reading and writing

foreign import ccall interruptible "read" cRead :: Fd -> Ptr Word8 -> ByteCount -> IO CSsize
foreign import ccall interruptible "write" cWrite :: Fd -> Ptr Word8 -> ByteCount -> IO CSsize
foreign import ccall unsafe "lseek" cLseek :: Fd -> FileOffset -> CInt -> IO FileOffset

fdReadBuf, fdWriteBuf :: Fd -> Ptr Word8 -> ByteCount -> IO ByteCount
fdReadBuf fd buffer size = fromIntegral <$> call "fdReadBuf" (cRead fd buffer size)
fdWriteBuf fd buffer size = fromIntegral <$> call "fdWriteBuf" (cWrite fd buffer size)

fdRead :: Fd -> ByteCount -> IO (String, ByteCount)
fdRead _ 0 = return ("", 0)
fdRead fd most = allocaBytes (fromIntegral most) $ \buffer -> do
  size <- fdReadBuf fd buffer most
  when (size == 0) (failure "fdRead" eofErrorType "EOF" Nothing)
  text <- peekCStringLen (castPtr buffer, fromIntegral size)
  return (text, size)

fdWrite :: Fd -> String -> IO ByteCount
fdWrite fd text =
  withCStringLen text (\(bytes, size) -> fdWriteBuf fd (castPtr bytes) (fromIntegral size))

-- | SeekMode is in the order of C's origins.
fdSeek :: Fd -> SeekMode -> FileOffset -> IO FileOffset
fdSeek fd origin offset = call "fdSeek" (cLseek fd offset (fromIntegral (fromEnum origin)))

-- Options

foreign import capi unsafe "fcntl.h fcntl" cFcntl :: Fd -> CInt -> CInt -> IO CInt
foreign import capi "fcntl.h value F_GETFD" getOwnFlags :: CInt
foreign import capi "fcntl.h value F_SETFD" setOwnFlags :: CInt
foreign import capi "fcntl.h value F_GETFL" getFileFlags :: CInt
foreign import capi "fcntl.h value F_SETFL" setFileFlags :: CInt
foreign import capi "fcntl.h value FD_CLOEXEC" closingOnExec :: CInt

data FdOption = AppendOnWrite | CloseOnExec | NonBlockingRead | SynchronousWrites

-- | The commands that get and set an option, and its bit.
controls :: FdOption -> (CInt, CInt, CInt)
controls CloseOnExec = (getOwnFlags, setOwnFlags, closingOnExec)
controls AppendOnWrite = (getFileFlags, setFileFlags, appending)
controls NonBlockingRead = (getFileFlags, setFileFlags, notBlocking)
controls SynchronousWrites = (getFileFlags, setFileFlags, synchronous)

queryFdOption :: Fd -> FdOption -> IO Bool
queryFdOption fd option =
  (\flags -> flags .&. bit == bit) <$> call "queryFdOption" (cFcntl fd get 0)
  where
    (get, _, bit) = controls option

setFdOption :: Fd -> FdOption -> Bool -> IO ()
setFdOption fd option isOn = do
  flags <- call "setFdOption" (cFcntl fd get 0)
  call_ "setFdOption" (cFcntl fd set (if isOn then flags .|. bit else flags .&. complement bit))
  where
    (get, set, bit) = controls option

-- Locks

foreign import ccall interruptible "kerr_lock_range" lockRange :: Fd -> CInt -> Ptr Int -> IO CInt
foreign import capi "fcntl.h value F_GETLK" testing :: CInt
foreign import capi "fcntl.h value F_SETLK" trying :: CInt
foreign import capi "fcntl.h value F_SETLKW" waiting :: CInt

data LockRequest = ReadLock | WriteLock | Unlock

type FileLock = (LockRequest, SeekMode, FileOffset, FileOffset)

lockBy :: String -> CInt -> Fd -> FileLock -> IO (ProcessID, FileLock)
lockBy location command fd (request, origin, start, size) =
  withArray (number request : fromEnum origin : map fromIntegral [start, size, 0]) $ \fields -> do
    call_ location (lockRange fd command fields)
    [kind, origin', start', size', owner] <- peekArray 5 fields
    let lock = (requests !! kind, toEnum origin', fromIntegral start', fromIntegral size')
    return (fromIntegral owner, lock)
  where
    requests = [ReadLock, WriteLock, Unlock]
    number ReadLock = 0
    number WriteLock = 1
    number Unlock = 2

-- | The lock that stands in the way of this one, and its owner.
getLock :: Fd -> FileLock -> IO (Maybe (ProcessID, FileLock))
getLock fd lock = found <$> lockBy "getLock" testing fd lock
  where
    found (_, (Unlock, _, _, _)) = Nothing
    found other = Just other

setLock, waitToSetLock :: Fd -> FileLock -> IO ()
setLock fd lock = () <$ lockBy "setLock" trying fd lock
waitToSetLock fd lock = () <$ lockBy "waitToSetLock" waiting fd lock

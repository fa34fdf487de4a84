-- | The status, modes, owners, times and links of files.
module System.Posix.Files
  ( module Kerr.Posix.Modes, setFileMode, setFdMode, setFileCreationMask, fileAccess, fileExist
  , FileStatus, getFileStatus, getFdStatus, getSymbolicLinkStatus
  , deviceID, fileID, fileMode, linkCount, fileOwner, fileGroup, specialDeviceID, fileSize
  , accessTime, modificationTime, statusChangeTime
  , accessTimeHiRes, modificationTimeHiRes, statusChangeTimeHiRes
  , isBlockDevice, isCharacterDevice, isNamedPipe, isRegularFile, isDirectory, isSymbolicLink
  , isSocket
  , createNamedPipe, createDevice, createLink, removeLink, createSymbolicLink, readSymbolicLink
  , rename
  , setOwnerAndGroup, setFdOwnerAndGroup, setSymbolicLinkOwnerAndGroup
  , setFileTimes, setFileTimesHiRes, setFdTimesHiRes, setSymbolicLinkTimesHiRes
  , touchFile, touchFd, touchSymbolicLink, setFileSize, setFdSize
  ) where

import Foreign.C.Error
import Foreign.C.String (CString, peekCStringLen)
import Foreign.C.Types
import Foreign.ForeignPtr (ForeignPtr, mallocForeignPtrArray, withForeignPtr)
import Foreign.Marshal.Alloc (allocaBytes)
import Foreign.Ptr (Ptr, nullPtr)
import Foreign.Storable (peekElemOff)
import Kerr.Posix
import Kerr.Posix.Modes
import Kerr.Posix.Times
import Kerr.Time.Clock (POSIXTime, picosPerSecond, picosToNominal)
import System.IO.Unsafe (unsafeDupablePerformIO)
import System.Posix.Types

-- Status

foreign import ccall "kerr_path_status" pathStatus :: Fd -> CString -> Bool -> Ptr Int -> IO CInt

-- | The array is never changed once it is filled.
newtype FileStatus = FileStatus (ForeignPtr Int)

-- | In the order of kerr_path_status.
data Field
  = Device | Inode | Mode | Links | Owner | Group | SpecialDevice | Size
  | Accessed | AccessedNanos | Modified | ModifiedNanos | Changed | ChangedNanos
  deriving (Enum, Bounded)

statusBy :: (Ptr Int -> IO ()) -> IO FileStatus
statusBy fill = do
  fields <- mallocForeignPtrArray (fromEnum (maxBound :: Field) + 1)
  FileStatus fields <$ withForeignPtr fields fill

getFileStatus, getSymbolicLinkStatus :: FilePath -> IO FileStatus
getFileStatus path =
  statusBy (\out -> onPath_ "getFileStatus" path (\p -> pathStatus (-1) p True out))
getSymbolicLinkStatus path =
  statusBy (\out -> onPath_ "getSymbolicLinkStatus" path (\p -> pathStatus (-1) p False out))

getFdStatus :: Fd -> IO FileStatus
getFdStatus fd = statusBy (call_ "getFdStatus" . pathStatus fd nullPtr True)

field :: Num a => Field -> FileStatus -> a
field name (FileStatus fields) =
  fromIntegral (unsafeDupablePerformIO (withForeignPtr fields (`peekElemOff` fromEnum name)))

deviceID, specialDeviceID :: FileStatus -> DeviceID
deviceID = field Device
specialDeviceID = field SpecialDevice

fileID :: FileStatus -> FileID
fileID = field Inode

fileMode :: FileStatus -> FileMode
fileMode = field Mode

linkCount :: FileStatus -> LinkCount
linkCount = field Links

fileOwner :: FileStatus -> UserID
fileOwner = field Owner

fileGroup :: FileStatus -> GroupID
fileGroup = field Group

fileSize :: FileStatus -> FileOffset
fileSize = field Size

accessTime, modificationTime, statusChangeTime :: FileStatus -> EpochTime
accessTime = field Accessed
modificationTime = field Modified
statusChangeTime = field Changed

accessTimeHiRes, modificationTimeHiRes, statusChangeTimeHiRes :: FileStatus -> POSIXTime
accessTimeHiRes = exactTime Accessed
modificationTimeHiRes = exactTime Modified
statusChangeTimeHiRes = exactTime Changed

exactTime :: Field -> FileStatus -> POSIXTime
exactTime seconds status =
  picosToNominal (field seconds status * picosPerSecond + field (succ seconds) status * 1000)

isBlockDevice, isCharacterDevice, isNamedPipe, isRegularFile, isDirectory, isSymbolicLink, isSocket
  :: FileStatus -> Bool
isBlockDevice = hasType blockSpecialMode
isCharacterDevice = hasType characterSpecialMode
isNamedPipe = hasType namedPipeMode
isRegularFile = hasType regularFileMode
isDirectory = hasType directoryMode
isSymbolicLink = hasType symbolicLinkMode
isSocket = hasType socketMode

hasType :: FileMode -> FileStatus -> Bool
hasType mode status = intersectFileModes (fileMode status) fileTypeModes == mode

-- Permissions and owners

foreign import ccall "chmod" cChmod :: CString -> FileMode -> IO CInt
foreign import ccall "fchmod" cFchmod :: Fd -> FileMode -> IO CInt
foreign import ccall unsafe "umask" setFileCreationMask :: FileMode -> IO FileMode
foreign import ccall "access" cAccess :: CString -> CInt -> IO CInt
foreign import ccall "chown" cChown :: CString -> UserID -> GroupID -> IO CInt
foreign import ccall "lchown" cLchown :: CString -> UserID -> GroupID -> IO CInt
foreign import ccall "fchown" cFchown :: Fd -> UserID -> GroupID -> IO CInt

setFileMode :: FilePath -> FileMode -> IO ()
setFileMode path mode = onPath_ "setFileMode" path (`cChmod` mode)

setFdMode :: Fd -> FileMode -> IO ()
setFdMode fd = call_ "setFdMode" . cFchmod fd

fileAccess :: FilePath -> Bool -> Bool -> Bool -> IO Bool
fileAccess path reading writing running =
  isAllowed "fileAccess" [eACCES, eROFS, eTXTBSY, ePERM] path $
    sum [bit | (bit, True) <- [(4, reading), (2, writing), (1, running)]]

fileExist :: FilePath -> IO Bool
fileExist path = isAllowed "fileExist" [eNOENT] path 0

isAllowed :: String -> [Errno] -> FilePath -> CInt -> IO Bool
isAllowed location refusals path wanted = withText location path $ \name -> do
  result <- cAccess name wanted
  errno <- getErrno
  if result == 0 || errno `elem` refusals
    then return (result == 0)
    else ioError (errnoToIOError location errno Nothing (Just path))

setOwnerAndGroup, setSymbolicLinkOwnerAndGroup :: FilePath -> UserID -> GroupID -> IO ()
setOwnerAndGroup path user group = onPath_ "setOwnerAndGroup" path (\p -> cChown p user group)
setSymbolicLinkOwnerAndGroup path user group =
  onPath_ "setSymbolicLinkOwnerAndGroup" path (\p -> cLchown p user group)

setFdOwnerAndGroup :: Fd -> UserID -> GroupID -> IO ()
setFdOwnerAndGroup fd user = call_ "setFdOwnerAndGroup" . cFchown fd user

-- Names

foreign import ccall "mkfifo" cMkfifo :: CString -> FileMode -> IO CInt
foreign import ccall "mknod" cMknod :: CString -> FileMode -> DeviceID -> IO CInt
foreign import ccall "link" cLink :: CString -> CString -> IO CInt
foreign import ccall "symlink" cSymlink :: CString -> CString -> IO CInt
foreign import ccall "rename" cRename :: CString -> CString -> IO CInt
foreign import ccall "unlink" cUnlink :: CString -> IO CInt
foreign import ccall "readlink" cReadlink :: CString -> CString -> Int -> IO Int

createNamedPipe :: FilePath -> FileMode -> IO ()
createNamedPipe path mode = onPath_ "createNamedPipe" path (`cMkfifo` mode)

createDevice :: FilePath -> FileMode -> DeviceID -> IO ()
createDevice path mode device = onPath_ "createDevice" path (\p -> cMknod p mode device)

createLink, createSymbolicLink, rename :: FilePath -> FilePath -> IO ()
createLink old new = onPaths "createLink" new old (flip cLink)
createSymbolicLink target link = onPaths "createSymbolicLink" target link cSymlink
rename old new = onPaths "rename" new old (flip cRename)

removeLink :: FilePath -> IO ()
removeLink path = onPath_ "removeLink" path cUnlink

readSymbolicLink :: FilePath -> IO FilePath
readSymbolicLink path = withRoom 256
  where
    withRoom room = allocaBytes room $ \buffer -> do
      size <- onPath "readSymbolicLink" path (\p -> cReadlink p buffer room)
      if size < room then peekCStringLen (buffer, size) else withRoom (room * 4)

-- Times and sizes

foreign import ccall "truncate" cTruncate :: CString -> FileOffset -> IO CInt
foreign import ccall "ftruncate" cFtruncate :: Fd -> FileOffset -> IO CInt

setFileTimes :: FilePath -> EpochTime -> EpochTime -> IO ()
setFileTimes path a m =
  stampPath "setFileTimes" FollowLink path (At (realToFrac a)) (At (realToFrac m))

setFileTimesHiRes, setSymbolicLinkTimesHiRes :: FilePath -> POSIXTime -> POSIXTime -> IO ()
setFileTimesHiRes path a m = stampPath "setFileTimesHiRes" FollowLink path (At a) (At m)
setSymbolicLinkTimesHiRes path a m = stampPath "setSymbolicLinkTimesHiRes" OnLink path (At a) (At m)

setFdTimesHiRes :: Fd -> POSIXTime -> POSIXTime -> IO ()
setFdTimesHiRes fd a m = stampFd "setFdTimesHiRes" fd (At a) (At m)

touchFile, touchSymbolicLink :: FilePath -> IO ()
touchFile path = stampPath "touchFile" FollowLink path Now Now
touchSymbolicLink path = stampPath "touchSymbolicLink" OnLink path Now Now

touchFd :: Fd -> IO ()
touchFd fd = stampFd "touchFd" fd Now Now

setFileSize :: FilePath -> FileOffset -> IO ()
setFileSize path size = onPath_ "setFileSize" path (`cTruncate` size)

setFdSize :: Fd -> FileOffset -> IO ()
setFdSize fd = call_ "setFdSize" . cFtruncate fd

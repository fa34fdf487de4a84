-- | Folders, and the streams of their entries.
module System.Posix.Directory
  ( createDirectory, removeDirectory, getWorkingDirectory, changeWorkingDirectory
  , changeWorkingDirectoryFd
  , DirStream, openDirStream, readDirStream, rewindDirStream, closeDirStream
  , DirStreamOffset, tellDirStream, seekDirStream
  ) where

import Control.Exception (bracket)
import Foreign.C.Error (throwErrnoIfNull, throwErrnoIfNullRetry)
import Foreign.C.String (CString, peekCString)
import Foreign.C.Types
import Foreign.Marshal.Alloc (free)
import Foreign.Ptr (Ptr, nullPtr)
import Kerr.Posix
import System.Posix.Error (throwErrnoPathIfNullRetry)
import System.Posix.Types

newtype DirStream = DirStream (Ptr ())
newtype DirStreamOffset = DirStreamOffset CLong

foreign import ccall "mkdir" cMkdir :: CString -> FileMode -> IO CInt
foreign import ccall "rmdir" cRmdir :: CString -> IO CInt
foreign import ccall "chdir" cChdir :: CString -> IO CInt
foreign import ccall "fchdir" cFchdir :: Fd -> IO CInt
foreign import ccall "getcwd" cGetcwd :: CString -> CSize -> IO CString
foreign import ccall "opendir" cOpendir :: CString -> IO (Ptr ())
foreign import ccall "closedir" cClosedir :: DirStream -> IO CInt
foreign import ccall "kerr_next_entry" nextEntry :: DirStream -> IO CString
foreign import ccall "rewinddir" rewindDirStream :: DirStream -> IO ()
foreign import ccall "telldir" tellDirStream :: DirStream -> IO DirStreamOffset
foreign import ccall "seekdir" seekDirStream :: DirStream -> DirStreamOffset -> IO ()

createDirectory :: FilePath -> FileMode -> IO ()
createDirectory path mode = onPath_ "createDirectory" path (`cMkdir` mode)

removeDirectory, changeWorkingDirectory :: FilePath -> IO ()
removeDirectory path = onPath_ "removeDirectory" path cRmdir
changeWorkingDirectory path = onPath_ "changeWorkingDirectory" path cChdir

changeWorkingDirectoryFd :: Fd -> IO ()
changeWorkingDirectoryFd = call_ "changeWorkingDirectoryFd" . cFchdir

getWorkingDirectory :: IO FilePath
getWorkingDirectory =
  bracket (throwErrnoIfNull "getWorkingDirectory" (cGetcwd nullPtr 0)) free peekCString

openDirStream :: FilePath -> IO DirStream
openDirStream path = withText "openDirStream" path $
  fmap DirStream . throwErrnoPathIfNullRetry "openDirStream" path . cOpendir

-- | Gives "" at the end.
readDirStream :: DirStream -> IO FilePath
readDirStream stream = throwErrnoIfNullRetry "readDirStream" (nextEntry stream) >>= peekCString

closeDirStream :: DirStream -> IO ()
closeDirStream = call_ "closeDirStream" . cClosedir

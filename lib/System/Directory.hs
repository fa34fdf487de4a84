-- | Files and folders.
module System.Directory
  ( createDirectory, createDirectoryIfMissing, removeDirectory, removeDirectoryRecursive
  , removePathForcibly, renameDirectory, listDirectory, getDirectoryContents
  , getCurrentDirectory, setCurrentDirectory, withCurrentDirectory
  , getHomeDirectory, XdgDirectory (..), getXdgDirectory, XdgDirectoryList (..), getXdgDirectoryList
  , getAppUserDataDirectory, getUserDocumentsDirectory, getTemporaryDirectory
  , removeFile, renameFile, renamePath, copyFile, copyFileWithMetadata, getFileSize
  , canonicalizePath, makeAbsolute, makeRelativeToCurrentDirectory
  , doesPathExist, doesFileExist, doesDirectoryExist
  , findExecutable, findExecutables, findExecutablesInDirectories
  , findFile, findFiles, findFileWith, findFilesWith, exeExtension
  , createFileLink, createDirectoryLink, removeDirectoryLink
  , pathIsSymbolicLink, isSymbolicLink, getSymbolicLinkTarget
  , Permissions, emptyPermissions, readable, writable, executable, searchable
  , setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable
  , getPermissions, setPermissions, copyPermissions
  , getAccessTime, getModificationTime, setAccessTime, setModificationTime
  ) where

import Kerr.Directory.Common
import Kerr.Directory.Places
import Kerr.Directory.Tree
import Kerr.Posix.Times
import Kerr.Time.Clock
import Kerr.Time.Local ()
import System.Posix.Directory (removeDirectory)
import System.Posix.Files hiding (isSymbolicLink)
import qualified System.Posix.Files as Posix

removeFile :: FilePath -> IO ()
removeFile = removeLink

getFileSize :: FilePath -> IO Integer
getFileSize path = within "getFileSize" (toInteger . fileSize <$> getFileStatus path)

exeExtension :: String
exeExtension = ""

-- Symbolic links

createFileLink, createDirectoryLink :: FilePath -> FilePath -> IO ()
createFileLink target = within "createFileLink" . createSymbolicLink target
createDirectoryLink target = within "createDirectoryLink" . createSymbolicLink target

removeDirectoryLink :: FilePath -> IO ()
removeDirectoryLink = within "removeDirectoryLink" . removeLink

pathIsSymbolicLink, isSymbolicLink :: FilePath -> IO Bool
pathIsSymbolicLink path =
  within "pathIsSymbolicLink" (Posix.isSymbolicLink <$> getSymbolicLinkStatus path)
isSymbolicLink = pathIsSymbolicLink

getSymbolicLinkTarget :: FilePath -> IO FilePath
getSymbolicLinkTarget = within "getSymbolicLinkTarget" . readSymbolicLink

-- Permissions

emptyPermissions :: Permissions
emptyPermissions = Permissions False False False False

setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable
  :: Bool -> Permissions -> Permissions
setOwnerReadable allowed permissions = permissions {readable = allowed}
setOwnerWritable allowed permissions = permissions {writable = allowed}
setOwnerExecutable allowed permissions = permissions {executable = allowed}
setOwnerSearchable allowed permissions = permissions {searchable = allowed}

getPermissions :: FilePath -> IO Permissions
getPermissions = within "getPermissions" . getAccessPermissions . emptyToCurDir

setPermissions :: FilePath -> Permissions -> IO ()
setPermissions path = within "setPermissions" . setAccessPermissions (emptyToCurDir path)

-- Times

getAccessTime, getModificationTime :: FilePath -> IO UTCTime
getAccessTime = within "getAccessTime" . timeOf accessTimeHiRes
getModificationTime = within "getModificationTime" . timeOf modificationTimeHiRes

timeOf :: (FileStatus -> POSIXTime) -> FilePath -> IO UTCTime
timeOf which path = posixSecondsToUTCTime . which <$> getFileStatus (emptyToCurDir path)

setAccessTime, setModificationTime :: FilePath -> UTCTime -> IO ()
setAccessTime path time =
  within "setAccessTime" (stamp path (At (utcTimeToPOSIXSeconds time)) Unchanged)
setModificationTime path =
  within "setModificationTime" . stamp path Unchanged . At . utcTimeToPOSIXSeconds

stamp :: FilePath -> Stamp -> Stamp -> IO ()
stamp = stampPath "setFileTimes" FollowLink . emptyToCurDir

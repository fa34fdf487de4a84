-- | Making, listing, removing, renaming and copying files and folders.
module Kerr.Directory.Tree where

import Control.Exception (bracket, mask, onException)
import Control.Monad (unless, when)
import Foreign.Marshal.Alloc (allocaBytes)
import GHC.IO.Exception (IOErrorType (InappropriateType))
import Kerr.Directory.Common
import Kerr.Posix (failure)
import Kerr.Posix.Times
import System.FilePath
import System.IO
import System.IO.Error
import qualified System.Posix.Directory as Posix
import System.Posix.Files

doesPathExist, doesDirectoryExist, doesFileExist :: FilePath -> IO Bool
doesPathExist path = (True <$ getFileStatus path) `orElse` False
doesDirectoryExist path = (isDirectory <$> getFileStatus path) `orElse` False
doesFileExist path = (not . isDirectory <$> getFileStatus path) `orElse` False

createDirectory :: FilePath -> IO ()
createDirectory path = Posix.createDirectory path accessModes

-- | Others may be making the same folders meanwhile.
createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents path = unless (null path) (make withParents wanted)
  where
    wanted = joinPath (splitDirectories (normalise path))
    make mayClimb folder = createDirectory folder `catchIOError` \problem ->
      if mayClimb && isDoesNotExistError problem && takeDirectory folder /= folder
        then make True (takeDirectory folder) >> make False folder
        else do
          isThere <- (isDirectory <$> getFileStatus folder) `orElse` isAlreadyExistsError problem
          unless isThere (ioError problem)

getDirectoryContents, listDirectory :: FilePath -> IO [FilePath]
getDirectoryContents = within "getDirectoryContents" . entriesOf
listDirectory path = filter (`notElem` [".", ".."]) <$> getDirectoryContents path

entriesOf :: FilePath -> IO [FilePath]
entriesOf path = bracket (Posix.openDirStream path) Posix.closeDirStream (collect [])
  where
    collect seen stream = Posix.readDirStream stream >>= \name ->
      if null name then return (reverse seen) else collect (name : seen) stream

-- Removing. A symbolic link is removed, and never followed.

removeDirectoryRecursive :: FilePath -> IO ()
removeDirectoryRecursive path = within "removeDirectoryRecursive" $ do
  status <- getSymbolicLinkStatus path
  if isDirectory status
    then removeFolder path
    else failure "" InappropriateType "not a directory" (Just path)
  where
    removeFolder folder = within "removeContentsRecursive" $ do
      listDirectory folder >>= mapM_ (removeEntry . (folder </>))
      Posix.removeDirectory folder
    removeEntry entry = within "removePathRecursive" $ do
      status <- getSymbolicLinkStatus entry
      if isDirectory status then removeFolder entry else removeLink entry

-- | Removes as much as it can, before it reports an error.
removePathForcibly :: FilePath -> IO ()
removePathForcibly path = within "removePathForcibly" $ ifPresent $ do
  status <- getSymbolicLinkStatus path
  if not (isDirectory status) then removeLink path else do
    ignoreIOExceptions (setFileMode path (unionFileModes ownerModes (fileMode status)))
    names <- listDirectory path
    sequenceWithIOErrors_ $
      map (removePathForcibly . (path </>)) names ++ [Posix.removeDirectory path]
  where
    ifPresent action = () <$ tryIOErrorType isDoesNotExistError action

-- Renaming

renamePath, renameFile, renameDirectory :: FilePath -> FilePath -> IO ()
renamePath old = within "renamePath" . rename old
renameFile old new = within "renameFile" $ do
  refuseFolder old
  renamePath old new `catchIOError` \problem -> refuseFolder new >> ioError problem
  where
    refuseFolder path = do
      isFolder <- (isDirectory <$> getSymbolicLinkStatus path) `orElse` False
      when isFolder (failure "" InappropriateType "is a directory" (Just path))
renameDirectory old new = within "renameDirectory" $ do
  status <- within "pathIsDirectory" (getFileStatus old)
  unless (isDirectory status) $
    failure "renameDirectory" InappropriateType "not a directory" (Just old)
  renamePath old new

-- Copying

copyPermissions :: FilePath -> FilePath -> IO ()
copyPermissions from to =
  within "copyPermissions" (getFileStatus from >>= setFileMode to . fileMode)

-- | The copy takes the place of the target only once it is whole.
copyFile :: FilePath -> FilePath -> IO ()
copyFile from to = within location $ mask $ \restore -> do
  (scratch, output) <- openBinaryTempFile (takeDirectory to) ".copyFile.tmp"
  let finish = do
        restore (copyFileToHandle from output)
        hClose output
        ignoreIOExceptions (copyPermissions from scratch)
        renameFile scratch to
  finish `onException` mapM_ ignoreIOExceptions [hClose output, removeLink scratch]
  where
    location = "copyFile:atomicCopyFileContents:withReplacementFile"

copyFileWithMetadata :: FilePath -> FilePath -> IO ()
copyFileWithMetadata from to = within "copyFileWithMetadata" $ do
  status <- getFileStatus from
  copyFileContents from to
  tryCopyOwnerAndGroupFromStatus status to
  setFileMode to (fileMode status)
  stampPath "setFileTimes" FollowLink to
    (At (accessTimeHiRes status)) (At (modificationTimeHiRes status))

-- | The source is opened first, so that the target is not emptied for nothing, or if it is the
-- source.
copyFileContents :: FilePath -> FilePath -> IO ()
copyFileContents from to = within "copyFileContents" $
  bracket (within "copyFileToHandle" (openBinaryFile from ReadMode)) hClose $ \input ->
    withBinaryFile to WriteMode (copyHandleData input)

copyFileToHandle :: FilePath -> Handle -> IO ()
copyFileToHandle from output =
  within "copyFileToHandle" (withBinaryFile from ReadMode (`copyHandleData` output))

copyHandleData :: Handle -> Handle -> IO ()
copyHandleData input output = within "copyData" (allocaBytes room go)
  where
    room = 131072
    go buffer = do
      size <- hGetBuf input buffer room
      when (size > 0) (hPutBuf output buffer size >> go buffer)

copyOwnerFromStatus, copyGroupFromStatus, tryCopyOwnerAndGroupFromStatus
  :: FileStatus -> FilePath -> IO ()
copyOwnerFromStatus status path = setOwnerAndGroup path (fileOwner status) (-1)
copyGroupFromStatus status path = setOwnerAndGroup path (-1) (fileGroup status)
tryCopyOwnerAndGroupFromStatus status path =
  mapM_ ignoreIOExceptions [copyOwnerFromStatus status path, copyGroupFromStatus status path]

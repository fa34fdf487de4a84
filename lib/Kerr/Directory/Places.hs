-- | Absolute paths, searching for files, and the folders that the environment names.
module Kerr.Directory.Places where

import Control.Exception (bracket)
import Control.Monad (filterM)
import Data.Maybe (fromMaybe)
import Foreign.C.Error (throwErrnoIfNull)
import Foreign.C.String (CString, peekCString)
import Foreign.Marshal.Alloc (free)
import Foreign.Ptr (nullPtr)
import Kerr.Directory.Common
import Kerr.Directory.Tree (doesFileExist)
import Kerr.Posix (withText)
import System.Environment (lookupEnv)
import System.FilePath
import System.IO.Error
import System.Posix.Directory (changeWorkingDirectory, getWorkingDirectory)
import System.Posix.Files (readSymbolicLink)
import System.Posix.User (getEffectiveUserID, getUserEntryForID, homeDirectory)

getCurrentDirectory :: IO FilePath
getCurrentDirectory = within "getCurrentDirectory" $
  specializeErrorString gone isDoesNotExistError getWorkingDirectory
  where
    gone = "Current working directory no longer exists"

specializeErrorString :: String -> (IOError -> Bool) -> IO a -> IO a
specializeErrorString text test =
  modifyIOError (\problem -> if test problem then ioeSetErrorString problem text else problem)

setCurrentDirectory :: FilePath -> IO ()
setCurrentDirectory = changeWorkingDirectory

withCurrentDirectory :: FilePath -> IO a -> IO a
withCurrentDirectory folder action =
  bracket getCurrentDirectory setCurrentDirectory (\_ -> setCurrentDirectory folder >> action)

prependCurrentDirectory, makeAbsolute, makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
prependCurrentDirectory path
  | isAbsolute path = return path
  | otherwise = modifyIOError (`ioeSetFileName` path) $
      within "prependCurrentDirectory" ((</> path) <$> getWorkingDirectory)
makeAbsolute path = within "makeAbsolute" (ending . normalise <$> prependCurrentDirectory path)
  where
    ending =
      if hasTrailingPathSeparator path then addTrailingPathSeparator else dropTrailingPathSeparator
makeRelativeToCurrentDirectory path = (`makeRelative` path) <$> getCurrentDirectory

foreign import ccall "realpath" c_realpath :: CString -> CString -> IO CString

withRealpath :: CString -> (CString -> IO a) -> IO a
withRealpath path = bracket (throwErrnoIfNull "" (c_realpath path nullPtr)) free

realPath :: FilePath -> IO FilePath
realPath path = withText "" path (`withRealpath` peekCString)

-- | Resolves as much of the path as exists, and follows even a link that leads nowhere.
canonicalizePath :: FilePath -> IO FilePath
canonicalizePath path = within "canonicalizePath" $
  dropTrailingPathSeparator . normalise <$> (prependCurrentDirectory path >>= resolve (64 :: Int))
  where
    resolve linksLeft whole = do
      (known, rest) <- longestKnown (reverse (splitDirectories (normalise whole))) []
      let unresolved = joinPath (known : rest)
      case rest of
        next : later | linksLeft > 0 -> tryIOError (readSymbolicLink (known </> next)) >>= \case
          Right target -> resolve (linksLeft - 1) (joinPath (known : target : later))
          Left _ -> return unresolved
        _ -> return unresolved

    longestKnown [] rest = return ("", rest)
    longestKnown backwards@(final : before) rest =
      ((\known -> (known, rest)) <$> realPath (joinPath (reverse backwards)))
        `catchIOError` \_ -> longestKnown before (final : rest)

-- Searching

candidates :: [FilePath] -> String -> [FilePath]
candidates folders name = if isAbsolute name then [name] else map (</> name) folders

isFileThat :: (FilePath -> IO Bool) -> FilePath -> IO Bool
isFileThat test path = doesFileExist path >>= \exists -> if exists then test path else return False

findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
findFilesWith test folders = filterM (isFileThat test) . candidates folders

findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFileWith test folders = foldr try (return Nothing) . candidates folders
  where
    try path others =
      isFileThat test path >>= \found -> if found then return (Just path) else others

findFiles, findExecutablesInDirectories :: [FilePath] -> String -> IO [FilePath]
findFiles = findFilesWith (\_ -> return True)
findExecutablesInDirectories = findFilesWith isExecutable

findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFile = findFileWith (\_ -> return True)

isExecutable :: FilePath -> IO Bool
isExecutable path = executable <$> getAccessPermissions path

findExecutable :: String -> IO (Maybe FilePath)
findExecutable name = getSearchPath >>= \folders -> findFileWith isExecutable folders name

findExecutables :: String -> IO [FilePath]
findExecutables name = getSearchPath >>= (`findExecutablesInDirectories` name)

-- The user's folders

getHomeDirectory, getUserDocumentsDirectory, getTemporaryDirectory :: IO FilePath
getHomeDirectory = within "getHomeDirectory" $
  lookupEnv "HOME" >>= maybe (homeDirectory <$> (getEffectiveUserID >>= getUserEntryForID)) return
getUserDocumentsDirectory = within "getUserDocumentsDirectory" getHomeDirectory
getTemporaryDirectory = fromMaybe "/tmp" <$> lookupEnv "TMPDIR"

getAppUserDataDirectory :: FilePath -> IO FilePath
getAppUserDataDirectory name =
  within "getAppUserDataDirectory" ((++ "/." ++ name) <$> getHomeDirectory)

-- | A variable counts only if it holds an absolute path.
getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectory kind name = within "getXdgDirectory" $ do
  setting <- lookupEnv $ case kind of
    XdgData -> "XDG_DATA_HOME"
    XdgConfig -> "XDG_CONFIG_HOME"
    XdgCache -> "XDG_CACHE_HOME"
  normalise . (</> name) <$> case setting of
    Just folder | isAbsolute folder -> return folder
    _ -> getXdgDirectoryFallback getHomeDirectory kind

getXdgDirectoryFallback :: IO FilePath -> XdgDirectory -> IO FilePath
getXdgDirectoryFallback home kind = (</> below) <$> home
  where
    below = case kind of
      XdgData -> ".local/share"
      XdgConfig -> ".config"
      XdgCache -> ".cache"

getXdgDirectoryList, getXdgDirectoryListFallback :: XdgDirectoryList -> IO [FilePath]
getXdgDirectoryList kind =
  lookupEnv variable >>= maybe (getXdgDirectoryListFallback kind) (return . splitSearchPath)
  where
    variable = if kind == XdgDataDirs then "XDG_DATA_DIRS" else "XDG_CONFIG_DIRS"
getXdgDirectoryListFallback XdgDataDirs = return ["/usr/local/share/", "/usr/share/"]
getXdgDirectoryListFallback XdgConfigDirs = return ["/etc/xdg"]

-- | What the parts of System.Directory share.
module Kerr.Directory.Common where

import Data.Bits (complement, (.&.), (.|.))
import System.IO.Error
import System.Posix.Files
import System.Posix.Types (FileMode)

data Permissions = Permissions {readable, writable, executable, searchable :: Bool}
  deriving (Eq, Ord, Read, Show)

data XdgDirectory = XdgData | XdgConfig | XdgCache
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

data XdgDirectoryList = XdgDataDirs | XdgConfigDirs
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

ioeAddLocation :: IOError -> String -> IOError
ioeAddLocation problem outer = ioeSetLocation problem $ case ioeGetLocation problem of
  "" -> outer
  inner -> outer ++ ':' : inner

-- | An error's location lists the operations that it came through, outermost first.
within :: String -> IO a -> IO a
within location = modifyIOError (`ioeAddLocation` location)

-- | Catches only the errors that pass the test.
tryIOErrorType :: (IOError -> Bool) -> IO a -> IO (Either IOError a)
tryIOErrorType test action =
  tryIOError action >>= \result -> case result of
    Left problem | not (test problem) -> ioError problem
    _ -> return result

orElse :: IO a -> a -> IO a
orElse action fallback = action `catchIOError` \_ -> return fallback

ignoreIOExceptions :: IO () -> IO ()
ignoreIOExceptions = (`orElse` ())

-- | Runs them all, and then throws the first error.
sequenceWithIOErrors_ :: [IO ()] -> IO ()
sequenceWithIOErrors_ [] = return ()
sequenceWithIOErrors_ (action : later) = tryIOError action >>= \result -> case result of
  Right () -> sequenceWithIOErrors_ later
  Left problem -> mapM_ ignoreIOExceptions later >> ioError problem

emptyToCurDir :: FilePath -> FilePath
emptyToCurDir path = if null path then "." else path

withBits :: Bool -> FileMode -> FileMode -> FileMode
withBits areSet bits mode = if areSet then mode .|. bits else mode .&. complement bits

getAccessPermissions :: FilePath -> IO Permissions
getAccessPermissions path = do
  isFolder <- isDirectory <$> getFileStatus path
  canRead <- fileAccess path True False False
  canWrite <- fileAccess path False True False
  canRun <- fileAccess path False False True
  return (Permissions canRead canWrite (canRun && not isFolder) (canRun && isFolder))

-- | Changes only the owner's bits.
setAccessPermissions :: FilePath -> Permissions -> IO ()
setAccessPermissions path permissions = getFileStatus path >>= setFileMode path . change . fileMode
  where
    change = withBits (readable permissions) ownerReadMode
      . withBits (writable permissions) ownerWriteMode
      . withBits (executable permissions || searchable permissions) ownerExecuteMode

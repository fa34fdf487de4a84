-- | The package's unstable interface, under its names for what System.Directory is made from.
module System.Directory.Internal (module System.Directory.Internal, module Shared) where

import Data.Bits ((.&.))
import Data.List (foldl')
import Foreign.Marshal.Alloc (free)
import Foreign.Ptr (Ptr)
import Kerr.Directory.Common as Shared hiding (orElse, withBits, within)
import Kerr.Directory.Common (withBits)
import Kerr.Directory.Places as Shared
  ( c_realpath, getXdgDirectoryFallback, getXdgDirectoryListFallback, prependCurrentDirectory
  , specializeErrorString, withRealpath
  )
import Kerr.Directory.Places
import Kerr.Directory.Tree as Shared
  ( copyFileContents, copyFileToHandle, copyGroupFromStatus, copyHandleData, copyOwnerFromStatus
  , tryCopyOwnerAndGroupFromStatus
  )
import Kerr.Directory.Tree (createDirectory, entriesOf)
import Kerr.Posix.Times
import Kerr.Time.Clock
import System.FilePath
import System.Posix.Directory (changeWorkingDirectory, getWorkingDirectory, removeDirectory)
import System.Posix.Files as Shared (readSymbolicLink, setFileMode)
import System.Posix.Files hiding (createSymbolicLink)
import qualified System.Posix.Files as Posix
import System.Posix.Types (FileMode)

-- Lists that are made by actions, an item at a time

newtype ListT m a = ListT {unListT :: m (Maybe (a, ListT m a))}

emptyListT :: Applicative m => ListT m a
emptyListT = listToListT []

listToListT :: Applicative m => [a] -> ListT m a
listToListT = foldr (\item rest -> ListT (pure (Just (item, rest)))) (ListT (pure Nothing))

maybeToListT :: Applicative m => m (Maybe a) -> ListT m a
maybeToListT = ListT . fmap (fmap (\item -> (item, emptyListT)))

liftJoinListT :: Monad m => m (ListT m a) -> ListT m a
liftJoinListT = ListT . (>>= unListT)

listTHead :: Functor m => ListT m a -> m (Maybe a)
listTHead = fmap (fmap fst) . unListT

listTToList :: Monad m => ListT m a -> m [a]
listTToList list =
  unListT list >>= maybe (return []) (\(item, rest) -> (item :) <$> listTToList rest)

andM :: Monad m => m Bool -> m Bool -> m Bool
andM first second = first >>= \holds -> if holds then second else return False

-- Paths

-- | Drops each ".", and cancels each ".." against the name before it.
expandDots :: [FilePath] -> [FilePath]
expandDots = reverse . foldl' step []
  where
    step kept "." = kept
    step (name : kept) ".." | name /= ".." = kept
    step kept name = name : kept

normalisePathSeps, normaliseTrailingSep, simplify, simplifyPosix, simplifyWindows
  :: FilePath -> FilePath
normalisePathSeps = id
normaliseTrailingSep path = case span isPathSeparator (reverse path) of
  (separators, rest) -> reverse (take 1 separators ++ rest)
simplify = simplifyPosix
simplifyPosix path = if null path then "" else normalise path
simplifyWindows "" = ""
simplifyWindows path = ending (simplifyPosix (emptyToCurDir (joinPath (take 1 drive : names))))
  where
    (drive, rest) = splitDrive path
    names =
      dropWhile (\name -> name == ".." && not (null drive)) (expandDots (splitDirectories rest))
    ending = if hasTrailingPathSeparator path then addTrailingPathSeparator else id

canonicalizePathSimplify :: FilePath -> IO FilePath
canonicalizePathSimplify = return

canonicalizePathWith
  :: ((FilePath -> IO FilePath) -> FilePath -> IO FilePath) -> FilePath -> IO FilePath
canonicalizePathWith attempt = attempt realPath

c_PATH_MAX :: Maybe Int
c_PATH_MAX = Just 4096

c_free :: Ptr a -> IO ()
c_free = free

getPath :: IO [FilePath]
getPath = getSearchPath

findExecutablesLazyInternal
  :: ([FilePath] -> String -> ListT IO FilePath) -> String -> ListT IO FilePath
findExecutablesLazyInternal search name = liftJoinListT ((`search` name) <$> getPath)

exeExtensionInternal :: String
exeExtensionInternal = ""

getCurrentDirectoryInternal, getHomeDirectoryInternal, getTemporaryDirectoryInternal,
  getUserDocumentsDirectoryInternal :: IO FilePath
getCurrentDirectoryInternal = getWorkingDirectory
getHomeDirectoryInternal = getHomeDirectory
getTemporaryDirectoryInternal = getTemporaryDirectory
getUserDocumentsDirectoryInternal = getHomeDirectory

getAppUserDataDirectoryInternal :: FilePath -> IO FilePath
getAppUserDataDirectoryInternal = getAppUserDataDirectory

-- Changing the tree

createDirectoryInternal, setCurrentDirectoryInternal :: FilePath -> IO ()
createDirectoryInternal = createDirectory
setCurrentDirectoryInternal = changeWorkingDirectory

getDirectoryContentsInternal :: FilePath -> IO [FilePath]
getDirectoryContentsInternal = entriesOf

removePathInternal :: Bool -> FilePath -> IO ()
removePathInternal isFolder = if isFolder then removeDirectory else removeLink

renamePathInternal :: FilePath -> FilePath -> IO ()
renamePathInternal = rename

createSymbolicLink :: Bool -> FilePath -> FilePath -> IO ()
createSymbolicLink _ = Posix.createSymbolicLink

copyFileWithMetadataInternal
  :: (Metadata -> FilePath -> IO ()) -> (Metadata -> FilePath -> IO ())
  -> FilePath -> FilePath -> IO ()
copyFileWithMetadataInternal copyMode copyTimes from to = do
  status <- getFileStatus from
  copyFileContents from to
  mapM_ (\copy -> copy status to) [tryCopyOwnerAndGroupFromStatus, copyMode, copyTimes]

-- Metadata

type Metadata = FileStatus
type Mode = FileMode

data FileType = File | SymbolicLink | Directory | DirectoryLink
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

fileTypeIsDirectory, fileTypeIsLink :: FileType -> Bool
fileTypeIsDirectory = (`elem` [Directory, DirectoryLink])
fileTypeIsLink = (`elem` [SymbolicLink, DirectoryLink])

linkToDirectoryIsDirectory :: Bool
linkToDirectoryIsDirectory = False

getFileMetadata, getSymbolicLinkMetadata :: FilePath -> IO Metadata
getFileMetadata = getFileStatus
getSymbolicLinkMetadata = getSymbolicLinkStatus

fileTypeFromMetadata :: Metadata -> FileType
fileTypeFromMetadata status
  | isSymbolicLink status = SymbolicLink
  | isDirectory status = Directory
  | otherwise = File

fileSizeFromMetadata :: Metadata -> Integer
fileSizeFromMetadata = toInteger . fileSize

modeFromMetadata :: Metadata -> Mode
modeFromMetadata = fileMode

posix_accessTimeHiRes, posix_modificationTimeHiRes :: FileStatus -> POSIXTime
posix_accessTimeHiRes = accessTimeHiRes
posix_modificationTimeHiRes = modificationTimeHiRes

accessTimeFromMetadata, modificationTimeFromMetadata :: Metadata -> UTCTime
accessTimeFromMetadata = posixSecondsToUTCTime . accessTimeHiRes
modificationTimeFromMetadata = posixSecondsToUTCTime . modificationTimeHiRes

setTimes :: FilePath -> (Maybe POSIXTime, Maybe POSIXTime) -> IO ()
setTimes path (access, modification) =
  stampPath "" FollowLink path (maybe Unchanged At access) (maybe Unchanged At modification)

allWriteMode :: FileMode
allWriteMode = 0o222

hasWriteMode :: Mode -> Bool
hasWriteMode mode = mode .&. allWriteMode /= 0

setWriteMode :: Bool -> Mode -> Mode
setWriteMode isWritable = withBits isWritable allWriteMode

setFilePermissions :: FilePath -> Mode -> IO ()
setFilePermissions = setFileMode

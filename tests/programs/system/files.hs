-- filepath, directory, and the files of unix.
import Control.Exception
import Control.Monad
import Data.List (sort)
import Data.Time.Clock.POSIX (posixSecondsToUTCTime)
import System.Directory
import System.Environment (setEnv)
import System.FilePath
import qualified System.FilePath.Windows as Windows
import System.IO
import System.Posix.Files
import System.Posix.IO
import System.Posix.Temp

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= putStrLn . either (\e -> show (e :: IOException)) show

names :: IO ()
names = do
  forM_ ["", "//a//b/", "./a.b/c.tar.gz", ".x", "a/.."] $ \path ->
    print (splitFileName path, splitExtensions path, splitDirectories path, normalise path, path -<.> "o")
  print (makeRelative "/a/./b/" "/a/./b/c/d", makeRelative "/a" "b", "a" </> "/b", splitSearchPath "a::b")
  forM_ ["c:a", "c:/a/./b", "\\\\host\\share\\nul.txt", "\\\\?\\c:x", "/a*"] $ \path ->
    print (Windows.splitDrive path, Windows.normalise path, Windows.makeValid path, Windows.isAbsolute path)

tree :: FilePath -> IO ()
tree root = do
  createDirectoryIfMissing True "a/b/c/"
  writeFile "a/f" (replicate 300000 'x')
  createDirectory "kept"
  writeFile "kept/file" "precious"
  createDirectoryLink "../../kept" "a/b/link"
  createFileLink "gone/away" "dangling"
  createFileLink "loop" "loop"
  mapM (fmap (makeRelative root) . canonicalizePath) ["a/b/link/../a/./new", "dangling/x", "loop"] >>= print
  setModificationTime "a/f" (posixSecondsToUTCTime 1000000000.5)
  getPermissions "a/f" >>= setPermissions "a/f" . setOwnerExecutable True
  copyFile "a/f" "a/copy"
  copyFileWithMetadata "a/f" "a/twin"
  attempt ((,,) <$> getFileSize "a/copy" <*> getPermissions "a/copy" <*> getModificationTime "a/twin")
  setEnv "PATH" "nowhere:kept:a"
  attempt ((,) <$> findExecutable "f" <*> findExecutable "file")
  mapM_ attempt
    [ createDirectory "a", createDirectoryIfMissing True "a/f/x", removeDirectory "a", removeFile "absent"
    , renameFile "a/f" "kept", renameDirectory "a/f" "x", copyFile "absent" "a/copy"
    , copyFileWithMetadata "a/f" "a/f", removeDirectoryRecursive "a/b/link"
    ]
  attempt ((,) <$> getFileSize "a/f" <*> (sort <$> listDirectory "a"))
  removeDirectoryRecursive "a"
  attempt (readFile "kept/file")

-- A name is never cut short, and bytes that are not UTF-8 come back as they went.
oddNames :: IO ()
oddNames = do
  createDirectory "odd"
  mapM_ (\name -> writeFile ("odd" </> name) "") ["caf\xE9", "caf\xDCE9"]
  attempt (sort <$> listDirectory "odd")
  attempt (mapM doesPathExist ["odd\0/x", "odd\xD800"])
  try (removePathForcibly "odd\0/x") >>= print . either (\e -> const "refused" (e :: IOException)) show
  setFileMode "odd" nullFileMode
  removePathForcibly "odd"
  attempt (doesPathExist "odd")

descriptors :: IO ()
descriptors = do
  fd <- createFile "raw" ownerModes
  _ <- fdWrite fd "one\n"
  handle <- fdToHandle fd
  hPutStrLn handle "two"
  again <- handleToFd handle
  status <- getFdStatus again
  print (again == fd, fileSize status, isRegularFile status, intersectFileModes accessModes (fileMode status))
  setLock fd (WriteLock, AbsoluteSeek, 0, 0)
  closeFd fd
  bracket (openFd "raw" ReadOnly Nothing defaultFileFlags) closeFd $ \input -> do
    _ <- fdSeek input SeekFromEnd (-4)
    replicateM_ 2 (attempt (fdRead input 100))

main :: IO ()
main = do
  names
  scratch <- getTemporaryDirectory >>= canonicalizePath
  bracket (mkdtemp (scratch </> "files")) removeDirectoryRecursive $ \root ->
    withCurrentDirectory root (tree root >> oddNames >> descriptors)

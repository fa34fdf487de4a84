-- What System.FilePath.Posix and System.FilePath.Windows have in common. Each gives the separators,
-- splitDrive, isValid and makeValid, and these:
--
--   searchPathEntry   the folders that one entry of a search path stands for
--   isBareLetter      whether a path is like "c:", to which a name is joined with no separator
--   isRelativeDrive   whether a path with this drive depends on a current folder
--   normaliseDrive    the usual spelling of a drive
--   foldCase          what is left of a name when two are compared

import Data.List (dropWhileEnd, isSuffixOf, stripPrefix)
import System.Environment (getEnv)

infixr 7 <.>, -<.>
infixr 5 </>

-- Separators

extSeparator :: Char
extSeparator = '.'

isExtSeparator, isSearchPathSeparator :: Char -> Bool
isExtSeparator = (== extSeparator)
isSearchPathSeparator = (== searchPathSeparator)

splitSearchPath :: String -> [FilePath]
splitSearchPath text = case break isSearchPathSeparator text of
  (entry, []) -> searchPathEntry entry
  (entry, _ : later) -> searchPathEntry entry ++ splitSearchPath later

getSearchPath :: IO [FilePath]
getSearchPath = splitSearchPath <$> getEnv "PATH"

startsWithSeparator, hasTrailingPathSeparator :: FilePath -> Bool
startsWithSeparator = any isPathSeparator . take 1
hasTrailingPathSeparator path = not (null path) && isPathSeparator (last path)

addTrailingPathSeparator, dropTrailingPathSeparator :: FilePath -> FilePath
addTrailingPathSeparator path =
  if hasTrailingPathSeparator path then path else path ++ [pathSeparator]
dropTrailingPathSeparator path
  | not (hasTrailingPathSeparator path) || isDrive path = path
  | all isPathSeparator path = [last path]
  | otherwise = dropWhileEnd isPathSeparator path

-- | Cuts just after the last character that passes the test, or at the start if none does.
cutAfterLast :: (Char -> Bool) -> String -> (String, String)
cutAfterLast test text = case break test (reverse text) of
  (back, front) -> (reverse front, reverse back)

-- Extensions

splitExtension :: FilePath -> (String, String)
splitExtension path = case cutAfterLast isExtSeparator name of
  ("", _) -> (path, "")
  (stem, extension) -> (folder ++ init stem, extSeparator : extension)
  where
    (folder, name) = folderAndName path

splitExtensions :: FilePath -> (FilePath, String)
splitExtensions path = (folder ++ stem, extensions)
  where
    (folder, name) = folderAndName path
    (stem, extensions) = break isExtSeparator name

takeExtension, takeExtensions :: FilePath -> String
takeExtension = snd . splitExtension
takeExtensions = snd . splitExtensions

dropExtension, dropExtensions :: FilePath -> FilePath
dropExtension = fst . splitExtension
dropExtensions = fst . splitExtensions

hasExtension :: FilePath -> Bool
hasExtension = any isExtSeparator . takeFileName

dotted :: String -> String
dotted extension@('.' : _) = extension
dotted extension = extSeparator : extension

addExtension, (<.>), replaceExtension, (-<.>), replaceExtensions :: FilePath -> String -> FilePath
addExtension path "" = path
addExtension path extension = case (splitDrive path, dotted extension) of
  ((drive, rest), !ending) -> joinDrive drive (rest ++ ending)
(<.>) = addExtension
replaceExtension = addExtension . dropExtension
(-<.>) = replaceExtension
replaceExtensions = addExtension . dropExtensions

isExtensionOf :: String -> FilePath -> Bool
isExtensionOf extension path = dotted extension `isSuffixOf` takeExtensions path

stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension "" path = Just path
stripExtension extension path = reverse <$> stripPrefix (reverse (dotted extension)) (reverse path)

-- Drives

joinDrive :: FilePath -> FilePath -> FilePath
joinDrive front back
  | null front = back
  | null back = front
  | hasTrailingPathSeparator front || isBareLetter front = front ++ back
  | otherwise = front ++ pathSeparator : back

takeDrive, dropDrive :: FilePath -> FilePath
takeDrive = fst . splitDrive
dropDrive = snd . splitDrive

hasDrive, isDrive, isRelative, isAbsolute :: FilePath -> Bool
hasDrive = not . null . takeDrive
isDrive path = not (null path) && null (dropDrive path)
isRelative = isRelativeDrive . takeDrive
isAbsolute = not . isRelative

-- Folders and names

-- | The two always add up to the path.
folderAndName :: FilePath -> (String, String)
folderAndName path = (drive ++ folder, name)
  where
    (drive, rest) = splitDrive path
    (folder, name) = cutAfterLast isPathSeparator rest

splitFileName :: FilePath -> (String, String)
splitFileName path = (if null folder then "./" else folder, name)
  where
    (folder, name) = folderAndName path

takeFileName, dropFileName, takeBaseName, takeDirectory :: FilePath -> FilePath
takeFileName = snd . folderAndName
dropFileName = fst . splitFileName
takeBaseName = dropExtension . takeFileName
takeDirectory = dropTrailingPathSeparator . dropFileName

replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
replaceFileName path name = fst (folderAndName path) </> name
replaceBaseName path stem = case folderAndName path of
  (folder, name) -> joinDrive folder (stem <.> takeExtension name)
replaceDirectory path folder = joinDrive folder (takeFileName path)

combine, (</>) :: FilePath -> FilePath -> FilePath
combine front back =
  if startsWithSeparator back || hasDrive back then back else joinDrive front back
(</>) = combine

joinPath :: [FilePath] -> FilePath
joinPath = foldr combine ""

-- | Each part keeps the separators that follow it.
splitPath :: FilePath -> [FilePath]
splitPath path = [drive | not (null drive)] ++ parts rest
  where
    (drive, rest) = splitDrive path
    parts "" = []
    parts text = (name ++ separators) : parts later
      where
        (name, afterName) = break isPathSeparator text
        (separators, later) = span isPathSeparator afterName

splitDirectories :: FilePath -> [FilePath]
splitDirectories = map dropTrailingPathSeparator . splitPath

-- Comparing

-- | Drops dots and repeated separators. It keeps "..", whose meaning depends on links.
normalise :: FilePath -> FilePath
normalise path
  | namesFolder && not (isBareLetter drive) = addTrailingPathSeparator tidy
  | otherwise = tidy
  where
    (drive, rest) = splitDrive path
    parts =
      [if all isPathSeparator part then [pathSeparator] else part | part <- splitDirectories rest]
    tidy = case joinDrive (normaliseDrive drive) (joinPath (filter (/= ".") parts)) of
      "" -> "."
      joined -> joined
    namesFolder = case reverse rest of
      '.' : before -> startsWithSeparator before
      backwards -> startsWithSeparator backwards

equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath a b = key a == key b
  where
    key = dropTrailingPathSeparator . foldCase . normalise

-- | The second path as seen from the first, if it lies inside it.
makeRelative :: FilePath -> FilePath -> FilePath
makeRelative base path
  | equalFilePath base path = "."
  | sameRoot = descend (belowRoot base) (belowRoot path)
  | otherwise = path
  where
    sameRoot = rootOf base == rootOf path
    rootOf text
      | isRooted text = [pathSeparator]
      | otherwise =
          [if isPathSeparator c then pathSeparator else c | c <- foldCase (takeDrive text)]
    belowRoot text = if isRooted text then drop 1 text else dropDrive text
    isRooted text = startsWithSeparator text && length (takeDrive text) <= 1

    descend "" inside = dropWhile isPathSeparator inside
    descend outer inside = case (firstName outer, firstName inside) of
      ((a, outer'), (b, inside')) -> if equalFilePath a b then descend outer' inside' else path
    firstName text =
      dropWhile isPathSeparator <$> break isPathSeparator (dropWhile isPathSeparator text)

{-# LANGUAGE CPP #-}

-- | File names by the rules of Windows. A drive is a letter (@c:@), a server (@\\\\name@), or one
-- of those in its long form (@\\\\?\\c:@, @\\\\?\\UNC\\name@), with the separators after it.
module System.FilePath.Windows
#include "Exports.inc"
  where

import Data.Char (isAsciiLower, isAsciiUpper, toLower, toUpper)
#include "Shared.inc"

pathSeparator, searchPathSeparator :: Char
pathSeparator = '\\'
searchPathSeparator = ';'

pathSeparators :: [Char]
pathSeparators = "\\/"

isPathSeparator :: Char -> Bool
isPathSeparator c = c == '\\' || c == '/'

searchPathEntry :: String -> [FilePath]
searchPathEntry ('"' : quoted@(_ : _)) | last quoted == '"' = [init quoted]
searchPathEntry entry = [entry | not (null entry)]

splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive path
  | startsWithLetter path = after 2
  | Just long <- longForm path, startsWithLetter long = after 6
  | Just long <- longForm path, startsWithUNC long = afterServer 8
  | a : b : _ <- path, isPathSeparator a, isPathSeparator b = afterServer 2
  | otherwise = ("", path)
  where
    after size = splitAt (size + length (takeWhile isPathSeparator (drop size path))) path
    afterServer start = after (start + length (takeWhile (not . isPathSeparator) (drop start path)))

-- | What follows the prefix of a long form.
longForm :: FilePath -> Maybe FilePath
longForm (a : b : '?' : c : rest) | all isPathSeparator [a, b, c] = Just rest
longForm _ = Nothing

startsWithLetter, startsWithUNC :: FilePath -> Bool
startsWithLetter (letter : ':' : _) = isAsciiLower letter || isAsciiUpper letter
startsWithLetter _ = False
startsWithUNC path = case splitAt 3 path of
  (word, next) -> map toUpper word == "UNC" && startsWithSeparator next

isBareLetter :: FilePath -> Bool
isBareLetter path = startsWithLetter path && null (drop 2 path)

isRelativeDrive :: FilePath -> Bool
isRelativeDrive drive = null drive || isBareLetter drive

normaliseDrive :: FilePath -> FilePath
normaliseDrive drive = map plain drive
  where
    plain c
      | isPathSeparator c = pathSeparator
      | startsWithLetter drive = toUpper c
      | otherwise = c

foldCase :: FilePath -> FilePath
foldCase = map toLower

-- Validity

isValid :: FilePath -> Bool
isValid path = '\0' `notElem` path && makeValid path == path

makeValid :: FilePath -> FilePath
makeValid "" = "_"
makeValid path
  | lacksServer = take 2 drive ++ "drive"
  | lacksRoot = makeValid (drive ++ pathSeparator : rest)
  | otherwise = joinDrive drive (avoidDevices (map allowed rest))
  where
    (drive, rest) = splitDrive path
    lacksServer = not (null drive) && all isPathSeparator drive
    lacksRoot = case longForm drive of
      Just long ->
        (startsWithLetter long || startsWithUNC long) && not (hasTrailingPathSeparator drive)
      Nothing -> False
    allowed c = if c < ' ' || c `elem` ":*?><|\"" then '_' else c

-- | Adds an underscore to each name that would mean a device.
avoidDevices :: FilePath -> FilePath
avoidDevices = joinPath . map rename . splitPath
  where
    rename part = case break isPathSeparator part of
      (name, separators) -> case splitExtensions name of
        (stem, extensions)
          | isDevice stem -> stem ++ '_' : extensions ++ separators
          | otherwise -> part
    isDevice stem = case map toUpper (dropWhileEnd (== ' ') stem) of
      [a, b, c, digit] | [a, b, c] `elem` ["COM", "LPT"] -> digit >= '1' && digit <= '9'
      name -> name `elem` ["CON", "PRN", "AUX", "NUL", "CLOCK$"]

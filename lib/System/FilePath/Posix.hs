{-# LANGUAGE CPP #-}

-- | File names by the rules of POSIX. The slashes that start a path count as its drive.
module System.FilePath.Posix
#include "Exports.inc"
  where

#include "Shared.inc"

pathSeparator, searchPathSeparator :: Char
pathSeparator = '/'
searchPathSeparator = ':'

pathSeparators :: [Char]
pathSeparators = "/"

isPathSeparator :: Char -> Bool
isPathSeparator = (== '/')

searchPathEntry :: String -> [FilePath]
searchPathEntry entry = [if null entry then "." else entry]

splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive = span isPathSeparator

isBareLetter :: FilePath -> Bool
isBareLetter _ = False

isRelativeDrive :: FilePath -> Bool
isRelativeDrive = null

normaliseDrive :: FilePath -> FilePath
normaliseDrive = take 1

foldCase :: FilePath -> FilePath
foldCase = id

isValid :: FilePath -> Bool
isValid path = not (null path) && '\0' `notElem` path

makeValid :: FilePath -> FilePath
makeValid "" = "_"
makeValid path = [if c == '\0' then '_' else c | c <- path]

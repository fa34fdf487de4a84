-- Encodings, newline modes and duplicated handles. The expected output is GHC's.
import Control.Exception
import Control.Monad
import GHC.IO.Exception
import GHC.IO.Handle
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\e -> print (ioe_type e, ioe_description e)) print

main :: IO ()
main = do
  (path, first) <- openTempFile "." "handles.txt"
  hClose first
  let using mode encoding newlines action = withFile path mode $ \h ->
        hSetEncoding h encoding >> hSetNewlineMode h newlines >> action h
      put encoding newlines text = using WriteMode encoding newlines (`hPutStr` text)
      get encoding newlines = using ReadMode encoding newlines hGetContents'
  named <- mapM mkTextEncoding
    ["UTF-8//IGNORE", "UTF-8//TRANSLIT", "UTF-8//ROUNDTRIP", "KOI8-R", "CP1252//TRANSLIT", "SJIS"]
  forM_ ([latin1, char8, utf8_bom, utf16, utf16le, utf32, utf32le] ++ named) $ \encoding -> do
    forM_ ["a\n\233", "\1078\r\n\128512\r", "\x3042z"] $ \text -> attempt $ do
      put encoding (NewlineMode LF CRLF) text
      (,) <$> get char8 noNewlineTranslation <*> get encoding universalNewlineMode
    forM_ ["\255\254a\0\r\0", "a\195", "\239\187\191x\200y"] $ \bytes -> attempt $
      put char8 noNewlineTranslation bytes >> get encoding universalNewlineMode
  attempt (mkTextEncoding "nonsense")

  -- A CR LF, and a wide character, that straddle two reads.
  forM_ [4094 .. 4096] $ \count -> do
    let text = replicate count 'x' ++ "\n\128512\n"
    put utf16le (NewlineMode LF CRLF) text
    get utf16le universalNewlineMode >>= print . (== text)

  hFlush stdout
  saved <- hDuplicate stdout
  withFile path WriteMode (`hDuplicateTo` stdout)
  putStr "captured"
  hDuplicateTo saved stdout
  readFile' path >>= putStrLn . ("the file has: " ++)
  try (readFile "no such file") >>= either (print . ioe_type) putStr

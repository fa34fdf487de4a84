module GHC.IO.Encoding
  ( TextEncoding, textEncodingName, mkTextEncoding
  , latin1, char8, utf8, utf8_bom
  , utf16, utf16le, utf16be, utf32, utf32le, utf32be
  , initLocaleEncoding, getLocaleEncoding, setLocaleEncoding
  , getFileSystemEncoding, getForeignEncoding, setFileSystemEncoding, setForeignEncoding
  ) where

import Kerr.IO.Encoding
import Kerr.IO.Error
import Kerr.Monad (unless)

initLocaleEncoding :: TextEncoding
initLocaleEncoding = localeEncoding

getFileSystemEncoding, getForeignEncoding :: IO TextEncoding
getFileSystemEncoding = mkTextEncoding "UTF-8//ROUNDTRIP"
getForeignEncoding = mkTextEncoding "UTF-8//IGNORE"

-- | Paths and C strings are always UTF-8, so these refuse any other encoding.
setFileSystemEncoding, setForeignEncoding :: TextEncoding -> IO ()
setFileSystemEncoding = requireUtf8 "setFileSystemEncoding"
setForeignEncoding = requireUtf8 "setForeignEncoding"

requireUtf8 :: String -> TextEncoding -> IO ()
requireUtf8 function encoding =
  unless (textEncodingName encoding `elem` ["UTF-8", "UTF8", "utf-8", "utf8"]) $
    ioError (plainFailure UnsupportedOperation function "only UTF-8 can be used")

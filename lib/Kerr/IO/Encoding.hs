{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | How a handle turns text into bytes: its encoding and its newlines. See prims/encoding.h.
module Kerr.IO.Encoding
  ( TextEncoding, textEncodingName, mkTextEncoding, hSetEncoding, hGetEncoding, hSetBinaryMode
  , latin1, char8, utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be
  , localeEncoding, getLocaleEncoding, setLocaleEncoding
  , Newline (..), NewlineMode (..), hSetNewlineMode, hGetNewlineMode, hIsPlainUtf8
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  ) where

import Kerr.IO (effect, intEffect, unsafePerformIO)
import Kerr.IO.Error
import Kerr.IO.Handle
import Kerr.List.Build (unpackString)
import Kerr.Prim
import Kerr.Types (Int (..))

foreign import prim "find_encoding" findEncoding# :: Buffer -> Int# -> World -> (# World, Int# #)
foreign import prim "encoding_name" encodingName# :: Int# -> Addr#
foreign import prim "locale_encoding" localeEncoding# :: World -> (# World, Int# #)
foreign import prim "set_locale_encoding" setLocaleEncoding# :: Int# -> World -> World

-- | The address of a KerrEncoding, or 0 for plain UTF-8.
newtype TextEncoding = TextEncoding Int

instance Show TextEncoding where
  show = textEncodingName

textEncodingName :: TextEncoding -> String
textEncodingName (TextEncoding 0) = "UTF-8"
textEncodingName (TextEncoding (I# address)) =
  takeWhile (/= '/') (unpackString (encodingName# address))

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = do
  address <- withText name (\buffer count -> intEffect (\s -> findEncoding# buffer count s))
  if address /= 0
    then return (TextEncoding address)
    else ioError (plainFailure NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name))

builtIn :: String -> TextEncoding
builtIn = unsafePerformIO . mkTextEncoding

latin1, char8, utf8, utf8_bom, localeEncoding :: TextEncoding
latin1 = builtIn "ISO-8859-1"
char8 = builtIn "char8"
utf8 = TextEncoding 0
utf8_bom = builtIn "UTF-8BOM"
localeEncoding = utf8

utf16, utf16le, utf16be, utf32, utf32le, utf32be :: TextEncoding
utf16 = builtIn "UTF-16"
utf16le = builtIn "UTF-16LE"
utf16be = builtIn "UTF-16BE"
utf32 = builtIn "UTF-32"
utf32le = builtIn "UTF-32LE"
utf32be = builtIn "UTF-32BE"

getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = TextEncoding <$> intEffect (\s -> localeEncoding# s)

-- | For the files that are opened from now on.
setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding (TextEncoding (I# address)) = effect (\s -> setLocaleEncoding# address s)

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle (TextEncoding address) = change "hSetEncoding"# Encoding handle address

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle = do
  binary <- query "hGetEncoding"# Binary handle
  address <- query "hGetEncoding"# Encoding handle
  return (if binary /= 0 then Nothing else Just (TextEncoding address))

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle on = do
  change "hSetBinaryMode"# Binary handle (fromEnum on)
  if on then return () else getLocaleEncoding >>= hSetEncoding handle

-- Newlines

data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode { inputNL :: Newline, outputNL :: Newline }
  deriving (Eq, Ord, Show, Read)

nativeNewline :: Newline
nativeNewline = LF

nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
nativeNewlineMode = NewlineMode LF LF
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF LF

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode handle (NewlineMode input output) =
  change "hSetNewlineMode"# Newlines handle (bit input + 2 * bit output)
  where
    bit newline = fromEnum (newline == CRLF)

hGetNewlineMode :: Handle -> IO NewlineMode
hGetNewlineMode handle = decode <$> query "hGetNewlineMode"# Newlines handle
  where
    decode bits = NewlineMode (if odd bits then CRLF else LF) (if bits >= 2 then CRLF else LF)

-- | Whether the handle is open, and its text is its bytes read as UTF-8.
hIsPlainUtf8 :: Handle -> IO Bool
hIsPlainUtf8 handle = all (== 0) <$> mapM (`getProperty` handle) [Binary, Encoding, Newlines]

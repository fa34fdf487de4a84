module Data.ByteString.Builder
  ( Builder, byteString, byteStringHex, char7, char8, charUtf8, doubleBE, doubleDec
  , doubleHexFixed, doubleLE, floatBE, floatDec, floatHexFixed, floatLE, hPutBuilder, int16BE
  , int16Dec, int16HexFixed, int16LE, int32BE, int32Dec, int32HexFixed, int32LE, int64BE, int64Dec
  , int64HexFixed, int64LE, int8, int8Dec, int8HexFixed, intDec, integerDec, lazyByteString
  , lazyByteStringHex, shortByteString, string7, string8, stringUtf8, toLazyByteString, word16BE
  , word16Dec, word16Hex, word16HexFixed, word16LE, word32BE, word32Dec, word32Hex, word32HexFixed
  , word32LE, word64BE, word64Dec, word64Hex, word64HexFixed, word64LE, word8, word8Dec, word8Hex
  , word8HexFixed, wordDec, wordHex
  ) where

import Data.ByteString (ByteString)
import Data.ByteString.Builder.Internal
import qualified Data.ByteString.Builder.Prim as P
import qualified Data.ByteString.Lazy.Type as L
import Data.Int
import Data.String (IsString (..))
import Data.Word
import System.IO (Handle)

toLazyByteString :: Builder -> L.ByteString
toLazyByteString = toLazyByteStringWith (safeStrategy smallChunkSize defaultChunkSize) L.Empty

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle = hPut handle . putBuilder

-- Text

instance IsString Builder where
  fromString = stringUtf8

char7, char8, charUtf8 :: Char -> Builder
char7 c = P.primFixed P.char7 c
char8 c = P.primFixed P.char8 c
charUtf8 c = P.primBounded P.charUtf8 c
{-# INLINE char7 #-}
{-# INLINE char8 #-}
{-# INLINE charUtf8 #-}

string7, string8, stringUtf8 :: String -> Builder
string7 text = P.primMapListFixed P.char7 text
string8 text = P.primMapListFixed P.char8 text
stringUtf8 text = P.primMapListBounded P.charUtf8 text

byteStringHex :: ByteString -> Builder
byteStringHex s = P.primMapByteStringFixed P.word8HexFixed s

lazyByteStringHex :: L.ByteString -> Builder
lazyByteStringHex = foldMap byteStringHex . L.toChunks

-- Numbers

integerDec :: Integer -> Builder
integerDec n = if toInteger small == n then intDec small else string7 (show n)
  where
    small = fromInteger n

floatDec :: Float -> Builder
floatDec = string7 . show

doubleDec :: Double -> Builder
doubleDec = string7 . show

int8, int8Dec, int8HexFixed :: Int8 -> Builder
int8 x = P.primFixed P.int8 x
int8Dec x = P.primBounded P.int8Dec x
int8HexFixed x = P.primFixed P.int8HexFixed x

int16LE, int16BE, int16Dec, int16HexFixed :: Int16 -> Builder
int16LE x = P.primFixed P.int16LE x
int16BE x = P.primFixed P.int16BE x
int16Dec x = P.primBounded P.int16Dec x
int16HexFixed x = P.primFixed P.int16HexFixed x

int32LE, int32BE, int32Dec, int32HexFixed :: Int32 -> Builder
int32LE x = P.primFixed P.int32LE x
int32BE x = P.primFixed P.int32BE x
int32Dec x = P.primBounded P.int32Dec x
int32HexFixed x = P.primFixed P.int32HexFixed x

int64LE, int64BE, int64Dec, int64HexFixed :: Int64 -> Builder
int64LE x = P.primFixed P.int64LE x
int64BE x = P.primFixed P.int64BE x
int64Dec x = P.primBounded P.int64Dec x
int64HexFixed x = P.primFixed P.int64HexFixed x

word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
word8 x = P.primFixed P.word8 x
word8Dec x = P.primBounded P.word8Dec x
word8Hex x = P.primBounded P.word8Hex x
word8HexFixed x = P.primFixed P.word8HexFixed x

word16LE, word16BE, word16Dec, word16Hex, word16HexFixed :: Word16 -> Builder
word16LE x = P.primFixed P.word16LE x
word16BE x = P.primFixed P.word16BE x
word16Dec x = P.primBounded P.word16Dec x
word16Hex x = P.primBounded P.word16Hex x
word16HexFixed x = P.primFixed P.word16HexFixed x

word32LE, word32BE, word32Dec, word32Hex, word32HexFixed :: Word32 -> Builder
word32LE x = P.primFixed P.word32LE x
word32BE x = P.primFixed P.word32BE x
word32Dec x = P.primBounded P.word32Dec x
word32Hex x = P.primBounded P.word32Hex x
word32HexFixed x = P.primFixed P.word32HexFixed x

word64LE, word64BE, word64Dec, word64Hex, word64HexFixed :: Word64 -> Builder
word64LE x = P.primFixed P.word64LE x
word64BE x = P.primFixed P.word64BE x
word64Dec x = P.primBounded P.word64Dec x
word64Hex x = P.primBounded P.word64Hex x
word64HexFixed x = P.primFixed P.word64HexFixed x

intDec :: Int -> Builder
intDec x = P.primBounded P.intDec x

wordDec, wordHex :: Word -> Builder
wordDec x = P.primBounded P.wordDec x
wordHex x = P.primBounded P.wordHex x

floatLE, floatBE, floatHexFixed :: Float -> Builder
floatLE x = P.primFixed P.floatLE x
floatBE x = P.primFixed P.floatBE x
floatHexFixed x = P.primFixed P.floatHexFixed x

doubleLE, doubleBE, doubleHexFixed :: Double -> Builder
doubleLE x = P.primFixed P.doubleLE x
doubleBE x = P.primFixed P.doubleBE x
doubleHexFixed x = P.primFixed P.doubleHexFixed x

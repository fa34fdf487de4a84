{-# LANGUAGE CPP, NoImplicitPrelude #-}

-- | A strict ByteString as a sequence of Char, each cut to its low eight bits.
module Data.ByteString.Chars
  (module Data.ByteString.Type, module Data.ByteString.Bytes, module Data.ByteString.Chars) where

import Data.ByteString.Bytes (findSubstring, findSubstrings, group, reverse, sort, transpose)
import Data.ByteString.Type
import qualified Data.List as List
import Data.Packed.Prelude
import Foreign.Marshal.Utils (fillBytes)
import GHC.Ptr (Ptr)

#define ELEM Char
#define TO_BYTE c2w
#define FROM_BYTE w2c
#define SECOND_VIEW
#include "View.inc"

lines, words :: ByteString -> [ByteString]
lines s = linesBy (byteFrom 10 s) s
words s = wordsBy (isSpaceWord8 . c2w) s
{-# INLINE lines #-}
{-# INLINE words #-}

unlines, unwords :: [ByteString] -> ByteString
unlines parts = made size (\sink -> foldM (\k s -> emitSlice k s >>= (`emit` '\n')) sink parts)
  where
    size = List.sum [units s + 1 | s <- parts]
unwords = intercalate (singleton ' ')

dropSpace, strip :: ByteString -> ByteString
dropSpace = dropWhile isSpaceChar8
strip = dropAround isSpaceChar8

isDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'

-- | Reads an optional sign and then digits.
readSigned :: Num a => (ByteString -> a) -> ByteString -> Maybe (a, ByteString)
readSigned value s
  | end == start = Nothing
  | otherwise =
      let !size = value (slice start (end - start) s)
          !number = if sign == '-' then negate size else size
          !rest = after end s
      in Just (number, rest)
  where
    sign = if null s then ' ' else w2c (unsafeIndex s 0)
    start = if sign == '-' || sign == '+' then 1 else 0
    end = runEnd isDigit s start
{-# INLINE readSigned #-}

wrappingValue :: ByteString -> Int
wrappingValue = foldl' (\n c -> n * 10 + ord c - ord '0') 0
{-# INLINE wrappingValue #-}

readInt :: ByteString -> Maybe (Int, ByteString)
readInt s = readSigned wrappingValue s
{-# INLINE readInt #-}

-- | Halving keeps a long number from taking quadratic time.
readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = readSigned value
  where
    value digits
      | units digits <= 18 = toInteger (wrappingValue digits)
      | (high, low) <- cutAt (units digits `quot` 2) digits =
          value high * 10 ^ units low + value low

{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | The character tests that the Prelude needs. ASCII is decided without a call.
module Kerr.Char where

import Kerr.Classes
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Show
import Kerr.Types

foreign import prim "char_category" charCategory# :: Char# -> Int#

ord :: Char -> Int
ord (C# c) = I# (ord# c)

unsafeChr :: Int -> Char
unsafeChr (I# code) = C# (chr# code)

chr :: Int -> Char
chr code = if code >= 0 && code <= 0x10FFFF then unsafeChr code else badCodePoint code

badCodePoint :: Int -> a
badCodePoint code = error ("Prelude.chr: bad argument: " ++ showsPrec 9 code "")
{-# NOINLINE badCodePoint #-}

-- | The position of the character's category in Data.Char's GeneralCategory.
categoryIndex :: Char -> Int
categoryIndex (C# c) = I# (charCategory# c)

isAscii, isAsciiUpper, isAsciiLower, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\x80'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isAsciiLower c = c >= 'a' && c <= 'z'
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = digitValue c < 16

isSpace, isAlpha, isAlphaNum :: Char -> Bool
isSpace c
  | isAscii c = c == ' ' || (c >= '\t' && c <= '\r')
  | otherwise = categoryIndex c == 22
isAlpha c
  | isAscii c = isAsciiLower c || isAsciiUpper c
  | otherwise = categoryIndex c <= 4
isAlphaNum c
  | isAscii c = isAsciiLower c || isAsciiUpper c || isDigit c
  | otherwise = categoryIndex c <= 10 && (categoryIndex c <= 4 || categoryIndex c >= 8)

-- | The value of a hexadecimal digit, and 16 for any other character.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = 16

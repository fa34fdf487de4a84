module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Internal.Builder
import Numeric (showHex)

decimal, hexadecimal :: Integral a => a -> Builder
decimal n
  | toInteger small == toInteger n = fromInt small
  | otherwise = fromString (show (toInteger n))
  where
    small = fromIntegral n
{-# INLINE decimal #-}
hexadecimal n
  | n < 0 =
      errorWithoutStackTrace "Data.Text.Lazy.Builder.Int.hexadecimal: applied to negative number"
  | otherwise = fromString (showHex (toInteger n) "")

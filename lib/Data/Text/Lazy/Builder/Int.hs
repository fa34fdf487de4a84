module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Internal.Builder
import Numeric (showHex)

decimal, hexadecimal :: Integral a => a -> Builder
decimal n = if toInteger small == toInteger n then fromInt small else fromString (show (toInteger n))
  where
    small = fromIntegral n
{-# INLINE decimal #-}
hexadecimal n
  | n < 0 = errorWithoutStackTrace "Data.Text.Lazy.Builder.Int.hexadecimal: applied to negative number"
  | otherwise = fromString (showHex (toInteger n) "")

module Data.Text.Internal.Encoding.Utf16 (chr2, validate1, validate2) where

import Data.Word (Word16)
import GHC.Base (unsafeChr)

chr2 :: Word16 -> Word16 -> Char
chr2 high low =
  unsafeChr (0x10000 + (fromIntegral high - 0xD800) * 1024 + fromIntegral low - 0xDC00)
{-# INLINE chr2 #-}

validate1 :: Word16 -> Bool
validate1 unit = unit < 0xD800 || unit > 0xDFFF
{-# INLINE validate1 #-}

validate2 :: Word16 -> Word16 -> Bool
validate2 high low = high >= 0xD800 && high < 0xDC00 && low >= 0xDC00 && low <= 0xDFFF

module Data.Text.Internal.Unsafe.Char (ord, unsafeChr, unsafeChr8, unsafeChr32, unsafeWrite) where

import Control.Monad.ST (ST)
import qualified Data.Text.Array as A
import Data.Text.Type (width, writeUnits)
import Data.Word (Word16, Word32, Word8)
import GHC.Base (ord)
import qualified GHC.Base as Base

unsafeChr :: Word16 -> Char
unsafeChr = Base.unsafeChr . fromIntegral

unsafeChr8 :: Word8 -> Char
unsafeChr8 = Base.unsafeChr . fromIntegral

unsafeChr32 :: Word32 -> Char
unsafeChr32 = Base.unsafeChr . fromIntegral

-- | Gives the number of units that it wrote.
unsafeWrite :: A.MArray s -> Int -> Char -> ST s Int
unsafeWrite array i c = width c <$ writeUnits (\j -> A.unsafeWrite array (i + j)) c
{-# INLINE unsafeWrite #-}

{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | Kerr's sized types are newtypes, so patterns stand in for GHC's constructors.
module GHC.Word
  ( Word (..), Word8 (W8#), Word16 (W16#), Word32 (W32#), Word64 (W64#)
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Word
import Kerr.Prim (Word#)
import Kerr.Types (Word (..))

pattern W8# :: Word# -> Word8
pattern W8# x <- (fromIntegral -> W# x) where
  W8# x = fromIntegral (W# x)
{-# COMPLETE W8# #-}

pattern W16# :: Word# -> Word16
pattern W16# x <- (fromIntegral -> W# x) where
  W16# x = fromIntegral (W# x)
{-# COMPLETE W16# #-}

pattern W32# :: Word# -> Word32
pattern W32# x <- (fromIntegral -> W# x) where
  W32# x = fromIntegral (W# x)
{-# COMPLETE W32# #-}

pattern W64# :: Word# -> Word64
pattern W64# x <- (fromIntegral -> W# x) where
  W64# x = fromIntegral (W# x)
{-# COMPLETE W64# #-}

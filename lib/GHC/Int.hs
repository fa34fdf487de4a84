{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | Kerr's sized types are newtypes, so patterns stand in for GHC's constructors.
module GHC.Int
  ( Int (..), Int8 (I8#), Int16 (I16#), Int32 (I32#), Int64 (I64#)
  ) where

import Data.Int
import Kerr.Prim (Int#)
import Kerr.Types (Int (..))

pattern I8# :: Int# -> Int8
pattern I8# x <- (fromIntegral -> I# x) where
  I8# x = fromIntegral (I# x)
{-# COMPLETE I8# #-}

pattern I16# :: Int# -> Int16
pattern I16# x <- (fromIntegral -> I# x) where
  I16# x = fromIntegral (I# x)
{-# COMPLETE I16# #-}

pattern I32# :: Int# -> Int32
pattern I32# x <- (fromIntegral -> I# x) where
  I32# x = fromIntegral (I# x)
{-# COMPLETE I32# #-}

pattern I64# :: Int# -> Int64
pattern I64# x <- (fromIntegral -> I# x) where
  I64# x = fromIntegral (I# x)
{-# COMPLETE I64# #-}

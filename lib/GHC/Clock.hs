{-# LANGUAGE MagicHash, UnboxedTuples #-}

module GHC.Clock (getMonotonicTime, getMonotonicTimeNSec) where

import Data.Word (Word64)
import Kerr.IO (intEffect)
import Kerr.Prim

foreign import prim "monotonic_nanoseconds" monotonicNanoseconds#
  :: State# RealWorld -> (# State# RealWorld, Int# #)

-- | In seconds.
getMonotonicTime :: IO Double
getMonotonicTime = (\time -> fromIntegral time / 1e9) <$> getMonotonicTimeNSec

getMonotonicTimeNSec :: IO Word64
getMonotonicTimeNSec = fromIntegral <$> intEffect (\s -> monotonicNanoseconds# s)

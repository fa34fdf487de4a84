{-# LANGUAGE MagicHash, UnboxedTuples #-}

module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Kerr.IO (intEffect)
import Kerr.Prim

foreign import prim "cpu_nanoseconds" cpuNanoseconds#
  :: State# RealWorld -> (# State# RealWorld, Int# #)

-- | In picoseconds.
getCPUTime :: IO Integer
getCPUTime = (\time -> toInteger time * cpuTimePrecision) <$> intEffect (\s -> cpuNanoseconds# s)

cpuTimePrecision :: Integer
cpuTimePrecision = 1000

{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | The common operations on unboxed values.
module GHC.Prim (module Kerr.Prim, module Exported, module GHC.Prim) where

import Kerr.Prim hiding (BigNat#, addOverflows#, byteAt#, ceilDouble#, floorDouble#, oneShot, pseq,
  rintDouble#, subOverflows#, unsafeCoerce, utf8Char#, utf8Next#)
import qualified Kerr.Prim as Prim
import Kerr.Prim.Addr as Exported
import Kerr.Prim.Array as Exported hiding (swapMutVarIf#)
import Kerr.Prim.Atomic as Exported
  hiding (firstField, installLazily, swapElementIf#, swapOutcome, swapSmallElementIf#)
import Kerr.Prim.Boxed as Exported
import Kerr.Prim.Bytes as Exported
import Kerr.Prim.Control as Exported (MVar#, ThreadId#, delay#, fork#, forkOn#, myThreadId#,
  newMVar#, par#, putMVar#, readMVar#, sameMVar#, seq#, takeMVar#,
  tryPutMVar#, tryReadMVar#, tryTakeMVar#, yield#)
import Kerr.Prim.Weak as Exported
  hiding (mkWeakMVar#, mkWeakMutVar#, mkWeakMutVarNoFinalizer#, mkWeakThread#)

foreign import prim "total int_and" and# :: Word# -> Word# -> Word#
foreign import prim "total int_or" or# :: Word# -> Word# -> Word#
foreign import prim "total int_xor" xor# :: Word# -> Word# -> Word#

foreign import prim "total int_shl" uncheckedShiftL# :: Word# -> Int# -> Word#
foreign import prim "total int_shr" uncheckedShiftRL# :: Word# -> Int# -> Word#

foreign import prim "total int_ne" neWord# :: Word# -> Word# -> Int#

foreign import prim "total int_eq" eqChar# :: Char# -> Char# -> Int#
foreign import prim "total int_ne" neChar# :: Char# -> Char# -> Int#
foreign import prim "total int_lt" ltChar# :: Char# -> Char# -> Int#
foreign import prim "total int_le" leChar# :: Char# -> Char# -> Int#
foreign import prim "total int_gt" gtChar# :: Char# -> Char# -> Int#
foreign import prim "total int_ge" geChar# :: Char# -> Char# -> Int#

foreign import prim "total double_eq" eqFloat# :: Float# -> Float# -> Int#
foreign import prim "total double_ne" neFloat# :: Float# -> Float# -> Int#
foreign import prim "total double_lt" ltFloat# :: Float# -> Float# -> Int#
foreign import prim "total double_le" leFloat# :: Float# -> Float# -> Int#
foreign import prim "total double_gt" gtFloat# :: Float# -> Float# -> Int#
foreign import prim "total double_ge" geFloat# :: Float# -> Float# -> Int#

foreign import prim "total double_to_int" float2Int# :: Float# -> Int#

gtWord#, geWord# :: Word# -> Word# -> Int#
gtWord# x y = ltWord# y x
geWord# x y = leWord# y x

not# :: Word# -> Word#
not# x = int2Word# (notI# (word2Int# x))

notI# :: Int# -> Int#
notI# x = xorI# x (negateInt# 1#)

quotRemInt#, addIntC#, subIntC# :: Int# -> Int# -> (# Int#, Int# #)
quotRemInt# x y = (# quotInt# x y, remInt# x y #)
addIntC# x y = (# x +# y, Prim.addOverflows# x y #)
subIntC# x y = (# x -# y, Prim.subOverflows# x y #)

narrow8Int#, narrow16Int#, narrow32Int# :: Int# -> Int#
narrow8Int# x = uncheckedIShiftRA# (uncheckedIShiftL# x 56#) 56#
narrow16Int# x = uncheckedIShiftRA# (uncheckedIShiftL# x 48#) 48#
narrow32Int# x = uncheckedIShiftRA# (uncheckedIShiftL# x 32#) 32#

narrow8Word#, narrow16Word#, narrow32Word# :: Word# -> Word#
narrow8Word# x = and# x 0xFF##
narrow16Word# x = and# x 0xFFFF##
narrow32Word# x = and# x 0xFFFFFFFF##

plusFloat#, minusFloat#, timesFloat#, divideFloat# :: Float# -> Float# -> Float#
plusFloat# x y = double2Float# (float2Double# x +## float2Double# y)
minusFloat# x y = double2Float# (float2Double# x -## float2Double# y)
timesFloat# x y = double2Float# (float2Double# x *## float2Double# y)
divideFloat# x y = double2Float# (float2Double# x /## float2Double# y)

sqrtFloat# :: Float# -> Float#
sqrtFloat# x = double2Float# (sqrtDouble# (float2Double# x))

isEmptyMVar# :: MVar# s a -> State# s -> (# State# s, Int# #)
isEmptyMVar# var s0 = case tryReadMVar# var s0 of (# s1, isFull, _ #) -> (# s1, 1# -# isFull #)

-- | No thunk is ever evaluated twice, so there is nothing to do.
noDuplicate# :: State# s -> State# s
noDuplicate# s = s

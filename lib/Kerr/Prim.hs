{-# LANGUAGE DataKinds, MagicHash, NoImplicitPrelude, RoleAnnotations, UnboxedTuples #-}

-- | The primitive types and the scalar primitives. The primitive NAME is the C function
-- kerr_prim_NAME of include/kerr/prims.h. Comparisons give 0 or 1.
module Kerr.Prim where

import Kerr.Kind

infixr 0 `seq`, `pseq`
infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##
infixl 6 +#, -#, +##, -##
infixl 7 *#, *##, /##

data Int# :: TYPE 'IntRep
data Word# :: TYPE 'WordRep
data Char# :: TYPE 'WordRep
data Addr# :: TYPE 'AddrRep
data Double# :: TYPE 'DoubleRep
data Float# :: TYPE 'FloatRep
data State# s :: TYPE ('TupleRep '[])
type role State# nominal
data RealWorld

-- | Names a type, and takes no space.
data Proxy# (a :: k) :: TYPE ('TupleRep '[])
type role Proxy# phantom

data Array# a :: Unlifted
data MutableArray# s a :: Unlifted
data ByteArray# :: Unlifted
data MutableByteArray# s :: Unlifted
data MutVar# s a :: Unlifted

-- | An integer, of either sign, that does not fit in an Int#.
data BigNat# :: Unlifted

-- Known to the compiler

foreign import prim "seq" seq :: a -> b -> b
foreign import prim "pseq" pseq :: a -> b -> b
-- The desugarer makes this one from the type of its result.
foreign import prim "tag_to_enum" tagToEnum# :: Int# -> a
foreign import prim "coerce" unsafeCoerce :: a -> b
foreign import prim "coerce" unsafeCoerce# :: a -> b
foreign import prim "coerce" coerce :: Coercible a b => a -> b
foreign import prim "real_world" realWorld# :: State# RealWorld
foreign import prim "real_world" proxy# :: forall k (a :: k). Proxy# a
foreign import prim "run_io" runRW# :: (State# RealWorld -> r) -> r
foreign import prim "one_shot" oneShot :: (a -> b) -> a -> b
foreign import prim "con_tag" dataToTag# :: a -> Int#

-- Conversions

foreign import prim "total identity" ord# :: Char# -> Int#
foreign import prim "total identity" chr# :: Int# -> Char#
foreign import prim "total identity" int2Word# :: Int# -> Word#
foreign import prim "total identity" word2Int# :: Word# -> Int#
foreign import prim "total identity" addr2Int# :: Addr# -> Int#
foreign import prim "total identity" int2Addr# :: Int# -> Addr#
foreign import prim "total int_to_double" int2Double# :: Int# -> Double#
foreign import prim "total word_to_double" word2Double# :: Word# -> Double#
foreign import prim "total double_to_int" double2Int# :: Double# -> Int#
foreign import prim "total int_to_float" int2Float# :: Int# -> Float#
foreign import prim "total double_to_float" double2Float# :: Double# -> Float#
foreign import prim "total float_to_double" float2Double# :: Float# -> Double#

-- Int#. A divisor is neither 0 nor, under minBound, -1. A shift is by 0 to 63.

foreign import prim "total int_add" (+#) :: Int# -> Int# -> Int#
foreign import prim "total int_sub" (-#) :: Int# -> Int# -> Int#
foreign import prim "total int_mul" (*#) :: Int# -> Int# -> Int#
foreign import prim "total int_negate" negateInt# :: Int# -> Int#
foreign import prim "int_quot" quotInt# :: Int# -> Int# -> Int#
foreign import prim "int_rem" remInt# :: Int# -> Int# -> Int#
foreign import prim "int_div" divInt# :: Int# -> Int# -> Int#
foreign import prim "int_mod" modInt# :: Int# -> Int# -> Int#
foreign import prim "total int_eq" (==#) :: Int# -> Int# -> Int#
foreign import prim "total int_ne" (/=#) :: Int# -> Int# -> Int#
foreign import prim "total int_lt" (<#) :: Int# -> Int# -> Int#
foreign import prim "total int_le" (<=#) :: Int# -> Int# -> Int#
foreign import prim "total int_gt" (>#) :: Int# -> Int# -> Int#
foreign import prim "total int_ge" (>=#) :: Int# -> Int# -> Int#
foreign import prim "total int_and" andI# :: Int# -> Int# -> Int#
foreign import prim "total int_or" orI# :: Int# -> Int# -> Int#
foreign import prim "total int_xor" xorI# :: Int# -> Int# -> Int#
foreign import prim "total int_shl" uncheckedIShiftL# :: Int# -> Int# -> Int#
foreign import prim "total int_sar" uncheckedIShiftRA# :: Int# -> Int# -> Int#
foreign import prim "total int_shr" uncheckedIShiftRL# :: Int# -> Int# -> Int#
foreign import prim "total int_add_overflows" addOverflows# :: Int# -> Int# -> Int#
foreign import prim "total int_sub_overflows" subOverflows# :: Int# -> Int# -> Int#
foreign import prim "total int_mul_overflows" mulIntMayOflo# :: Int# -> Int# -> Int#

-- Word#

foreign import prim "total int_add" plusWord# :: Word# -> Word# -> Word#
foreign import prim "total int_sub" minusWord# :: Word# -> Word# -> Word#
foreign import prim "total int_mul" timesWord# :: Word# -> Word# -> Word#
foreign import prim "word_quot" quotWord# :: Word# -> Word# -> Word#
foreign import prim "word_rem" remWord# :: Word# -> Word# -> Word#
foreign import prim "total int_eq" eqWord# :: Word# -> Word# -> Int#
foreign import prim "total word_lt" ltWord# :: Word# -> Word# -> Int#
foreign import prim "total word_le" leWord# :: Word# -> Word# -> Int#
foreign import prim "total word_pop_count" popCnt# :: Word# -> Word#
foreign import prim "total word_leading_zeros" clz# :: Word# -> Word#
foreign import prim "total word_trailing_zeros" ctz# :: Word# -> Word#

-- Double#

foreign import prim "total double_add" (+##) :: Double# -> Double# -> Double#
foreign import prim "total double_sub" (-##) :: Double# -> Double# -> Double#
foreign import prim "total double_mul" (*##) :: Double# -> Double# -> Double#
foreign import prim "total double_div" (/##) :: Double# -> Double# -> Double#
foreign import prim "total double_negate" negateDouble# :: Double# -> Double#
foreign import prim "total double_abs" fabsDouble# :: Double# -> Double#
foreign import prim "total double_eq" (==##) :: Double# -> Double# -> Int#
foreign import prim "total double_ne" (/=##) :: Double# -> Double# -> Int#
foreign import prim "total double_lt" (<##) :: Double# -> Double# -> Int#
foreign import prim "total double_le" (<=##) :: Double# -> Double# -> Int#
foreign import prim "total double_gt" (>##) :: Double# -> Double# -> Int#
foreign import prim "total double_ge" (>=##) :: Double# -> Double# -> Int#
foreign import prim "double_pow" (**##) :: Double# -> Double# -> Double#
foreign import prim "double_sqrt" sqrtDouble# :: Double# -> Double#
foreign import prim "double_exp" expDouble# :: Double# -> Double#
foreign import prim "double_expm1" expm1Double# :: Double# -> Double#
foreign import prim "double_log" logDouble# :: Double# -> Double#
foreign import prim "double_log1p" log1pDouble# :: Double# -> Double#
foreign import prim "double_sin" sinDouble# :: Double# -> Double#
foreign import prim "double_cos" cosDouble# :: Double# -> Double#
foreign import prim "double_tan" tanDouble# :: Double# -> Double#
foreign import prim "double_asin" asinDouble# :: Double# -> Double#
foreign import prim "double_acos" acosDouble# :: Double# -> Double#
foreign import prim "double_atan" atanDouble# :: Double# -> Double#
foreign import prim "double_sinh" sinhDouble# :: Double# -> Double#
foreign import prim "double_cosh" coshDouble# :: Double# -> Double#
foreign import prim "double_tanh" tanhDouble# :: Double# -> Double#
foreign import prim "double_asinh" asinhDouble# :: Double# -> Double#
foreign import prim "double_acosh" acoshDouble# :: Double# -> Double#
foreign import prim "double_atanh" atanhDouble# :: Double# -> Double#
foreign import prim "double_floor" floorDouble# :: Double# -> Double#
foreign import prim "double_ceil" ceilDouble# :: Double# -> Double#
foreign import prim "double_rint" rintDouble# :: Double# -> Double#

-- Float#

foreign import prim "total float_negate" negateFloat# :: Float# -> Float#
foreign import prim "total float_abs" fabsFloat# :: Float# -> Float#
foreign import prim "float_pow" powerFloat# :: Float# -> Float# -> Float#
foreign import prim "float_exp" expFloat# :: Float# -> Float#
foreign import prim "float_expm1" expm1Float# :: Float# -> Float#
foreign import prim "float_log" logFloat# :: Float# -> Float#
foreign import prim "float_log1p" log1pFloat# :: Float# -> Float#
foreign import prim "float_sin" sinFloat# :: Float# -> Float#
foreign import prim "float_cos" cosFloat# :: Float# -> Float#
foreign import prim "float_tan" tanFloat# :: Float# -> Float#
foreign import prim "float_asin" asinFloat# :: Float# -> Float#
foreign import prim "float_acos" acosFloat# :: Float# -> Float#
foreign import prim "float_atan" atanFloat# :: Float# -> Float#
foreign import prim "float_sinh" sinhFloat# :: Float# -> Float#
foreign import prim "float_cosh" coshFloat# :: Float# -> Float#
foreign import prim "float_tanh" tanhFloat# :: Float# -> Float#
foreign import prim "float_asinh" asinhFloat# :: Float# -> Float#
foreign import prim "float_acosh" acoshFloat# :: Float# -> Float#
foreign import prim "float_atanh" atanhFloat# :: Float# -> Float#

-- C strings that are never freed. They are UTF-8, with NUL written as C0 80. A byte that is
-- not UTF-8 decodes to U+DC00 plus its value, so that a file name survives a round trip.

foreign import prim "byte_at" byteAt# :: Addr# -> Int#
foreign import prim "utf8_char" utf8Char# :: Addr# -> Char#
foreign import prim "utf8_next" utf8Next# :: Addr# -> Addr#
foreign import prim "total int_add" plusAddr# :: Addr# -> Int# -> Addr#

-- Buffers of code points, which carry text to and from C. The size is in bytes.

foreign import prim "block new_byte_array" newByteArray#
  :: Int# -> State# s -> (# State# s, MutableByteArray# s #)
foreign import prim "read_word32" readWideCharArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "write_int32" writeWideCharArray#
  :: MutableByteArray# s -> Int# -> Char# -> State# s -> State# s
foreign import prim "copy_bytes" copyMutableByteArray#
  :: MutableByteArray# s -> Int# -> MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

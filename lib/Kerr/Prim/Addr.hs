{-# LANGUAGE DataKinds, NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Primitives on addresses and stable pointers. An index counts elements.
module Kerr.Prim.Addr where

import Kerr.Kind
import Kerr.Prim

data StablePtr# a :: TYPE 'AddrRep

foreign import prim "total int_sub" minusAddr# :: Addr# -> Addr# -> Int#
foreign import prim "word_rem" remAddr# :: Addr# -> Int# -> Int#
foreign import prim "total int_eq" eqAddr# :: Addr# -> Addr# -> Int#
foreign import prim "total int_ne" neAddr# :: Addr# -> Addr# -> Int#
foreign import prim "total word_lt" ltAddr# :: Addr# -> Addr# -> Int#
foreign import prim "total word_le" leAddr# :: Addr# -> Addr# -> Int#
foreign import prim "total null_address" nullAddr# :: Addr#

gtAddr#, geAddr# :: Addr# -> Addr# -> Int#
gtAddr# a b = ltAddr# b a
geAddr# a b = leAddr# b a

-- | The array must be pinned, and the address is good only while the array is alive.
foreign import prim "byte_array_contents" byteArrayContents# :: ByteArray# -> Addr#
foreign import prim "byte_array_contents" mutableByteArrayContents# :: MutableByteArray# s -> Addr#

-- | Keeps an object alive while an action runs, even one that never returns.
foreign import prim "block keep_alive" keepAlive#
  :: a -> State# RealWorld -> (State# RealWorld -> (# State# RealWorld, b #))
  -> (# State# RealWorld, b #)

foreign import prim "worker make_stable_ptr" makeStablePtr#
  :: a -> State# RealWorld -> (# State# RealWorld, StablePtr# a #)
foreign import prim "deref_stable_ptr" deRefStablePtr#
  :: StablePtr# a -> State# RealWorld -> (# State# RealWorld, a #)
foreign import prim "free_stable_ptr" freeStablePtr#
  :: StablePtr# a -> State# RealWorld -> State# RealWorld
foreign import prim "total int_eq" eqStablePtr# :: StablePtr# a -> StablePtr# a -> Int#

foreign import prim "peek_word8" indexCharOffAddr# :: Addr# -> Int# -> Char#
foreign import prim "peek_word8" readCharOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "poke_word8" writeCharOffAddr#
  :: Addr# -> Int# -> Char# -> State# s -> State# s

foreign import prim "peek_word32" indexWideCharOffAddr# :: Addr# -> Int# -> Char#
foreign import prim "peek_word32" readWideCharOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "poke_word32" writeWideCharOffAddr#
  :: Addr# -> Int# -> Char# -> State# s -> State# s

foreign import prim "peek_int64" indexIntOffAddr# :: Addr# -> Int# -> Int#
foreign import prim "peek_int64" readIntOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "poke_int64" writeIntOffAddr#
  :: Addr# -> Int# -> Int# -> State# s -> State# s

foreign import prim "peek_int64" indexWordOffAddr# :: Addr# -> Int# -> Word#
foreign import prim "peek_int64" readWordOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "poke_int64" writeWordOffAddr#
  :: Addr# -> Int# -> Word# -> State# s -> State# s

foreign import prim "peek_double" indexDoubleOffAddr# :: Addr# -> Int# -> Double#
foreign import prim "peek_double" readDoubleOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Double# #)
foreign import prim "poke_double" writeDoubleOffAddr#
  :: Addr# -> Int# -> Double# -> State# s -> State# s

foreign import prim "peek_float" indexFloatOffAddr# :: Addr# -> Int# -> Float#
foreign import prim "peek_float" readFloatOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Float# #)
foreign import prim "poke_float" writeFloatOffAddr#
  :: Addr# -> Int# -> Float# -> State# s -> State# s

foreign import prim "peek_int64" indexAddrOffAddr# :: Addr# -> Int# -> Addr#
foreign import prim "peek_int64" readAddrOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Addr# #)
foreign import prim "poke_int64" writeAddrOffAddr#
  :: Addr# -> Int# -> Addr# -> State# s -> State# s

foreign import prim "peek_int64" indexStablePtrOffAddr# :: Addr# -> Int# -> StablePtr# a
foreign import prim "peek_int64" readStablePtrOffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, StablePtr# a #)
foreign import prim "poke_int64" writeStablePtrOffAddr#
  :: Addr# -> Int# -> StablePtr# a -> State# s -> State# s

foreign import prim "peek_int8" indexInt8OffAddr# :: Addr# -> Int# -> Int#
foreign import prim "peek_int8" readInt8OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "poke_int8" writeInt8OffAddr#
  :: Addr# -> Int# -> Int# -> State# s -> State# s

foreign import prim "peek_int16" indexInt16OffAddr# :: Addr# -> Int# -> Int#
foreign import prim "peek_int16" readInt16OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "poke_int16" writeInt16OffAddr#
  :: Addr# -> Int# -> Int# -> State# s -> State# s

foreign import prim "peek_int32" indexInt32OffAddr# :: Addr# -> Int# -> Int#
foreign import prim "peek_int32" readInt32OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "poke_int32" writeInt32OffAddr#
  :: Addr# -> Int# -> Int# -> State# s -> State# s

foreign import prim "peek_int64" indexInt64OffAddr# :: Addr# -> Int# -> Int#
foreign import prim "peek_int64" readInt64OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "poke_int64" writeInt64OffAddr#
  :: Addr# -> Int# -> Int# -> State# s -> State# s

foreign import prim "peek_word8" indexWord8OffAddr# :: Addr# -> Int# -> Word#
foreign import prim "peek_word8" readWord8OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "poke_word8" writeWord8OffAddr#
  :: Addr# -> Int# -> Word# -> State# s -> State# s

foreign import prim "peek_word16" indexWord16OffAddr# :: Addr# -> Int# -> Word#
foreign import prim "peek_word16" readWord16OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "poke_word16" writeWord16OffAddr#
  :: Addr# -> Int# -> Word# -> State# s -> State# s

foreign import prim "peek_word32" indexWord32OffAddr# :: Addr# -> Int# -> Word#
foreign import prim "peek_word32" readWord32OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "poke_word32" writeWord32OffAddr#
  :: Addr# -> Int# -> Word# -> State# s -> State# s

foreign import prim "peek_int64" indexWord64OffAddr# :: Addr# -> Int# -> Word#
foreign import prim "peek_int64" readWord64OffAddr#
  :: Addr# -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "poke_int64" writeWord64OffAddr#
  :: Addr# -> Int# -> Word# -> State# s -> State# s

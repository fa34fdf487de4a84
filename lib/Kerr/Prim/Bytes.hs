{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The rest of GHC's operations on byte arrays. Nothing here checks an index.
module Kerr.Prim.Bytes where

import Kerr.Prim
import Kerr.Prim.Addr (StablePtr#)
import Kerr.Prim.Array

foreign import prim "compare_bytes" compareByteArrays#
  :: ByteArray# -> Int# -> ByteArray# -> Int# -> Int# -> Int#
foreign import prim "copy_bytes_out" copyByteArrayToAddr#
  :: ByteArray# -> Int# -> Addr# -> Int# -> State# s -> State# s
foreign import prim "copy_bytes_out" copyMutableByteArrayToAddr#
  :: MutableByteArray# s -> Int# -> Addr# -> Int# -> State# s -> State# s
foreign import prim "copy_bytes_in" copyAddrToByteArray#
  :: Addr# -> MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

-- | Shrinks an array in place, or copies it to a longer one.
resizeMutableByteArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, MutableByteArray# s #)
resizeMutableByteArray# bytes size s0 = case getSizeofMutableByteArray# bytes s0 of
  (# s1, old #) -> case size <=# old of
    1# -> case shrinkMutableByteArray# bytes size s1 of s2 -> (# s2, bytes #)
    _ -> case newByteArray# size s1 of
      (# s2, longer #) -> case copyMutableByteArray# bytes 0# longer 0# old s2 of
        s3 -> (# s3, longer #)

-- The index of these counts elements.

foreign import prim "read_word8" indexCharArray# :: ByteArray# -> Int# -> Char#
foreign import prim "read_word8" readCharArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "write_word8" writeCharArray#
  :: MutableByteArray# s -> Int# -> Char# -> State# s -> State# s

foreign import prim "read_int64" indexInt64Array# :: ByteArray# -> Int# -> Int#
foreign import prim "read_int64" readInt64Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_int64" writeInt64Array#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_int64" indexWord64Array# :: ByteArray# -> Int# -> Word#
foreign import prim "read_int64" readWord64Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_int64" writeWord64Array#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_int64" indexAddrArray# :: ByteArray# -> Int# -> Addr#
foreign import prim "read_int64" readAddrArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Addr# #)
foreign import prim "write_int64" writeAddrArray#
  :: MutableByteArray# s -> Int# -> Addr# -> State# s -> State# s

foreign import prim "read_int64" indexStablePtrArray# :: ByteArray# -> Int# -> StablePtr# a
foreign import prim "read_int64" readStablePtrArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, StablePtr# a #)
foreign import prim "write_int64" writeStablePtrArray#
  :: MutableByteArray# s -> Int# -> StablePtr# a -> State# s -> State# s

-- The index of these counts bytes.

foreign import prim "read_word8" indexWord8ArrayAsChar# :: ByteArray# -> Int# -> Char#
foreign import prim "read_word8" readWord8ArrayAsChar#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "write_word8" writeWord8ArrayAsChar#
  :: MutableByteArray# s -> Int# -> Char# -> State# s -> State# s

foreign import prim "read_unaligned_word32" indexWord8ArrayAsWideChar#
  :: ByteArray# -> Int# -> Char#
foreign import prim "read_unaligned_word32" readWord8ArrayAsWideChar#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Char# #)
foreign import prim "write_unaligned_word32" writeWord8ArrayAsWideChar#
  :: MutableByteArray# s -> Int# -> Char# -> State# s -> State# s

foreign import prim "read_unaligned_int16" indexWord8ArrayAsInt16# :: ByteArray# -> Int# -> Int#
foreign import prim "read_unaligned_int16" readWord8ArrayAsInt16#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_unaligned_int16" writeWord8ArrayAsInt16#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_unaligned_int32" indexWord8ArrayAsInt32# :: ByteArray# -> Int# -> Int#
foreign import prim "read_unaligned_int32" readWord8ArrayAsInt32#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_unaligned_int32" writeWord8ArrayAsInt32#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsInt64# :: ByteArray# -> Int# -> Int#
foreign import prim "read_unaligned_int64" readWord8ArrayAsInt64#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsInt64#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsInt# :: ByteArray# -> Int# -> Int#
foreign import prim "read_unaligned_int64" readWord8ArrayAsInt#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsInt#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_unaligned_word16" indexWord8ArrayAsWord16# :: ByteArray# -> Int# -> Word#
foreign import prim "read_unaligned_word16" readWord8ArrayAsWord16#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_unaligned_word16" writeWord8ArrayAsWord16#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_unaligned_word32" indexWord8ArrayAsWord32# :: ByteArray# -> Int# -> Word#
foreign import prim "read_unaligned_word32" readWord8ArrayAsWord32#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_unaligned_word32" writeWord8ArrayAsWord32#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsWord64# :: ByteArray# -> Int# -> Word#
foreign import prim "read_unaligned_int64" readWord8ArrayAsWord64#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsWord64#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsWord# :: ByteArray# -> Int# -> Word#
foreign import prim "read_unaligned_int64" readWord8ArrayAsWord#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsWord#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_unaligned_float" indexWord8ArrayAsFloat# :: ByteArray# -> Int# -> Float#
foreign import prim "read_unaligned_float" readWord8ArrayAsFloat#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Float# #)
foreign import prim "write_unaligned_float" writeWord8ArrayAsFloat#
  :: MutableByteArray# s -> Int# -> Float# -> State# s -> State# s

foreign import prim "read_unaligned_double" indexWord8ArrayAsDouble#
  :: ByteArray# -> Int# -> Double#
foreign import prim "read_unaligned_double" readWord8ArrayAsDouble#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Double# #)
foreign import prim "write_unaligned_double" writeWord8ArrayAsDouble#
  :: MutableByteArray# s -> Int# -> Double# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsAddr# :: ByteArray# -> Int# -> Addr#
foreign import prim "read_unaligned_int64" readWord8ArrayAsAddr#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Addr# #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsAddr#
  :: MutableByteArray# s -> Int# -> Addr# -> State# s -> State# s

foreign import prim "read_unaligned_int64" indexWord8ArrayAsStablePtr#
  :: ByteArray# -> Int# -> StablePtr# a
foreign import prim "read_unaligned_int64" readWord8ArrayAsStablePtr#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, StablePtr# a #)
foreign import prim "write_unaligned_int64" writeWord8ArrayAsStablePtr#
  :: MutableByteArray# s -> Int# -> StablePtr# a -> State# s -> State# s

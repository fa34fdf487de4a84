{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Primitives on boxed arrays, byte arrays and mutable variables. None checks an index.
-- Indices count elements; the sizes and copies of byte arrays count bytes.
module Kerr.Prim.Array where

import Kerr.Prim

-- Boxed arrays

foreign import prim "block new_array" newArray#
  :: Int# -> a -> State# s -> (# State# s, MutableArray# s a #)
foreign import prim "read_array" readArray#
  :: MutableArray# s a -> Int# -> State# s -> (# State# s, a #)
foreign import prim "worker write_array" writeArray#
  :: MutableArray# s a -> Int# -> a -> State# s -> State# s
foreign import prim "read_array" indexArray# :: Array# a -> Int# -> (# a #)
foreign import prim "total array_size" sizeofArray# :: Array# a -> Int#
foreign import prim "total array_size" sizeofMutableArray# :: MutableArray# s a -> Int#
foreign import prim "same_object" unsafeFreezeArray#
  :: MutableArray# s a -> State# s -> (# State# s, Array# a #)
foreign import prim "same_object" unsafeThawArray#
  :: Array# a -> State# s -> (# State# s, MutableArray# s a #)
foreign import prim "worker copy_array" copyArray#
  :: Array# a -> Int# -> MutableArray# s a -> Int# -> Int# -> State# s -> State# s
foreign import prim "worker copy_array" copyMutableArray#
  :: MutableArray# s a -> Int# -> MutableArray# s a -> Int# -> Int# -> State# s -> State# s
foreign import prim "total is_same_object" sameMutableArray#
  :: MutableArray# s a -> MutableArray# s a -> Int#

-- Mutable variables

foreign import prim "block new_mut_var" newMutVar# :: a -> State# s -> (# State# s, MutVar# s a #)
foreign import prim "read_mut_var" readMutVar# :: MutVar# s a -> State# s -> (# State# s, a #)
foreign import prim "worker write_mut_var" writeMutVar# :: MutVar# s a -> a -> State# s -> State# s
foreign import prim "total is_same_object" sameMutVar# :: MutVar# s a -> MutVar# s a -> Int#

-- | Stores the second value if the variable still holds the first, and then gives 1.
foreign import prim "worker swap_mut_var_if" swapMutVarIf#
  :: MutVar# s a -> a -> a -> State# s -> (# State# s, Int# #)

-- Byte arrays. Kerr.Prim has newByteArray#, whose bytes start with no particular value.

-- | These never move, and are aligned to at least 16 bytes.
foreign import prim "block new_pinned_bytes" newPinnedByteArray#
  :: Int# -> State# s -> (# State# s, MutableByteArray# s #)
foreign import prim "block new_aligned_bytes" newAlignedPinnedByteArray#
  :: Int# -> Int# -> State# s -> (# State# s, MutableByteArray# s #)
foreign import prim "worker is_pinned" isByteArrayPinned# :: ByteArray# -> Int#
foreign import prim "worker is_pinned" isMutableByteArrayPinned# :: MutableByteArray# s -> Int#

foreign import prim "shrink_vector" shrinkMutableByteArray#
  :: MutableByteArray# s -> Int# -> State# s -> State# s
foreign import prim "byte_array_size" getSizeofMutableByteArray#
  :: MutableByteArray# s -> State# s -> (# State# s, Int# #)
foreign import prim "total byte_array_size" sizeofByteArray# :: ByteArray# -> Int#
foreign import prim "total byte_array_size" sizeofMutableByteArray# :: MutableByteArray# s -> Int#
foreign import prim "same_object" unsafeFreezeByteArray#
  :: MutableByteArray# s -> State# s -> (# State# s, ByteArray# #)
foreign import prim "same_object" unsafeThawByteArray#
  :: ByteArray# -> State# s -> (# State# s, MutableByteArray# s #)
foreign import prim "copy_bytes" copyByteArray#
  :: ByteArray# -> Int# -> MutableByteArray# s -> Int# -> Int# -> State# s -> State# s
foreign import prim "set_bytes" setByteArray#
  :: MutableByteArray# s -> Int# -> Int# -> Int# -> State# s -> State# s
foreign import prim "total is_same_object" sameMutableByteArray#
  :: MutableByteArray# s -> MutableByteArray# s -> Int#
foreign import prim "read_word32" indexWideCharArray# :: ByteArray# -> Int# -> Char#

foreign import prim "read_int64" indexIntArray# :: ByteArray# -> Int# -> Int#
foreign import prim "read_int64" readIntArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_int64" writeIntArray#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_int64" indexWordArray# :: ByteArray# -> Int# -> Word#
foreign import prim "read_int64" readWordArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_int64" writeWordArray#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_double" indexDoubleArray# :: ByteArray# -> Int# -> Double#
foreign import prim "read_double" readDoubleArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Double# #)
foreign import prim "write_double" writeDoubleArray#
  :: MutableByteArray# s -> Int# -> Double# -> State# s -> State# s

foreign import prim "read_float" indexFloatArray# :: ByteArray# -> Int# -> Float#
foreign import prim "read_float" readFloatArray#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Float# #)
foreign import prim "write_float" writeFloatArray#
  :: MutableByteArray# s -> Int# -> Float# -> State# s -> State# s

foreign import prim "read_int8" indexInt8Array# :: ByteArray# -> Int# -> Int#
foreign import prim "read_int8" readInt8Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_int8" writeInt8Array#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_int16" indexInt16Array# :: ByteArray# -> Int# -> Int#
foreign import prim "read_int16" readInt16Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_int16" writeInt16Array#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_int32" indexInt32Array# :: ByteArray# -> Int# -> Int#
foreign import prim "read_int32" readInt32Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Int# #)
foreign import prim "write_int32" writeInt32Array#
  :: MutableByteArray# s -> Int# -> Int# -> State# s -> State# s

foreign import prim "read_word8" indexWord8Array# :: ByteArray# -> Int# -> Word#
foreign import prim "read_word8" readWord8Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_int8" writeWord8Array#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_word16" indexWord16Array# :: ByteArray# -> Int# -> Word#
foreign import prim "read_word16" readWord16Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_int16" writeWord16Array#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

foreign import prim "read_word32" indexWord32Array# :: ByteArray# -> Int# -> Word#
foreign import prim "read_word32" readWord32Array#
  :: MutableByteArray# s -> Int# -> State# s -> (# State# s, Word# #)
foreign import prim "write_int32" writeWord32Array#
  :: MutableByteArray# s -> Int# -> Word# -> State# s -> State# s

{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The rest of GHC's boxed arrays. A small array, or an array of arrays, is an ordinary array
-- under another name. Nothing here checks an index.
module Kerr.Prim.Boxed where

import Kerr.Kind (Unlifted)
import Kerr.Prim

data SmallArray# a :: Unlifted
data SmallMutableArray# s a :: Unlifted
data ArrayArray# :: Unlifted
data MutableArrayArray# s :: Unlifted

-- Copies of a slice, given by its start and its length

foreign import prim "block clone_array" cloneArray# :: Array# a -> Int# -> Int# -> Array# a
foreign import prim "block clone_array" cloneMutableArray#
  :: MutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, MutableArray# s a #)
foreign import prim "block clone_array" freezeArray#
  :: MutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, Array# a #)
foreign import prim "block clone_array" thawArray#
  :: Array# a -> Int# -> Int# -> State# s -> (# State# s, MutableArray# s a #)
foreign import prim "block clone_array" cloneSmallArray#
  :: SmallArray# a -> Int# -> Int# -> SmallArray# a
foreign import prim "block clone_array" cloneSmallMutableArray#
  :: SmallMutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, SmallMutableArray# s a #)
foreign import prim "block clone_array" freezeSmallArray#
  :: SmallMutableArray# s a -> Int# -> Int# -> State# s -> (# State# s, SmallArray# a #)
foreign import prim "block clone_array" thawSmallArray#
  :: SmallArray# a -> Int# -> Int# -> State# s -> (# State# s, SmallMutableArray# s a #)

-- Small arrays

foreign import prim "block new_array" newSmallArray#
  :: Int# -> a -> State# s -> (# State# s, SmallMutableArray# s a #)
foreign import prim "read_array" readSmallArray#
  :: SmallMutableArray# s a -> Int# -> State# s -> (# State# s, a #)
foreign import prim "worker write_array" writeSmallArray#
  :: SmallMutableArray# s a -> Int# -> a -> State# s -> State# s
foreign import prim "read_array" indexSmallArray# :: SmallArray# a -> Int# -> (# a #)
foreign import prim "total array_size" sizeofSmallArray# :: SmallArray# a -> Int#
foreign import prim "total array_size" sizeofSmallMutableArray# :: SmallMutableArray# s a -> Int#
foreign import prim "array_size" getSizeofSmallMutableArray#
  :: SmallMutableArray# s a -> State# s -> (# State# s, Int# #)
foreign import prim "shrink_vector" shrinkSmallMutableArray#
  :: SmallMutableArray# s a -> Int# -> State# s -> State# s
foreign import prim "same_object" unsafeFreezeSmallArray#
  :: SmallMutableArray# s a -> State# s -> (# State# s, SmallArray# a #)
foreign import prim "same_object" unsafeThawSmallArray#
  :: SmallArray# a -> State# s -> (# State# s, SmallMutableArray# s a #)
foreign import prim "worker copy_array" copySmallArray#
  :: SmallArray# a -> Int# -> SmallMutableArray# s a -> Int# -> Int# -> State# s -> State# s
foreign import prim "worker copy_array" copySmallMutableArray#
  :: SmallMutableArray# s a -> Int# -> SmallMutableArray# s a -> Int# -> Int#
  -> State# s -> State# s
foreign import prim "total is_same_object" sameSmallMutableArray#
  :: SmallMutableArray# s a -> SmallMutableArray# s a -> Int#

-- | Shrinks an array in place, or copies it to a longer one whose new elements are the filler.
resizeSmallMutableArray#
  :: SmallMutableArray# s a -> Int# -> a -> State# s -> (# State# s, SmallMutableArray# s a #)
resizeSmallMutableArray# array size filler s0 = case getSizeofSmallMutableArray# array s0 of
  (# s1, old #) -> case size <=# old of
    1# -> case shrinkSmallMutableArray# array size s1 of s2 -> (# s2, array #)
    _ -> case newSmallArray# size filler s1 of
      (# s2, longer #) -> case copySmallMutableArray# array 0# longer 0# old s2 of
        s3 -> (# s3, longer #)

-- Arrays of arrays. A new one's elements must be written before they are read.

foreign import prim "block new_array_of_arrays" newArrayArray#
  :: Int# -> State# s -> (# State# s, MutableArrayArray# s #)
foreign import prim "total array_size" sizeofArrayArray# :: ArrayArray# -> Int#
foreign import prim "total array_size" sizeofMutableArrayArray# :: MutableArrayArray# s -> Int#
foreign import prim "same_object" unsafeFreezeArrayArray#
  :: MutableArrayArray# s -> State# s -> (# State# s, ArrayArray# #)
foreign import prim "total is_same_object" sameMutableArrayArray#
  :: MutableArrayArray# s -> MutableArrayArray# s -> Int#
foreign import prim "worker copy_array" copyArrayArray#
  :: ArrayArray# -> Int# -> MutableArrayArray# s -> Int# -> Int# -> State# s -> State# s
foreign import prim "worker copy_array" copyMutableArrayArray#
  :: MutableArrayArray# s -> Int# -> MutableArrayArray# s -> Int# -> Int# -> State# s -> State# s
foreign import prim "read_array" indexByteArrayArray# :: ArrayArray# -> Int# -> ByteArray#
foreign import prim "read_array" indexArrayArrayArray# :: ArrayArray# -> Int# -> ArrayArray#
foreign import prim "read_array" readByteArrayArray#
  :: MutableArrayArray# s -> Int# -> State# s -> (# State# s, ByteArray# #)
foreign import prim "worker write_array" writeByteArrayArray#
  :: MutableArrayArray# s -> Int# -> ByteArray# -> State# s -> State# s
foreign import prim "read_array" readMutableByteArrayArray#
  :: MutableArrayArray# s -> Int# -> State# s -> (# State# s, MutableByteArray# s #)
foreign import prim "worker write_array" writeMutableByteArrayArray#
  :: MutableArrayArray# s -> Int# -> MutableByteArray# s -> State# s -> State# s
foreign import prim "read_array" readArrayArrayArray#
  :: MutableArrayArray# s -> Int# -> State# s -> (# State# s, ArrayArray# #)
foreign import prim "worker write_array" writeArrayArrayArray#
  :: MutableArrayArray# s -> Int# -> ArrayArray# -> State# s -> State# s
foreign import prim "read_array" readMutableArrayArrayArray#
  :: MutableArrayArray# s -> Int# -> State# s -> (# State# s, MutableArrayArray# s #)
foreign import prim "worker write_array" writeMutableArrayArrayArray#
  :: MutableArrayArray# s -> Int# -> MutableArrayArray# s -> State# s -> State# s

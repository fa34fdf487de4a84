{-# LANGUAGE MagicHash, UnboxedTuples, ScopedTypeVariables, RoleAnnotations #-}

-- | Unboxed arrays, apart from the classes through which users reach them.
module Data.Array.Packed where

import Data.Array.Element
import Kerr.Array (safeRangeSize)
import Kerr.Ix (Ix)
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.ST (ST (..))
import Kerr.Types (Int (..), isTrue#)

-- | The bounds, the number of elements, and the elements.
data UArray i e = UArray !i !i !Int ByteArray#
data STUArray s i e = STUArray !i !i !Int (MutableByteArray# s)

type role UArray nominal nominal
type role STUArray nominal nominal nominal

instance Eq (STUArray s i e) where
  STUArray _ _ _ a == STUArray _ _ _ b = isTrue# (sameMutableByteArray# a b)

-- | Every byte starts as zero.
newPacked :: forall s i e. (Ix i, Element e) => (i, i) -> ST s (STUArray s i e)
newPacked (low, high) = newZeroed low high size (byteCount (elementBits (undefined :: e)) size)
  where
    size = safeRangeSize (low, high)
{-# INLINE newPacked #-}

-- | Rounds up to whole words.
byteCount :: Int -> Int -> Int
byteCount bits size
  | size > (maxBound - 63) `quot` bits = errorWithoutStackTrace "Array size overflows"
  | otherwise = (size * bits + 63) `quot` 64 * 8

newZeroed :: i -> i -> Int -> Int -> ST s (STUArray s i e)
newZeroed low high size (I# count) = ST (\s -> case newByteArray# count s of
  (# s1, bytes #) -> case setByteArray# bytes 0# count 0# s1 of
    s2 -> (# s2, STUArray low high size bytes #))

readPacked :: Element e => STUArray s i e -> Int -> ST s e
readPacked (STUArray _ _ _ bytes) (I# offset) = readElement bytes offset
{-# INLINE readPacked #-}

writePacked :: Element e => STUArray s i e -> Int -> e -> ST s ()
writePacked (STUArray _ _ _ bytes) (I# offset) x = writeElement bytes offset x
{-# INLINE writePacked #-}

indexPacked :: Element e => UArray i e -> Int -> e
indexPacked (UArray _ _ _ bytes) (I# offset) = indexElement bytes offset
{-# INLINE indexPacked #-}

unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray (STUArray low high size bytes) = ST (\s ->
  case unsafeFreezeByteArray# bytes s of (# s', frozen #) -> (# s', UArray low high size frozen #))

unsafeThawSTUArray :: UArray i e -> ST s (STUArray s i e)
unsafeThawSTUArray (UArray low high size bytes) = ST (\s ->
  case unsafeThawByteArray# bytes s of (# s', thawed #) -> (# s', STUArray low high size thawed #))

thawSTUArray :: UArray i e -> ST s (STUArray s i e)
thawSTUArray (UArray low high size bytes) = ST (\s ->
  case newByteArray# (sizeofByteArray# bytes) s of
    (# s1, copy #) -> case copyByteArray# bytes 0# copy 0# (sizeofByteArray# bytes) s1 of
      s2 -> (# s2, STUArray low high size copy #))

-- | The same bytes as another type. The bounds do not change with the size of an element.
castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castSTUArray (STUArray low high size bytes) = return (STUArray low high size bytes)

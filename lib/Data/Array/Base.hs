-- | Every operation on arrays of any type, the unchecked ones included.
module Data.Array.Base
  ( module Data.Array.Base
  , IArray
      (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray)
  , MArray
      (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite)
  , UArray (..), STUArray (..), castSTUArray, thawSTUArray, unsafeFreezeSTUArray, unsafeThawSTUArray
  , safeIndex, safeRangeSize
  ) where

import Data.Array.Classes
import Data.Array.Convert
import Data.Array.Packed
import Kerr.Array (safeIndex, safeRangeSize)
import Kerr.Ix

infixl 9 !, //

-- Immutable arrays

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = unsafeArray limits (withOffsets limits pairs)
{-# INLINE array #-}

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits xs = unsafeArray limits (zip [0 .. safeRangeSize limits - 1] xs)
{-# INLINE listArray #-}

accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray f initial limits pairs = unsafeAccumArray f initial limits (withOffsets limits pairs)
{-# INLINE accumArray #-}

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
old // pairs = unsafeReplace old (withOffsets (bounds old) pairs)

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum f old pairs = unsafeAccum f old (withOffsets (bounds old) pairs)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
source ! i = unsafeAt source (safeIndex (bounds source) (numElements source) i)
{-# INLINE (!) #-}

indices :: (IArray a e, Ix i) => a i e -> [i]
indices source = range (bounds source)
{-# INLINE indices #-}

elems :: (IArray a e, Ix i) => a i e -> [e]
elems source = [unsafeAt source offset | offset <- [0 .. numElements source - 1]]
{-# INLINE elems #-}

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs source = zip (indices source) (elems source)
{-# INLINE assocs #-}

amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f source = unsafeArray (bounds source) [(offset, f x) | (offset, x) <- offsetPairs source]
{-# INLINE amap #-}

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f source = listArray limits [source ! f i | i <- range limits]

-- Mutable arrays

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits xs = newFromList limits xs

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray source i = checkedOffset source i >>= \offset -> unsafeRead source offset
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray target i x = checkedOffset target i >>= \offset -> unsafeWrite target offset x
{-# INLINE writeArray #-}

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems source = readAll source

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs source = getBounds source >>= \limits -> zip (range limits) <$> readAll source

mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapArray f source = getBounds source >>= \limits -> readAll source >>= newFromList limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f source = mapM (readArray source . f) (range limits) >>= newFromList limits

-- | The unsafe forms may share storage, so the mutable array must not change afterwards, and the
-- immutable one must not be used again.
freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze source = freezeWith Copied source
unsafeFreeze source = freezeWith Shared source

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw source = thawWith Copied source
unsafeThaw source = thawWith Shared source

module GHC.Arr
  ( Ix (..), Array (..), STArray (..), array, listArray, accumArray, (!), (//), accum, amap, ixmap
  , bounds, indices, elems, assocs, numElements, safeRangeSize, safeIndex, arrEleBottom
  , unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray
  , newSTArray, boundsSTArray, numElementsSTArray, readSTArray, writeSTArray
  , freezeSTArray, thawSTArray, unsafeReadSTArray, unsafeWriteSTArray
  , unsafeFreezeSTArray, unsafeThawSTArray
  , foldlElems, foldlElems', foldl1Elems, foldrElems, foldrElems', foldr1Elems
  ) where

import Data.Array.Classes (Sharing (Shared), thawBoxed)
import Data.Foldable
import Kerr.Array
import Kerr.Ix
import Kerr.ST

arrEleBottom :: a
arrEleBottom = missingElement

amap :: (a -> b) -> Array i a -> Array i b
amap = fmap

-- | Changes an array at offsets from 0, which are not checked.
atOffsets :: (STArray s i e -> Int -> a -> ST s ()) -> [(Int, a)] -> STArray s i e
  -> ST s (Array i e)
atOffsets write pairs target = mapM_ (uncurry (write target)) pairs >> unsafeFreezeSTArray target

unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> Array i e
unsafeArray limits pairs =
  runST (newSTArray limits missingElement >>= atOffsets unsafeWriteSTArray pairs)

unsafeReplace :: Array i e -> [(Int, e)] -> Array i e
unsafeReplace old pairs = runST (thawSTArray old >>= atOffsets unsafeWriteSTArray pairs)

unsafeAccum :: (e -> a -> e) -> Array i e -> [(Int, a)] -> Array i e
unsafeAccum f old pairs = runST (thawSTArray old >>= atOffsets (combineWith f) pairs)

unsafeAccumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(Int, a)] -> Array i e
unsafeAccumArray f initial limits pairs =
  runST (newSTArray limits initial >>= atOffsets (combineWith f) pairs)

boundsSTArray :: STArray s i e -> (i, i)
boundsSTArray (STArray low high _ _) = (low, high)

numElementsSTArray :: STArray s i e -> Int
numElementsSTArray (STArray _ _ size _) = size

readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray source@(STArray low high size _) i =
  unsafeReadSTArray source (safeIndex (low, high) size i)
{-# INLINE readSTArray #-}

writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray target@(STArray low high size _) i =
  unsafeWriteSTArray target (safeIndex (low, high) size i)
{-# INLINE writeSTArray #-}

unsafeThawSTArray :: Array i e -> ST s (STArray s i e)
unsafeThawSTArray = thawBoxed Shared

freezeSTArray :: STArray s i e -> ST s (Array i e)
freezeSTArray source = unsafeFreezeSTArray source >>= thawSTArray >>= unsafeFreezeSTArray

foldlElems, foldlElems' :: (b -> a -> b) -> b -> Array i a -> b
foldlElems = foldl
foldlElems' = foldl'

foldrElems, foldrElems' :: (a -> b -> b) -> b -> Array i a -> b
foldrElems = foldr
foldrElems' = foldr'

foldl1Elems, foldr1Elems :: (a -> a -> a) -> Array i a -> a
foldl1Elems = foldl1
foldr1Elems = foldr1

{-# LANGUAGE MagicHash, RankNTypes, UnboxedTuples, UnliftedFFITypes #-}

-- | Arrays of UTF-16 units. Nothing checks an index.
module Data.Text.Array
  ( Array (..), MArray (..), copyI, copyM, empty, equal, new, run, run2, toList, unsafeFreeze
  , unsafeIndex, unsafeWrite
  ) where

import Data.Word (Word16)
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.ST
import Kerr.Types (Int (..), Word (..))

data Array = Array {aBA :: ByteArray#}
data MArray s = MArray {maBA :: MutableByteArray# s}

foreign import ccall unsafe "kerr_text_compare"
  compareUnits :: ByteArray# -> Int -> ByteArray# -> Int -> Int -> Int

change :: (State# s -> State# s) -> ST s ()
change action = ST (\s -> case action s of s' -> (# s', () #))
{-# INLINE change #-}

new :: Int -> ST s (MArray s)
new size@(I# count)
  | size < 0 || size > maxBound `quot` 2 =
      errorWithoutStackTrace "Data.Text.Array.new: size overflow"
  | otherwise = ST (\s -> case newByteArray# (2# *# count) s of (# s', a #) -> (# s', MArray a #))
{-# INLINE new #-}

unsafeFreeze :: MArray s -> ST s Array
unsafeFreeze (MArray a) =
  ST (\s -> case unsafeFreezeByteArray# a s of (# s', frozen #) -> (# s', Array frozen #))
{-# INLINE unsafeFreeze #-}

run :: (forall s. ST s (MArray s)) -> Array
run fill = runST (fill >>= unsafeFreeze)

run2 :: (forall s. ST s (MArray s, a)) -> (Array, a)
run2 fill = runST (fill >>= \(a, result) -> unsafeFreeze a >>= \frozen -> return (frozen, result))

empty :: Array
empty = run (new 0)

unsafeIndex :: Array -> Int -> Word16
unsafeIndex (Array a) (I# i) = fromIntegral (W# (indexWord16Array# a i))
{-# INLINE unsafeIndex #-}

unsafeWrite :: MArray s -> Int -> Word16 -> ST s ()
unsafeWrite (MArray a) (I# i) unit = case fromIntegral unit of
  I# n -> change (\s -> writeInt16Array# a i n s)
{-# INLINE unsafeWrite #-}

toList :: Array -> Int -> Int -> [Word16]
toList a offset size = map (unsafeIndex a) [offset .. offset + size - 1]

equal :: Array -> Int -> Array -> Int -> Int -> Bool
equal (Array a) i (Array b) j size = compareUnits a i b j size == 0
{-# INLINE equal #-}

-- | The last argument is a size.
copyM :: MArray s -> Int -> MArray s -> Int -> Int -> ST s ()
copyM to i from j size = unsafeFreeze from >>= \frozen -> copyI to i frozen j (i + size)

-- | The last argument is where the copy ends in the target.
copyI :: MArray s -> Int -> Array -> Int -> Int -> ST s ()
copyI (MArray to) (I# i) (Array from) (I# j) (I# end)
  | I# end <= I# i = return ()
  | otherwise = change (\s -> copyByteArray# from (2# *# j) to (2# *# i) (2# *# (end -# i)) s)
{-# INLINE copyI #-}

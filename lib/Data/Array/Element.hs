{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | The element types of unboxed arrays, and how each is laid out in bytes.
module Data.Array.Element (Element (..)) where

import Data.Int
import Data.Word
import GHC.Ptr
import GHC.Stable
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.ST (ST (..))
import Kerr.Types (Char (..), Double (..), Float (..), Int (..), Word (..), isTrue#)

-- | Offsets count elements, and are not checked.
class Element e where
  -- | Ignores its argument.
  elementBits :: e -> Int
  indexElement :: ByteArray# -> Int# -> e
  readElement :: MutableByteArray# s -> Int# -> ST s e
  writeElement :: MutableByteArray# s -> Int# -> e -> ST s ()

written :: (State# s -> State# s) -> ST s ()
written write = ST (\s -> case write s of s' -> (# s', () #))
{-# INLINE written #-}

-- | A value that is built at once, so that reading leaves no thunk.
ready :: e -> ST s e
ready x = x `seq` return x
{-# INLINE ready #-}

-- Booleans are packed 64 to a word.

wordOf, bitOf :: Int# -> Int#
wordOf i = uncheckedIShiftRL# i 6#
bitOf i = uncheckedIShiftL# 1# (andI# i 63#)

instance Element Bool where
  elementBits _ = 1
  indexElement bytes i = isTrue# (andI# (indexIntArray# bytes (wordOf i)) (bitOf i) /=# 0#)
  readElement bytes i =
    readElement bytes (wordOf i) >>= \(I# word) -> ready (isTrue# (andI# word (bitOf i) /=# 0#))
  writeElement bytes i on = readElement bytes (wordOf i) >>= \(I# word) ->
    writeElement bytes (wordOf i) $
      if on then I# (orI# word (bitOf i)) else I# (andI# word (xorI# (bitOf i) (negateInt# 1#)))

instance Element Char where
  elementBits _ = 32
  indexElement bytes i = C# (indexWideCharArray# bytes i)
  readElement bytes i =
    ST (\s -> case readWideCharArray# bytes i s of (# s', x #) -> (# s', C# x #))
  writeElement bytes i (C# x) = written (\s -> writeWideCharArray# bytes i x s)

instance Element Int where
  elementBits _ = 64
  indexElement bytes i = I# (indexIntArray# bytes i)
  readElement bytes i =
    ST (\s -> case readIntArray# bytes i s of (# s', x #) -> (# s', I# x #))
  writeElement bytes i (I# x) = written (\s -> writeIntArray# bytes i x s)

instance Element Word where
  elementBits _ = 64
  indexElement bytes i = W# (indexWordArray# bytes i)
  readElement bytes i =
    ST (\s -> case readWordArray# bytes i s of (# s', x #) -> (# s', W# x #))
  writeElement bytes i (W# x) = written (\s -> writeWordArray# bytes i x s)

instance Element Double where
  elementBits _ = 64
  indexElement bytes i = D# (indexDoubleArray# bytes i)
  readElement bytes i =
    ST (\s -> case readDoubleArray# bytes i s of (# s', x #) -> (# s', D# x #))
  writeElement bytes i (D# x) = written (\s -> writeDoubleArray# bytes i x s)

instance Element Float where
  elementBits _ = 32
  indexElement bytes i = F# (indexFloatArray# bytes i)
  readElement bytes i =
    ST (\s -> case readFloatArray# bytes i s of (# s', x #) -> (# s', F# x #))
  writeElement bytes i (F# x) = written (\s -> writeFloatArray# bytes i x s)

instance Element Int8 where
  elementBits _ = 8
  indexElement bytes i = fromIntegral (I# (indexInt8Array# bytes i))
  readElement bytes i =
    ST (\s -> case readInt8Array# bytes i s of (# s', x #) -> (# s', I# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    I# x -> written (\s -> writeInt8Array# bytes i x s)

instance Element Int16 where
  elementBits _ = 16
  indexElement bytes i = fromIntegral (I# (indexInt16Array# bytes i))
  readElement bytes i =
    ST (\s -> case readInt16Array# bytes i s of (# s', x #) -> (# s', I# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    I# x -> written (\s -> writeInt16Array# bytes i x s)

instance Element Int32 where
  elementBits _ = 32
  indexElement bytes i = fromIntegral (I# (indexInt32Array# bytes i))
  readElement bytes i =
    ST (\s -> case readInt32Array# bytes i s of (# s', x #) -> (# s', I# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    I# x -> written (\s -> writeInt32Array# bytes i x s)

instance Element Int64 where
  elementBits _ = 64
  indexElement bytes i = fromIntegral (I# (indexIntArray# bytes i))
  readElement bytes i =
    ST (\s -> case readIntArray# bytes i s of (# s', x #) -> (# s', I# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    I# x -> written (\s -> writeIntArray# bytes i x s)

instance Element Word8 where
  elementBits _ = 8
  indexElement bytes i = fromIntegral (W# (indexWord8Array# bytes i))
  readElement bytes i =
    ST (\s -> case readWord8Array# bytes i s of (# s', x #) -> (# s', W# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    W# x -> written (\s -> writeWord8Array# bytes i x s)

instance Element Word16 where
  elementBits _ = 16
  indexElement bytes i = fromIntegral (W# (indexWord16Array# bytes i))
  readElement bytes i =
    ST (\s -> case readWord16Array# bytes i s of (# s', x #) -> (# s', W# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    W# x -> written (\s -> writeWord16Array# bytes i x s)

instance Element Word32 where
  elementBits _ = 32
  indexElement bytes i = fromIntegral (W# (indexWord32Array# bytes i))
  readElement bytes i =
    ST (\s -> case readWord32Array# bytes i s of (# s', x #) -> (# s', W# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    W# x -> written (\s -> writeWord32Array# bytes i x s)

instance Element Word64 where
  elementBits _ = 64
  indexElement bytes i = fromIntegral (W# (indexWordArray# bytes i))
  readElement bytes i =
    ST (\s -> case readWordArray# bytes i s of (# s', x #) -> (# s', W# x #))
      >>= \x -> ready (fromIntegral x)
  writeElement bytes i n = case fromIntegral n of
    W# x -> written (\s -> writeWordArray# bytes i x s)

-- Addresses are stored as Ints.

toPtr :: Int -> Ptr a
toPtr = plusPtr nullPtr

instance Element (Ptr a) where
  elementBits _ = 64
  indexElement bytes i = toPtr (indexElement bytes i)
  readElement bytes i = readElement bytes i >>= ready . toPtr
  writeElement bytes i address = writeElement bytes i (address `minusPtr` nullPtr)

instance Element (FunPtr a) where
  elementBits _ = 64
  indexElement bytes i = castPtrToFunPtr (indexElement bytes i)
  readElement bytes i = readElement bytes i >>= ready . castPtrToFunPtr
  writeElement bytes i address = writeElement bytes i (castFunPtrToPtr address)

instance Element (StablePtr a) where
  elementBits _ = 64
  indexElement bytes i = castPtrToStablePtr (indexElement bytes i)
  readElement bytes i = readElement bytes i >>= ready . castPtrToStablePtr
  writeElement bytes i stable = writeElement bytes i (castStablePtrToPtr stable)

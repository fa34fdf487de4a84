{-# LANGUAGE MagicHash, NoImplicitPrelude, TypeFamilies, UnboxedTuples, UnliftedFFITypes #-}

-- | Bytes that the collector may move, so that many small ones do not fragment the heap.
module Data.ByteString.Short.Internal
  ( ShortByteString (..), copyToPtr, createFromPtr, empty, fromShort, index, length, null, pack
  , packCString, packCStringLen, toShort, unpack, unsafeIndex, useAsCString, useAsCStringLen
  ) where

import Data.ByteString (ByteString)
import qualified Data.ByteString as B
import Data.ByteString.Type (create, withBytes)
import Data.Int (Int32)
import Data.Packed.Prelude
import Foreign.C.String (CString, CStringLen)
import qualified GHC.IsList as Exts
import GHC.Ptr (Ptr)
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.Types (IO (..), Int (..), Word (..), unIO)

data ShortByteString = SBS ByteArray#

foreign import ccall unsafe "memcmp" compareArrays :: ByteArray# -> ByteArray# -> Int -> Int32
foreign import ccall unsafe "memcpy" copyIn :: MutableByteArray# s -> Ptr a -> Int -> IO ()
foreign import ccall unsafe "kerr_bytes_copy_out"
  copyOut :: ByteArray# -> Int -> Ptr a -> Int -> IO ()

createFromPtr :: Ptr a -> Int -> IO ShortByteString
createFromPtr p size@(I# count) = IO $ \s0 -> case newByteArray# count s0 of
  (# s1, bytes #) -> case unIO (when (size > 0) (copyIn bytes p size)) s1 of
    (# s2, _ #) -> case unsafeFreezeByteArray# bytes s2 of (# s3, done #) -> (# s3, SBS done #)

copyToPtr :: ShortByteString -> Int -> Ptr a -> Int -> IO ()
copyToPtr (SBS bytes) = copyOut bytes

toShort :: ByteString -> ShortByteString
toShort s = pureIO (withBytes s (\p -> createFromPtr p (B.length s)))

fromShort :: ShortByteString -> ByteString
fromShort s = pureIO (create (length s) (\p -> copyToPtr s 0 p (length s)))

empty :: ShortByteString
empty = toShort B.empty

length :: ShortByteString -> Int
length (SBS bytes) = I# (sizeofByteArray# bytes)

null :: ShortByteString -> Bool
null s = length s == 0

index, unsafeIndex :: ShortByteString -> Int -> Word8
index s i
  | i >= 0 && i < length s = unsafeIndex s i
  | otherwise = errorWithoutStackTrace $
      "Data.ByteString.Short.index: error in array index; " ++ show i ++ " not in range [0.."
        ++ show (length s) ++ ")"
unsafeIndex (SBS bytes) (I# i) = fromIntegral (W# (indexWord8Array# bytes i))

pack :: [Word8] -> ShortByteString
pack = toShort . B.pack

unpack :: ShortByteString -> [Word8]
unpack s = [byte | i <- [0 .. length s - 1], let !byte = unsafeIndex s i]

packCString :: CString -> IO ShortByteString
packCString p = B.packCString p >>= \s -> return $! toShort s

packCStringLen :: CStringLen -> IO ShortByteString
packCStringLen p = B.packCStringLen p >>= \s -> return $! toShort s

useAsCString :: ShortByteString -> (CString -> IO a) -> IO a
useAsCString = B.useAsCString . fromShort

useAsCStringLen :: ShortByteString -> (CStringLen -> IO a) -> IO a
useAsCStringLen = B.useAsCStringLen . fromShort

instance Eq ShortByteString where
  a == b = length a == length b && compare a b == EQ

instance Ord ShortByteString where
  compare a@(SBS x) b@(SBS y) =
    compare (compareArrays x y (min (length a) (length b))) 0 <> compare (length a) (length b)

instance Semigroup ShortByteString where
  a <> b = mconcat [a, b]

instance Monoid ShortByteString where
  mempty = empty
  mconcat = toShort . B.concat . fmap fromShort

instance NFData ShortByteString where
  rnf s = s `seq` ()

instance Exts.IsList ShortByteString where
  type Item ShortByteString = Word8
  fromList items = pack items
  toList s = unpack s

instance IsString ShortByteString where
  fromString = toShort . fromString

instance Show ShortByteString where
  showsPrec context = showsPrec context . fromShort

instance Read ShortByteString where
  readsPrec context text = [(toShort s, rest) | (s, rest) <- readsPrec context text]

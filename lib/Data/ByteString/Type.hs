{-# LANGUAGE CPP, MagicHash, NoImplicitPrelude, UnboxedTuples #-}

-- | The strict ByteString, and what its Word8 and Char views share. See Note [Packed sequences].
module Data.ByteString.Type where

import Data.Int (Int32)
import qualified Data.List as List
import Data.Packed.Prelude
import Foreign.Marshal.Utils (copyBytes)
import Foreign.Storable
import GHC.ForeignPtr
import GHC.Ptr
import Kerr.IO (effect)
import Kerr.Prim
import Kerr.Prim.Addr
import Kerr.Prim.Array
import Kerr.Types (IO (..), Int (..))

-- | An offset and a length.
data ByteString = PS !(ForeignPtr Word8) !Int !Int

foreign import ccall unsafe "memcmp" compareBytes :: Ptr Word8 -> Ptr Word8 -> Int -> IO Int32
foreign import ccall unsafe "memchr" findByte :: Ptr Word8 -> Word8 -> Int -> IO (Ptr Word8)
foreign import ccall unsafe "memmem"
  findBytes :: Ptr Word8 -> Int -> Ptr Word8 -> Int -> IO (Ptr Word8)

c2w :: Char -> Word8
c2w = fromIntegral . ord

w2c :: Word8 -> Char
w2c = unsafeChr . fromIntegral

isSpaceWord8 :: Word8 -> Bool
isSpaceWord8 byte = if byte > 0x20 then byte == 0xA0 else byte == 0x20 || byte >= 9 && byte <= 13
{-# INLINE isSpaceWord8 #-}

isSpaceChar8 :: Char -> Bool
isSpaceChar8 c = c <= '\xFF' && isSpaceWord8 (c2w c)
{-# INLINE isSpaceChar8 #-}

-- Reading

nullForeignPtr :: ForeignPtr Word8
nullForeignPtr = ForeignPtr (int2Addr# 0#) FinalPtr

empty :: ByteString
empty = PS nullForeignPtr 0 0

unitBytes :: Int
unitBytes = 1

units, length :: ByteString -> Int
units (PS _ _ count) = count
length = units

slice :: Int -> Int -> ByteString -> ByteString
slice start count (PS memory offset _) = PS memory (offset + start) count
{-# INLINE slice #-}

skip, skipEnd :: Int -> ByteString -> Int
skip count s = max 0 (min count (units s))
skipEnd = skip

-- | The action must return.
withBytes :: ByteString -> (Ptr Word8 -> IO a) -> IO a
withBytes (PS memory offset _) use = unsafeWithForeignPtr memory (\p -> use (plusPtr p offset))
{-# INLINE withBytes #-}

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex s i = pureIO (withBytes s (\p -> peekElemOff p i))
{-# INLINE unsafeIndex #-}

-- | Compares as many bytes as both have.
compareCommon :: ByteString -> ByteString -> Ordering
compareCommon a b = case min (units a) (units b) of
  0 -> EQ
  count -> compare (pureIO (withBytes a (\p -> withBytes b (\q -> compareBytes p q count)))) 0
{-# INLINE compareCommon #-}

sameUnits :: ByteString -> ByteString -> Bool
sameUnits a b = compareCommon a b == EQ

instance Ord ByteString where
  compare a b = compareCommon a b <> compare (units a) (units b)

-- | The index of what a C function finds, or -1.
indexFound :: ByteString -> (Ptr Word8 -> IO (Ptr Word8)) -> Int
indexFound s look
  | null s = -1
  | otherwise = pureIO $ withBytes s $ \start -> do
      found <- look start
      return $! if found == nullPtr then -1 else minusPtr found start
{-# INLINE indexFound #-}

search :: ByteString -> ByteString -> Int
search needle s =
  indexFound s (\p -> withBytes needle (\q -> findBytes p (units s) q (units needle)))

-- | The index of a byte from some index on, or else the length.
byteFrom :: Word8 -> ByteString -> Int -> Int
byteFrom byte s start = case indexFound rest (\p -> findByte p byte (units rest)) of
  -1 -> units s
  found -> start + found
  where
    rest = slice start (units s - start) s
{-# INLINE byteFrom #-}

-- Writing

newBuffer :: Int -> IO Buffer
newBuffer (I# size) =
  IO (\s -> case newPinnedByteArray# size s of (# s', bytes #) -> (# s', Buffer bytes #))
{-# INLINE newBuffer #-}

fromBuffer :: Buffer -> Int -> IO ByteString
fromBuffer (Buffer bytes) count =
  return $! PS (ForeignPtr (mutableByteArrayContents# bytes) (PlainPtr bytes)) 0 count
{-# INLINE fromBuffer #-}

storeByte :: Buffer -> Int -> Word8 -> IO ()
storeByte (Buffer bytes) (I# i) byte = case fromIntegral byte of
  I# n -> effect (\s -> writeInt8Array# bytes i n s)
{-# INLINE storeByte #-}

copyTo :: Ptr Word8 -> ByteString -> IO ()
copyTo target s = if null s then return () else withBytes s (\p -> copyBytes target p (units s))
{-# INLINE copyTo #-}

putSlice :: Buffer -> Int -> ByteString -> IO ()
putSlice (Buffer bytes) i = copyTo (plusPtr (Ptr (mutableByteArrayContents# bytes)) i)
{-# INLINE putSlice #-}

-- | The action fills at most that many bytes, and says how many.
createUptoN, createAndTrim :: Int -> (Ptr Word8 -> IO Int) -> IO ByteString
createUptoN size fill = do
  memory <- mallocPlainForeignPtrBytes size
  count <- withForeignPtr memory fill
  return $! PS memory 0 count
createAndTrim size fill = do
  s <- createUptoN size fill
  return $! if units s < size then copy s else s
{-# INLINE createUptoN #-}

create :: Int -> (Ptr Word8 -> IO ()) -> IO ByteString
create size fill = createUptoN size (\p -> size <$ fill p)
{-# INLINE create #-}

-- Text

packChars :: String -> ByteString
packChars text = made (List.length text) (\sink -> foldM put sink text)
  where
    put (Sink buffer used) c = Sink buffer (used + 1) <$ storeByte buffer used (c2w c)

unpackChars :: ByteString -> String
unpackChars s = [c | i <- [0 .. units s - 1], let !c = w2c (unsafeIndex s i)]

instance IsString ByteString where
  fromString = packChars

instance Show ByteString where
  showsPrec context = showsPrec context . unpackChars

instance Read ByteString where
  readsPrec context text = [(packChars s, rest) | (s, rest) <- readsPrec context text]

#define SEQ ByteString
#define MODULE "Data.ByteString"
#define EMPTY "empty ByteString"
#include "../Packed/Slices.inc"

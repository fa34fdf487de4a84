module Data.ByteString.Internal
  ( ByteString (..), accursedUnutterablePerformIO, c2w, c_count, c_free_finalizer, c_intersperse
  , c_maximum, c_minimum, c_reverse, c_strlen, checkedAdd, create, createAndTrim, createAndTrim'
  , createUptoN, createUptoN', fromForeignPtr, inlinePerformIO, isSpaceChar8, isSpaceWord8
  , mallocByteString, memchr, memcmp, memcpy, memset, nullForeignPtr, packBytes, packChars
  , packUptoLenBytes, packUptoLenChars, toForeignPtr, unpackAppendBytesLazy
  , unpackAppendBytesStrict, unpackAppendCharsLazy, unpackAppendCharsStrict, unpackBytes
  , unpackChars, unsafeCreate, unsafeCreateUptoN, unsafeCreateUptoN', unsafePackAddress
  , unsafePackLenBytes, unsafePackLenChars, unsafeWithForeignPtr, w2c
  ) where

import qualified Data.ByteString.Bytes as B
import Data.ByteString.Type
  ( ByteString (..), c2w, create, createAndTrim, createUptoN, isSpaceChar8, isSpaceWord8
  , nullForeignPtr, packChars, unpackChars, w2c
  )
import Data.ByteString.Unsafe (unsafePackAddress, unsafePackCStringLen)
import Data.Packed (pureIO)
import Data.Word (Word8)
import Foreign.C.String (CString)
import Foreign.C.Types
import GHC.ForeignPtr
import GHC.Ptr
import System.IO.Unsafe (unsafePerformIO)

foreign import ccall unsafe "strlen" c_strlen :: CString -> IO CSize
foreign import ccall "&free" c_free_finalizer :: FunPtr (Ptr Word8 -> IO ())
foreign import ccall unsafe memchr :: Ptr Word8 -> Word8 -> CSize -> IO (Ptr Word8)
foreign import ccall unsafe memcmp :: Ptr Word8 -> Ptr Word8 -> Int -> IO CInt
foreign import ccall unsafe memcpy :: Ptr Word8 -> Ptr Word8 -> Int -> IO ()
foreign import ccall unsafe memset :: Ptr Word8 -> Word8 -> CSize -> IO (Ptr Word8)

accursedUnutterablePerformIO, inlinePerformIO :: IO a -> a
accursedUnutterablePerformIO = pureIO
inlinePerformIO = pureIO

checkedAdd :: String -> Int -> Int -> Int
checkedAdd function a b = if a + b >= 0 then a + b else B.failure function "size overflow"

-- Making

fromForeignPtr :: ForeignPtr Word8 -> Int -> Int -> ByteString
fromForeignPtr = PS

toForeignPtr :: ByteString -> (ForeignPtr Word8, Int, Int)
toForeignPtr (PS memory offset size) = (memory, offset, size)

mallocByteString :: Int -> IO (ForeignPtr a)
mallocByteString = mallocPlainForeignPtrBytes

createUptoN' :: Int -> (Ptr Word8 -> IO (Int, a)) -> IO (ByteString, a)
createUptoN' size fill = do
  memory <- mallocByteString size
  (count, result) <- withForeignPtr memory fill
  return (PS memory 0 count, result)

createAndTrim' :: Int -> (Ptr Word8 -> IO (Int, Int, a)) -> IO (ByteString, a)
createAndTrim' size fill = do
  memory <- mallocByteString size
  (offset, count, result) <- withForeignPtr memory fill
  let !s = if count < size then B.copy (PS memory offset count) else PS memory 0 size
  return (s, result)

unsafeCreate :: Int -> (Ptr Word8 -> IO ()) -> ByteString
unsafeCreate size = unsafePerformIO . create size

unsafeCreateUptoN :: Int -> (Ptr Word8 -> IO Int) -> ByteString
unsafeCreateUptoN size = unsafePerformIO . createUptoN size

unsafeCreateUptoN' :: Int -> (Ptr Word8 -> IO (Int, a)) -> (ByteString, a)
unsafeCreateUptoN' size = unsafePerformIO . createUptoN' size

-- Lists

packBytes :: [Word8] -> ByteString
packBytes = B.pack

unsafePackLenBytes :: Int -> [Word8] -> ByteString
unsafePackLenBytes size = fst . packUptoLenBytes size

unsafePackLenChars :: Int -> String -> ByteString
unsafePackLenChars size = fst . packUptoLenChars size

packUptoLenBytes :: Int -> [Word8] -> (ByteString, [Word8])
packUptoLenBytes size bytes = case splitAt size bytes of (front, back) -> (packBytes front, back)

packUptoLenChars :: Int -> String -> (ByteString, String)
packUptoLenChars size text = case splitAt size text of (front, back) -> (packChars front, back)

unpackBytes :: ByteString -> [Word8]
unpackBytes = B.unpack

unpackAppendBytesLazy, unpackAppendBytesStrict :: ByteString -> [Word8] -> [Word8]
unpackAppendBytesLazy s rest = B.foldr (:) rest s
unpackAppendBytesStrict s rest = B.foldr' (:) rest s

unpackAppendCharsLazy, unpackAppendCharsStrict :: ByteString -> String -> String
unpackAppendCharsLazy s rest = B.foldr ((:) . w2c) rest s
unpackAppendCharsStrict s rest = B.foldr' ((:) . w2c) rest s

-- Functions on plain memory

viewing :: (ByteString -> a) -> Ptr Word8 -> CULong -> IO a
viewing f p size = unsafePackCStringLen (castPtr p, fromIntegral size) >>= \s -> return $! f s

c_maximum, c_minimum :: Ptr Word8 -> CULong -> IO Word8
c_maximum = viewing B.maximum
c_minimum = viewing B.minimum

c_count :: Ptr Word8 -> CULong -> Word8 -> IO CULong
c_count p size byte = viewing (fromIntegral . B.count byte) p size

c_reverse :: Ptr Word8 -> Ptr Word8 -> CULong -> IO ()
c_reverse to from size = viewing B.reverse from size >>= B.copyTo to

c_intersperse :: Ptr Word8 -> Ptr Word8 -> CULong -> Word8 -> IO ()
c_intersperse to from size gap = viewing (B.intersperse gap) from size >>= B.copyTo to

{-# LANGUAGE GeneralizedNewtypeDeriving, MagicHash #-}

module Data.Text.Foreign
  ( I16, asForeignPtr, dropWord16, fromPtr, lengthWord16, peekCStringLen, takeWord16
  , unsafeCopyToPtr, useAsPtr, withCStringLen
  ) where

import qualified Data.ByteString as B
import Data.ByteString.Short.Internal (ShortByteString (..), copyToPtr, createFromPtr)
import qualified Data.Text.Array as A
import Data.Text.Encoding (decodeUtf8, encodeUtf8)
import Data.Text.Type (Text (..), after, before, unitAt, units)
import Data.Text.Unsafe (lengthWord16)
import Data.Word (Word16)
import Foreign.C.String (CStringLen)
import Foreign.ForeignPtr
import GHC.Ptr (Ptr)

-- | A number of UTF-16 units.
newtype I16 = I16 Int deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Real, Integral)

fromPtr :: Ptr Word16 -> I16 -> IO Text
fromPtr p (I16 size) = do
  SBS array <- createFromPtr p (2 * size)
  return $! Text (A.Array array) 0 size

unsafeCopyToPtr :: Text -> Ptr Word16 -> IO ()
unsafeCopyToPtr (Text (A.Array array) offset size) p =
  copyToPtr (SBS array) (2 * offset) p (2 * size)

asForeignPtr :: Text -> IO (ForeignPtr Word16, I16)
asForeignPtr t = do
  memory <- mallocForeignPtrArray (units t)
  withForeignPtr memory (unsafeCopyToPtr t)
  return (memory, I16 (units t))

useAsPtr :: Text -> (Ptr Word16 -> I16 -> IO a) -> IO a
useAsPtr t use = asForeignPtr t >>= \(memory, size) -> withForeignPtr memory (`use` size)

-- | A cut inside a pair of surrogates moves to after it.
takeWord16, dropWord16 :: I16 -> Text -> Text
takeWord16 size t = before (boundary size t) t
dropWord16 size t = after (boundary size t) t

boundary :: I16 -> Text -> Int
boundary (I16 i) t
  | i <= 0 = 0
  | i >= units t = units t
  | otherwise = if unitAt t i >= 0xDC00 && unitAt t i <= 0xDFFF then i + 1 else i

peekCStringLen :: CStringLen -> IO Text
peekCStringLen p = B.packCStringLen p >>= \bytes -> return $! decodeUtf8 bytes

withCStringLen :: Text -> (CStringLen -> IO a) -> IO a
withCStringLen = B.useAsCStringLen . encodeUtf8

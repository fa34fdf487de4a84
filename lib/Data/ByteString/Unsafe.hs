{-# LANGUAGE MagicHash #-}

module Data.ByteString.Unsafe
  ( unsafeDrop, unsafeFinalize, unsafeHead, unsafeIndex, unsafeInit, unsafeLast, unsafePackAddress
  , unsafePackAddressLen, unsafePackCString, unsafePackCStringFinalizer, unsafePackCStringLen
  , unsafePackMallocCString, unsafePackMallocCStringLen, unsafeTail, unsafeTake
  , unsafeUseAsCString, unsafeUseAsCStringLen
  ) where

import Data.ByteString.IO (cLength, unsafeUseAsCString, unsafeUseAsCStringLen)
import Data.ByteString.Type (ByteString (..), slice, units, unsafeIndex)
import Data.Word (Word8)
import Foreign.C.String (CString, CStringLen)
import Foreign.ForeignPtr (newForeignPtr)
import Foreign.Marshal.Alloc (finalizerFree)
import GHC.ForeignPtr
import GHC.Ptr
import Kerr.Prim (Addr#)

unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead s = unsafeIndex s 0
unsafeLast s = unsafeIndex s (units s - 1)

unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake count = slice 0 count
unsafeDrop count s = slice count (units s - count) s

unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail = unsafeDrop 1
unsafeInit s = unsafeTake (units s - 1) s

over :: IO (ForeignPtr Word8) -> Int -> IO ByteString
over adopt size = adopt >>= \memory -> return $! PS memory 0 size

unsafePackCStringLen, unsafePackMallocCStringLen :: CStringLen -> IO ByteString
unsafePackCStringLen (p, size) = newForeignPtr_ (castPtr p) `over` size
unsafePackMallocCStringLen (p, size) = newForeignPtr finalizerFree (castPtr p) `over` size

unsafePackCString, unsafePackMallocCString :: CString -> IO ByteString
unsafePackCString p = cLength p >>= curry unsafePackCStringLen p
unsafePackMallocCString p = cLength p >>= curry unsafePackMallocCStringLen p

unsafePackAddress :: Addr# -> IO ByteString
unsafePackAddress address = unsafePackCString (Ptr address)

unsafePackAddressLen :: Int -> Addr# -> IO ByteString
unsafePackAddressLen size address = unsafePackCStringLen (Ptr address, size)

unsafePackCStringFinalizer :: Ptr Word8 -> Int -> IO () -> IO ByteString
unsafePackCStringFinalizer p size finalizer = newConcForeignPtr p finalizer `over` size

unsafeFinalize :: ByteString -> IO ()
unsafeFinalize (PS memory _ _) = finalizeForeignPtr memory

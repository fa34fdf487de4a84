{-# LANGUAGE ScopedTypeVariables #-}

module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, malloc, mallocBytes, calloc, callocBytes
  , realloc, reallocBytes, free, finalizerFree
  ) where

import Foreign.Storable
import GHC.ForeignPtr
import GHC.Ptr
import System.IO.Error (fullErrorType, ioeSetErrorString, mkIOError)

foreign import ccall unsafe "malloc" cMalloc :: Int -> IO (Ptr a)
foreign import ccall unsafe "calloc" cCalloc :: Int -> Int -> IO (Ptr a)
foreign import ccall unsafe "realloc" cRealloc :: Ptr a -> Int -> IO (Ptr a)
foreign import ccall unsafe "free" free :: Ptr a -> IO ()
foreign import ccall "&free" finalizerFree :: FinalizerPtr a

alloca :: forall a b. Storable a => (Ptr a -> IO b) -> IO b
alloca = allocaBytesAligned (sizeOf (undefined :: a)) (alignment (undefined :: a))
{-# INLINE alloca #-}

allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size use = mallocPlainForeignPtrBytes size >>= \p -> withForeignPtr p use
{-# INLINE allocaBytes #-}

allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size multiple use =
  mallocPlainForeignPtrAlignedBytes size multiple >>= \p -> withForeignPtr p use
{-# INLINE allocaBytesAligned #-}

orOutOfMemory :: String -> IO (Ptr a) -> IO (Ptr a)
orOutOfMemory function allocate = do
  p <- allocate
  if p /= nullPtr
    then return p
    else ioError (mkIOError fullErrorType function Nothing Nothing `ioeSetErrorString` problem)
  where
    problem = "out of memory"

malloc, calloc :: forall a. Storable a => IO (Ptr a)
malloc = mallocBytes (sizeOf (undefined :: a))
calloc = callocBytes (sizeOf (undefined :: a))

mallocBytes, callocBytes :: Int -> IO (Ptr a)
mallocBytes size = orOutOfMemory "malloc" (cMalloc size)
callocBytes size = orOutOfMemory "calloc" (cCalloc 1 size)

realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc p = reallocBytes (castPtr p) (sizeOf (undefined :: b))

reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes p 0 = nullPtr <$ free p
reallocBytes p size = orOutOfMemory "realloc" (cRealloc p size)

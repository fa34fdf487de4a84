-- | Blocks of C's heap that are freed together.
module Foreign.Marshal.Pool
  ( Pool, newPool, freePool, withPool
  , pooledMalloc, pooledMallocBytes, pooledMallocArray, pooledMallocArray0
  , pooledRealloc, pooledReallocBytes, pooledReallocArray, pooledReallocArray0
  , pooledNew, pooledNewArray, pooledNewArray0
  ) where

import Data.IORef
import Data.List (delete)
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Marshal.Utils
import Foreign.Storable
import GHC.Ptr
import Kerr.IO (bracket, mask_)

newtype Pool = Pool (IORef [Ptr ()])

newPool :: IO Pool
newPool = Pool <$> newIORef []

freePool :: Pool -> IO ()
freePool (Pool blocks) = atomicModifyIORef' blocks (\held -> ([], held)) >>= mapM_ free

withPool :: (Pool -> IO b) -> IO b
withPool = bracket newPool freePool

-- | Adds the block that an action allocates, and changes the list of the others.
track :: Pool -> ([Ptr ()] -> [Ptr ()]) -> IO (Ptr a) -> IO (Ptr a)
track (Pool blocks) change allocate = mask_ $ do
  p <- allocate
  atomicModifyIORef' blocks (\held -> (castPtr p : change held, p))

pooledMalloc :: Storable a => Pool -> IO (Ptr a)
pooledMalloc pool = track pool id malloc

pooledMallocBytes :: Pool -> Int -> IO (Ptr a)
pooledMallocBytes pool = track pool id . mallocBytes

pooledMallocArray, pooledMallocArray0 :: Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocArray pool = track pool id . mallocArray
pooledMallocArray0 pool = track pool id . mallocArray0

pooledRealloc :: Storable a => Pool -> Ptr a -> IO (Ptr a)
pooledRealloc pool p = pooledReallocArray pool p 1

pooledReallocBytes :: Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocBytes pool p = track pool (delete (castPtr p)) . reallocBytes p

pooledReallocArray, pooledReallocArray0 :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocArray pool p = track pool (delete (castPtr p)) . reallocArray p
pooledReallocArray0 pool p count = pooledReallocArray pool p (count + 1)

pooledNew :: Storable a => Pool -> a -> IO (Ptr a)
pooledNew pool = track pool id . new

pooledNewArray :: Storable a => Pool -> [a] -> IO (Ptr a)
pooledNewArray pool = track pool id . newArray

pooledNewArray0 :: Storable a => Pool -> a -> [a] -> IO (Ptr a)
pooledNewArray0 pool marker = track pool id . newArray0 marker

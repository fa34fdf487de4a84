-- | Mutable arrays in the IO monad.
module Data.Array.IO (IOArray, IOUArray, hGetArray, hPutArray, module Data.Array.MArray) where

import Data.Array.Classes (IOArray, IOUArray, getNumElements, unsafeRead, unsafeWrite)
import Data.Array.MArray
import Data.Foldable (for_)
import Data.Word (Word8)
import Foreign.Marshal.Alloc (allocaBytes)
import Foreign.Ptr (Ptr)
import Foreign.Storable
import Kerr.IO.Bytes
import Kerr.IO.Error

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle target wanted = staged "hGetArray" handle target wanted $ \bytes -> do
  count <- hGetBuf handle bytes wanted
  count <$ for_ [0 .. count - 1] (\i -> peekElemOff bytes i >>= unsafeWrite target i)

hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle source count = staged "hPutArray" handle source count $ \bytes -> do
  for_ [0 .. count - 1] (\i -> unsafeRead source i >>= pokeElemOff bytes i)
  hPutBuf handle bytes count

-- | An array may move while a read or write waits, so its bytes pass through memory that cannot.
staged :: String -> Handle -> IOUArray Int Word8 -> Int -> (Ptr Word8 -> IO a) -> IO a
staged function handle array count use = do
  size <- getNumElements array
  if count >= 0 && count <= size then allocaBytes count use else ioError refusal
  where
    refusal = IOError (Just handle) InvalidArgument function problem Nothing Nothing
    problem = "illegal buffer size " ++ showsPrec 9 count ""

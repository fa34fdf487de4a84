{-# LANGUAGE CApiFFI, MagicHash, UnboxedTuples #-}

-- | Pipes, and handles on descriptors.
module Kerr.Posix.Handles
  (closeOnExec, newPipe, textHandle, binaryHandle, withDescriptor, discard) where

import Control.Monad (void)
import Foreign.C.Types (CInt (..))
import Foreign.Marshal.Array (allocaArray, peekArray)
import Foreign.Ptr (Ptr)
import GHC.IO.Handle.FD (fdToHandle)
import Kerr.IO (effect)
import Kerr.IO.Descriptor
import Kerr.Posix (call_)
import Kerr.Prim.Weak (touch#)
import System.IO (Handle, IOMode)
import System.IO.Error (ioeSetLocation, modifyIOError)
import System.Posix.Types (Fd (..))

foreign import ccall unsafe "pipe2" cPipe :: Ptr Fd -> CInt -> IO CInt
foreign import ccall unsafe "close" cClose :: Fd -> IO CInt
foreign import capi "fcntl.h value O_CLOEXEC" closeOnExec :: CInt

-- | The end to read, and the end to write.
newPipe :: String -> CInt -> IO (Fd, Fd)
newPipe location flags = allocaArray 2 $ \ends -> do
  call_ location (cPipe ends flags)
  [output, input] <- peekArray 2 ends
  return (output, input)

-- | Closes a descriptor that has no data to lose.
discard :: Fd -> IO ()
discard = void . cClose

textHandle :: String -> IOMode -> Fd -> IO Handle
textHandle name mode = handleFromDescriptor name (Just mode) . fromIntegral

binaryHandle :: Fd -> IO Handle
binaryHandle (Fd number) = fdToHandle number

-- | The collector does not close the handle meanwhile.
withDescriptor :: String -> Handle -> (Fd -> IO a) -> IO a
withDescriptor location handle use = do
  number <- modifyIOError (`ioeSetLocation` location) (descriptorOf handle)
  use (fromIntegral number) <* effect (\s -> touch# handle s)

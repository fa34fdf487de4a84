module GHC.IO.Handle.FD
  (stdin, stdout, stderr, openFile, openBinaryFile, openFileBlocking, fdToHandle, handleToFd) where

import GHC.IO.FD (FD (FD))
import Kerr.IO.Descriptor
import Kerr.Narrow.Types
import System.IO

-- | Every file is opened in blocking mode.
openFileBlocking :: FilePath -> IOMode -> IO Handle
openFileBlocking = openFile

fdToHandle :: CInt -> IO Handle
fdToHandle (CInt (Int32 (Narrow descriptor))) = do
  handle <- handleFromDescriptor ("<file descriptor: " ++ show descriptor ++ ">") Nothing descriptor
  handle <$ hSetBinaryMode handle True

handleToFd :: Handle -> IO FD
handleToFd handle = (\descriptor -> FD (CInt (Int32 (Narrow descriptor))) 0) <$> descriptorOf handle

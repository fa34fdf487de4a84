-- | Feeding an action its own result.
module Kerr.Fix (fixIO) where

import Data.IORef
import Kerr.IO (unsafeInterleaveIO)

fixIO :: (a -> IO a) -> IO a
fixIO action = do
  answer <- newIORef (errorWithoutStackTrace "cyclic evaluation in fixIO")
  result <- unsafeInterleaveIO (readIORef answer) >>= action
  writeIORef answer result
  return result

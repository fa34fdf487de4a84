module System.IO.Unsafe
  (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO) where

import Kerr.Fix (fixIO)
import Kerr.IO

-- | No thunk runs twice, so there is no cheaper form.
unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO

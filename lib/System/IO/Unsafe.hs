module System.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import Kerr.IO

-- | No thunk runs twice, so there is no cheaper form.
unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

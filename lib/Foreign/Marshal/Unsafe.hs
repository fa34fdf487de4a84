module Foreign.Marshal.Unsafe (unsafeLocalState) where

import Kerr.IO (unsafePerformIO)

unsafeLocalState :: IO a -> a
unsafeLocalState = unsafePerformIO

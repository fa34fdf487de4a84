-- | Feeding an action its own result.
module Kerr.Fix (fixIO, fixST) where

import Data.IORef
import Kerr.Exception (FixIOException (..), throw)
import Kerr.IO (unsafeInterleaveIO)
import Kerr.ST (ST, unsafeIOToST, unsafeSTToIO)

fixIO :: (a -> IO a) -> IO a
fixIO action = do
  answer <- newIORef (throw FixIOException)
  result <- unsafeInterleaveIO (readIORef answer) >>= action
  writeIORef answer result
  return result

fixST :: (a -> ST s a) -> ST s a
fixST action = unsafeIOToST (fixIO (unsafeSTToIO . action))

module Control.Monad.ST.Unsafe
  (unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO) where

import Kerr.ST

-- | No thunk runs twice, so there is no cheaper form.
unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeDupableInterleaveST = unsafeInterleaveST

{-# LANGUAGE MagicHash #-}

module GHC.IO
  ( IO (..), unIO, liftIO, FilePath, stToIO, ioToST, unsafeIOToST, unsafeSTToIO
  , unsafePerformIO, unsafeInterleaveIO, unsafeDupablePerformIO, unsafeDupableInterleaveIO
  , noDuplicate, catch, catchException, catchAny, throwIO, evaluate, mplusIO, mkUserError
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, MaskingState (..), getMaskingState
  , unsafeUnmask, interruptible, onException, bracket, finally
  ) where

import Control.Exception
import GHC.IO.Unsafe
import GHC.ST (STret, liftST)
import Kerr.Alternative ((<|>))
import Kerr.IO (withMaskLevel)
import Kerr.Prim
import Kerr.ST (ST, stToIO, unsafeIOToST, unsafeSTToIO)
import Kerr.Types (IO (..), unIO)

liftIO :: IO a -> State# RealWorld -> STret RealWorld a
liftIO action = liftST (ioToST action)

ioToST :: IO a -> ST RealWorld a
ioToST = unsafeIOToST

-- | Unlike catch, these evaluate the action before the handler is in place.
catchException :: Exception e => IO a -> (e -> IO a) -> IO a
catchException action = catch $! action

catchAny :: IO a -> (forall e. Exception e => e -> IO a) -> IO a
catchAny action handler = catchException action (\(SomeException e) -> handler e)

mplusIO :: IO a -> IO a -> IO a
mplusIO = (<|>)

mkUserError :: String -> SomeException
mkUserError = toException . userError

unsafeUnmask :: IO a -> IO a
unsafeUnmask = withMaskLevel 0

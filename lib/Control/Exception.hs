{-# LANGUAGE ExistentialQuantification #-}

module Control.Exception
  ( -- * Exceptions
    SomeException (..), Exception (..), IOException, ErrorCall (..), PatternMatchFail (..)
  , AssertionFailed (..), ArithException (..), ArrayException (..), NonTermination (..)
  , BlockedIndefinitelyOnMVar (..), Deadlock (..), SomeAsyncException (..), AsyncException (..)
  , BlockedIndefinitelyOnSTM (..), NestedAtomically (..), AllocationLimitExceeded (..)
  , RecSelError (..), RecConError (..), RecUpdError (..), NoMethodError (..), TypeError (..)
  , CompactionFailed (..), asyncExceptionToException, asyncExceptionFromException

    -- * Throwing and catching
  , throw, throwIO, ioError, throwTo, assert, evaluate, mapException
  , catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust

    -- * Masking and cleaning up
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, MaskingState (..), getMaskingState
  , interruptible, allowInterrupt, bracket, bracket_, bracketOnError, finally, onException
  ) where

import Kerr.Exception
import Kerr.Exception.Rare
import Kerr.IO
import Kerr.IO.Error (IOException)
import Kerr.Thread (throwTo)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = catchRaised action $ \raised ->
  let attempt (Handler handler) others = maybe others handler (fromException (fromRaised raised))
   in foldr attempt (raiseIO raised) handlers

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = catchRaised action $ \raised ->
  maybe (raiseIO raised) handler (fromException (fromRaised raised) >>= select)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = tryJust Just action

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (Right <$> action) (return . Left)

mapException :: (Exception e, Exception e') => (e -> e') -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` (throwIO . f))

assert :: Bool -> a -> a
assert holds x = if holds then x else throw (AssertionFailed "Assertion failed")

data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

getMaskingState :: IO MaskingState
getMaskingState = ([Unmasked, MaskedInterruptible, MaskedUninterruptible] !!) <$> maskLevel

interruptible :: IO a -> IO a
interruptible action = maskLevel >>= \level -> if level == 1 then withMaskLevel 0 action else action

allowInterrupt :: IO ()
allowInterrupt = interruptible (return ())

{-# LANGUAGE ExistentialQuantification, MagicHash, PatternSynonyms, ViewPatterns #-}

-- | The Exception class, the standard exceptions, and their passage to and from Raised.
-- See Note [Raised].
module Kerr.Exception (module Kerr.Exception, ErrorCall (.., ErrorCall)) where

import Kerr.Exit
import Kerr.IO
import Kerr.IO.Error
import Kerr.Prim (unsafeCoerce)
import Kerr.Prim.Control (raise#)
import Kerr.Raise (Cause (..), Raised (..))
import Kerr.Typeable

data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException e) = cast e
  displayException = show

instance Show SomeException where
  showsPrec context (SomeException e) = showsPrec context e

instance Exception SomeException where
  toException = id
  fromException = Just
  displayException (SomeException e) = displayException e

throw :: Exception e => e -> a
throw e = raise# (toRaised (toException e))

throwIO :: Exception e => e -> IO a
throwIO e = raiseIO (toRaised (toException e))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchRaised action $ \raised ->
  maybe (raiseIO raised) handler (fromException (fromRaised raised))

fromRaised :: Raised -> SomeException
fromRaised (Raised cause message) = case cause of
  CalledError text -> toException (ErrorCallWithLocation text (dropText text message))
  FailedMatch -> toException (PatternMatchFail message)
  FailedSelector -> toException (RecSelError message)
  MissingField -> toException (RecConError message)
  MissingMethod -> toException (NoMethodError message)
  DividedByZero -> toException DivideByZero
  Overflowed -> toException Overflow
  ZeroDenominator -> toException RatioZeroDenominator
  Exited status -> toException (if status == 0 then ExitSuccess else ExitFailure status)
  Killed -> toException ThreadKilled
  FailedIO failure -> toException (unsafeCoerce failure :: IOException)
  FromRuntime 0 -> toException NonTermination
  FromRuntime 1 -> toException BlockedIndefinitelyOnMVar
  FromRuntime 2 -> toException StackOverflow
  FromRuntime 3 -> toException HeapOverflow
  FromRuntime 5 -> toException BlockedIndefinitelyOnSTM
  FromRuntime _ -> toException UserInterrupt
  Thrown exception -> unsafeCoerce exception
  where
    -- What is printed is the text, and then perhaps a newline and the place.
    dropText (_ : text) (_ : rest) = dropText text rest
    dropText _ rest = drop 1 rest
{-# NOINLINE fromRaised #-}

-- | Picks out the causes that the layers below treat specially.
toRaised :: SomeException -> Raised
toRaised exception = Raised cause (show exception)
  where
    cause
      | Just code <- fromException exception = Exited (exitStatus code)
      | Just failure <- fromException exception = FailedIO (unsafeCoerce (failure :: IOException))
      | Just NonTermination <- fromException exception = FromRuntime 0
      | Just BlockedIndefinitelyOnMVar <- fromException exception = FromRuntime 1
      | Just BlockedIndefinitelyOnSTM <- fromException exception = FromRuntime 5
      | Just async <- fromException exception = case async of
          StackOverflow -> FromRuntime 2
          HeapOverflow -> FromRuntime 3
          UserInterrupt -> FromRuntime 4
          ThreadKilled -> Killed
      | otherwise = Thrown (unsafeCoerce exception)
{-# NOINLINE toRaised #-}

instance Exception IOException
instance Exception ExitCode

-- | A message, and the place of the call if that is known.
data ErrorCall = ErrorCallWithLocation String String
  deriving (Eq, Ord)

pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _ where
  ErrorCall message = ErrorCallWithLocation message ""
{-# COMPLETE ErrorCall #-}

instance Show ErrorCall where
  show (ErrorCallWithLocation message place) = message ++ if null place then "" else '\n' : place

instance Exception ErrorCall

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

newtype RecSelError = RecSelError String
newtype RecConError = RecConError String
newtype NoMethodError = NoMethodError String

instance Show RecSelError where show (RecSelError message) = message
instance Show RecConError where show (RecConError message) = message
instance Show NoMethodError where show (NoMethodError message) = message

instance Exception RecSelError
instance Exception RecConError
instance Exception NoMethodError

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show exception = case exception of
    IndexOutOfBounds detail -> "array index out of range" ++ after detail
    UndefinedElement detail -> "undefined array element" ++ after detail
    where
      after detail = if null detail then "" else ": " ++ detail

instance Exception ArrayException

data NonTermination = NonTermination

instance Show NonTermination where
  show _ = "<<loop>>"

instance Exception NonTermination

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show _ = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show _ = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show _ = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

data FixIOException = FixIOException

instance Show FixIOException where
  show _ = "cyclic evaluation in fixIO"

instance Exception FixIOException

data Deadlock = Deadlock

instance Show Deadlock where
  show _ = "<<deadlock>>"

instance Exception Deadlock

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  show (SomeAsyncException e) = show e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException exception = case fromException exception of
  Just (SomeAsyncException e) -> cast e
  Nothing -> Nothing

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

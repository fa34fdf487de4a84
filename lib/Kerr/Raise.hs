{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Failure, for the layers below the Exception class.
--
-- Note [Raised]
-- Everything that is thrown is a Raised. Kerr.Exception converts it to and from SomeException
-- at each catch and throw, so a program that uses neither holds no Exception dictionary.
module Kerr.Raise where

import Kerr.List.Build
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Types

-- | The cause, and what to print if nobody catches it.
data Raised = Raised Cause String

data Cause
  = CalledError String -- ^ The message without its place.
  | FailedMatch
  | FailedSelector
  | MissingField
  | MissingMethod
  | DividedByZero
  | Overflowed
  | ZeroDenominator
  | Exited Int
  | Killed
  | FailedIO Opaque -- ^ An IOException.
  | FromRuntime Int -- ^ The runtime's code for it.
  | Thrown Opaque -- ^ A SomeException that is none of the above.

-- | A value whose type is declared in a higher layer.
data Opaque

raise :: Cause -> String -> a
raise cause message = raise# (Raised cause message)
{-# NOINLINE raise #-}

error, errorWithoutStackTrace :: String -> a
error message = errorWithoutStackTrace message
errorWithoutStackTrace message = raise (CalledError message) message

-- | What a call of error in the user's code becomes. It takes FILE:LINE:COL.
errorAt :: Addr# -> String -> a
errorAt place message = calledAt "error"# place message

undefined :: a
undefined = error "Prelude.undefined"

undefinedAt :: Addr# -> a
undefinedAt place = calledAt "undefined"# place "Prelude.undefined"

calledAt :: Addr# -> Addr# -> String -> a
calledAt function place message = raise (CalledError message) (message ++ '\n' : stack)
  where
    stack =
      "CallStack (from HasCallStack):\n  " ++ unpackString function ++ ", called at "
        ++ unpackString place
{-# NOINLINE calledAt #-}

-- | Like error on a literal, but a caller holds no thunk for the text.
failWith :: Addr# -> a
failWith message = error (unpackString message)
{-# NOINLINE failWith #-}

matchFailure, selectorFailure, missingField, missingMethod :: Addr# -> a
matchFailure message = raise FailedMatch (unpackString message)
{-# NOINLINE matchFailure #-}
selectorFailure message = raise FailedSelector (unpackString message)
{-# NOINLINE selectorFailure #-}
missingField message = raise MissingField (unpackString message)
{-# NOINLINE missingField #-}
missingMethod message = raise MissingMethod (unpackString message)
{-# NOINLINE missingMethod #-}

divideByZeroError, overflowError, zeroDenominatorError :: () -> a
divideByZeroError _ = raise DividedByZero "divide by zero"
{-# NOINLINE divideByZeroError #-}
overflowError _ = raise Overflowed "arithmetic overflow"
{-# NOINLINE overflowError #-}
zeroDenominatorError _ = raise ZeroDenominator "Ratio has zero denominator"
{-# NOINLINE zeroDenominatorError #-}

-- | What fills the unused components of an unboxed sum. See Note [Unboxed sums].
absent# :: a
absent# = failWith "an unused component of an unboxed sum"#
{-# NOINLINE absent# #-}

absentObject :: State# RealWorld -> MutableByteArray# RealWorld
absentObject s = case newByteArray# 0# s of (# _, bytes #) -> bytes

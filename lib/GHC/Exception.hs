module GHC.Exception
  ( Exception (..), SomeException (..), ErrorCall (..), ArithException (..), throw
  , errorCallException, divZeroException, overflowException, ratioZeroDenomException
  , underflowException
  ) where

import Kerr.Exception

errorCallException :: String -> SomeException
errorCallException = toException . ErrorCall

divZeroException, overflowException, ratioZeroDenomException, underflowException :: SomeException
divZeroException = toException DivideByZero
overflowException = toException Overflow
ratioZeroDenomException = toException RatioZeroDenominator
underflowException = toException Underflow

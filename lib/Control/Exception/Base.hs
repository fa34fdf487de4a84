{-# LANGUAGE MagicHash #-}

module Control.Exception.Base
  ( module Control.Exception, FixIOException (..), nonTermination, nestedAtomically
  , recSelError, recConError, runtimeError, nonExhaustiveGuardsError, patError
  , noMethodBindingError, absentError, typeError
  ) where

import Control.Exception hiding (Handler (..), allowInterrupt, catches, interruptible)
import Kerr.Exception (FixIOException (..))
import Kerr.List.Build (unpackString)
import Kerr.Prim (Addr#)

nonTermination, nestedAtomically :: SomeException
nonTermination = toException NonTermination
nestedAtomically = toException NestedAtomically

recSelError, recConError, runtimeError, nonExhaustiveGuardsError, patError :: Addr# -> a
recSelError field = throw (RecSelError ("No match in record selector " ++ unpackString field))
recConError coded = throw (RecConError (located coded "Missing field in record construction"))
runtimeError message = errorWithoutStackTrace (unpackString message)
nonExhaustiveGuardsError coded = throw (PatternMatchFail (located coded "Non-exhaustive guards in"))
patError coded = throw (PatternMatchFail (located coded "Non-exhaustive patterns in"))

noMethodBindingError, absentError, typeError :: Addr# -> a
noMethodBindingError coded =
  throw (NoMethodError (located coded "No instance nor default method for class operation"))
absentError name = errorWithoutStackTrace ("Oops!  Entered absent arg " ++ unpackString name)
typeError message = throw (TypeError (unpackString message))

-- | The coded text is a place, a bar, and details.
located :: Addr# -> String -> String
located coded problem = case break (== '|') (unpackString coded) of
  (place, details) -> place ++ ": " ++ unwords (problem : [rest | _ : rest <- [details]]) ++ "\n"

-- | The class that ErrorT asks of its errors.
module Control.Monad.Error.Message (Error (..), ErrorList (..)) where

import Kerr.IO.Error (IOException)

class Error a where
  noMsg :: a
  strMsg :: String -> a
  noMsg = strMsg ""
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg = id

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance Error IOException where
  strMsg = userError

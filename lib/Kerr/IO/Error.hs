{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | IOException, and the Handle type that it mentions.
module Kerr.IO.Error where

import Kerr.Classes
import Kerr.IO
import Kerr.List.Build
import Kerr.Monad
import Kerr.Prim
import Kerr.Raise
import Kerr.Show
import Kerr.Types

-- A failure is a negative status from a file primitive.
foreign import prim "failure_kind" failureKind# :: Int# -> Addr#
foreign import prim "failure_text" failureText# :: Int# -> Addr#

-- | The address of a KerrFile, which holds the buffers and the locks; its owner; and its name.
data Handle = Handle Int# Owner FilePath

-- | The collector closes and frees a file once this variable is dead, so the address is good only
-- while the owner is held. See 'Kerr.IO.Handle.onFile'.
data Owner = Owner (MutVar# RealWorld ()) | Process

instance Eq Handle where
  Handle a _ _ == Handle b _ _ = isTrue# (a ==# b)

instance Show Handle where
  show (Handle _ _ name@('<' : 's' : 't' : 'd' : _)) = name
  show (Handle _ _ name) = "{handle: " ++ name ++ "}"

-- | A kind of failure is known by the words that describe it.
newtype IOErrorType = IOErrorType String

instance Eq IOErrorType where
  IOErrorType a == IOErrorType b = eqString a b

instance Show IOErrorType where
  show (IOErrorType name) = name

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_filename :: Maybe FilePath
  }

type IOError = IOException

instance Eq IOException where
  IOError a b c d e == IOError a' b' c' d' e' = a == a' && b == b' && c == c' && d == d' && e == e'

instance Show IOException where
  show = describeIOError

describeIOError :: IOException -> String
describeIOError (IOError handle (IOErrorType kind) location description path) =
  prefix subject (prefix location (kind ++ detail))
  where
    subject = case path of
      Just name -> name
      Nothing -> case handle of
        Just (Handle _ _ name) -> name
        Nothing -> []
    prefix [] rest = rest
    prefix part rest = part ++ ':' : ' ' : rest
    detail = case description of
      [] -> []
      _ -> ' ' : '(' : description ++ [')']

raisedIOError :: IOException -> Raised
raisedIOError failure = Raised (FailedIO (unsafeCoerce failure)) (describeIOError failure)

ioError :: IOError -> IO a
ioError failure = raiseIO (raisedIOError failure)

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError action handler = catchRaised action $ \raised -> case raised of
  Raised (FailedIO failure) _ -> handler (unsafeCoerce failure)
  _ -> raiseIO raised

userError :: String -> IOError
userError message = IOError Nothing (IOErrorType "user error") [] message Nothing

-- | Throws the failure that a file primitive reported to the named function.
fileFailure :: Addr# -> Handle -> Int -> IO a
fileFailure function handle@(Handle _ _ name) (I# status) =
  ioError (IOError (Just handle) kind (unpackString function) description (Just name))
  where
    kind = IOErrorType (unpackString (failureKind# status))
    description = unpackString (failureText# status)
{-# NOINLINE fileFailure #-}

instance MonadFail IO where
  fail message = ioError (userError message)

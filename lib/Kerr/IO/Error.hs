{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | IOException, and the Handle type that it mentions.
module Kerr.IO.Error where

import Kerr.Classes
import Kerr.IO
import Kerr.List.Build
import Kerr.Monad
import Kerr.Narrow.Types
import Kerr.Prim
import Kerr.Raise
import Kerr.Show
import Kerr.Types

-- A failure is a negative status from a file primitive.
foreign import prim "failure_kind" failureKind# :: Int# -> Int#
foreign import prim "failure_kind_text" failureKindText# :: Int# -> Addr#
foreign import prim "failure_text" failureText# :: Int# -> Addr#

-- | The address of a KerrFile, which holds the buffers and the locks; its owner; and its name.
data Handle = Handle Int# Owner FilePath

-- | The collector closes and frees a file once this variable is dead, so the address is good only
-- while the owner is held. See 'Kerr.IO.Handle.onFile'.
data Owner = Owner (MutVar# RealWorld ()) | Process

instance Eq Handle where
  Handle a _ _ == Handle b _ _ = isTrue# (a ==# b)

instance Show Handle where
  show (Handle _ _ name) = "{handle: " ++ name ++ "}"

-- | In the order of KerrFailureKind in prims/failure.c, which has the words for each.
data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation
  | PermissionDenied | UserError | UnsatisfiedConstraints | SystemError | ProtocolError
  | OtherError | InvalidArgument | InappropriateType | HardwareFault | UnsupportedOperation
  | TimeExpired | ResourceVanished | Interrupted

instance Eq IOErrorType where
  a == b = dataToTag a == dataToTag b

instance Show IOErrorType where
  show kind = unpackString (failureKindText# (dataToTag# kind))

kindOfFailure :: Int# -> IOErrorType
kindOfFailure status = case failureKind# status of
  0# -> AlreadyExists
  1# -> NoSuchThing
  2# -> ResourceBusy
  3# -> ResourceExhausted
  4# -> EOF
  5# -> IllegalOperation
  6# -> PermissionDenied
  8# -> UnsatisfiedConstraints
  10# -> ProtocolError
  12# -> InvalidArgument
  13# -> InappropriateType
  14# -> HardwareFault
  15# -> UnsupportedOperation
  16# -> TimeExpired
  17# -> ResourceVanished
  18# -> Interrupted
  _ -> OtherError
{-# NOINLINE kindOfFailure #-}

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_errno :: Maybe CInt
  , ioe_filename :: Maybe FilePath
  }

type IOError = IOException

instance Eq IOException where
  IOError a b c d e f == IOError a' b' c' d' e' f' =
    a == a' && b == b' && c == c' && d == d' && fmap number e == fmap number e' && f == f'
    where
      number (CInt (Int32 (Narrow n))) = n

instance Show IOException where
  show = describeIOError

describeIOError :: IOException -> String
describeIOError (IOError handle kind location description _ path) =
  subject (prefix location (show kind ++ detail))
  where
    subject rest = case path of
      Just name -> name ++ ':' : ' ' : rest
      Nothing -> case handle of
        Just whole -> prefix (show whole) rest
        Nothing -> rest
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
userError message = IOError Nothing UserError [] message Nothing Nothing

-- | A failure of the named function that has no handle, file or errno.
plainFailure :: IOErrorType -> String -> String -> IOError
plainFailure kind function description = IOError Nothing kind function description Nothing Nothing

-- | The failure that an errno stands for, or the negation of a file primitive's status.
errnoFailure :: String -> Int -> Maybe Handle -> Maybe FilePath -> IOError
errnoFailure function (I# code) handle path =
  IOError handle (kindOfFailure (negateInt# code)) function description errno path
  where
    description = unpackString (failureText# (negateInt# code))
    errno = if isTrue# (code <# 1000#) then Just (CInt (Int32 (Narrow (I# code)))) else Nothing

-- | Throws the failure that a file primitive reported to the named function.
fileFailure :: Addr# -> Handle -> Int -> IO a
fileFailure function handle@(Handle _ _ name) (I# status) =
  ioError (errnoFailure (unpackString function) (I# (negateInt# status)) (Just handle) (Just name))
{-# NOINLINE fileFailure #-}

instance MonadFail IO where
  fail message = ioError (userError message)

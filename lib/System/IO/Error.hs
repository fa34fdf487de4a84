module System.IO.Error
  ( IOError, IOErrorType, userError, mkIOError, annotateIOError
  , ioError, catchIOError, tryIOError, modifyIOError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  , alreadyExistsErrorType, isAlreadyExistsErrorType, isAlreadyExistsError
  , doesNotExistErrorType, isDoesNotExistErrorType, isDoesNotExistError
  , alreadyInUseErrorType, isAlreadyInUseErrorType, isAlreadyInUseError
  , fullErrorType, isFullErrorType, isFullError
  , eofErrorType, isEOFErrorType, isEOFError
  , illegalOperationErrorType, isIllegalOperationErrorType, isIllegalOperation
  , permissionErrorType, isPermissionErrorType, isPermissionError
  , resourceVanishedErrorType, isResourceVanishedErrorType, isResourceVanishedError
  , userErrorType, isUserErrorType, isUserError
  ) where

import Kerr.Alternative ((<|>))
import Kerr.IO.Error

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle path = IOError handle kind location "" Nothing path

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError failure location handle path = failure
  { ioe_location = location
  , ioe_handle = handle <|> ioe_handle failure
  , ioe_filename = path <|> ioe_filename failure
  }

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = catchIOError (Right <$> action) (return . Left)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = catchIOError action (ioError . change)

-- Fields

ioeGetErrorString :: IOError -> String
ioeGetErrorString failure =
  if isUserError failure then ioe_description failure else show (ioe_type failure)

ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString failure text = failure { ioe_description = text }

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioe_type

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType failure new = failure { ioe_type = new }

ioeGetLocation :: IOError -> String
ioeGetLocation = ioe_location

ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation failure new = failure { ioe_location = new }

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioe_handle

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle failure new = failure { ioe_handle = Just new }

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioe_filename

ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName failure new = failure { ioe_filename = Just new }

-- Kinds

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists

isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== alreadyExistsErrorType)

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . ioe_type

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = NoSuchThing

isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType = (== doesNotExistErrorType)

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError = isDoesNotExistErrorType . ioe_type

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = ResourceBusy

isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType = (== alreadyInUseErrorType)

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError = isAlreadyInUseErrorType . ioe_type

fullErrorType :: IOErrorType
fullErrorType = ResourceExhausted

isFullErrorType :: IOErrorType -> Bool
isFullErrorType = (== fullErrorType)

isFullError :: IOError -> Bool
isFullError = isFullErrorType . ioe_type

eofErrorType :: IOErrorType
eofErrorType = EOF

isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType = (== eofErrorType)

isEOFError :: IOError -> Bool
isEOFError = isEOFErrorType . ioe_type

illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation

isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType = (== illegalOperationErrorType)

isIllegalOperation :: IOError -> Bool
isIllegalOperation = isIllegalOperationErrorType . ioe_type

permissionErrorType :: IOErrorType
permissionErrorType = PermissionDenied

isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType = (== permissionErrorType)

isPermissionError :: IOError -> Bool
isPermissionError = isPermissionErrorType . ioe_type

resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = ResourceVanished

isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType = (== resourceVanishedErrorType)

isResourceVanishedError :: IOError -> Bool
isResourceVanishedError = isResourceVanishedErrorType . ioe_type

userErrorType :: IOErrorType
userErrorType = UserError

isUserErrorType :: IOErrorType -> Bool
isUserErrorType = (== userErrorType)

isUserError :: IOError -> Bool
isUserError = isUserErrorType . ioe_type

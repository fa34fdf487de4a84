-- | The package's unstable selection from base.
module System.Directory.Internal.Prelude (module Base) where

import Control.Arrow as Base (second)
import Control.Concurrent as Base
  (forkFinally, forkIO, killThread, newEmptyMVar, putMVar, readMVar, takeMVar)
import Control.Exception as Base
  (SomeException, bracket, bracket_, catch, finally, mask, onException, throwIO, try)
import Control.Monad as Base (replicateM, replicateM_, unless, when, (<=<), (>=>))
import Data.Bits as Base (complement, (.&.), (.|.))
import Data.Char as Base (isAlpha, isAscii, toLower, toUpper)
import Data.Foldable as Base (for_, traverse_)
import Data.Function as Base (on)
import Data.IORef as Base (IORef, newIORef, readIORef, writeIORef)
import Data.Maybe as Base (catMaybes, fromMaybe, maybeToList)
import Data.Traversable as Base (for)
import Data.Void as Base (Void)
import Foreign as Base
  ( Ptr, Storable (..), alloca, allocaArray, allocaBytes, allocaBytesAligned, maybeWith, nullPtr
  , plusPtr, with, withArray
  )
import Foreign.C as Base
  ( CInt (..), CLong (..), CString, CTime (..), CUChar (..), CULong (..), CUShort (..), CWString
  , CWchar (..)
  , peekCString, peekCWStringLen, throwErrnoIfMinus1Retry_, throwErrnoIfMinus1_, throwErrnoIfNull
  , throwErrnoPathIfMinus1_, withCString, withCWString
  )
import GHC.IO.Encoding as Base (getFileSystemEncoding)
import GHC.IO.Exception as Base
  (IOErrorType (InappropriateType, InvalidArgument, OtherError, UnsupportedOperation))
import Prelude as Base
import System.Environment as Base (getArgs, getEnv, lookupEnv)
import System.Exit as Base (exitFailure)
import System.IO as Base
  ( Handle, IOMode (ReadMode, WriteMode), hClose, hFlush, hGetBuf, hPutBuf, hPutStr, hPutStrLn
  , openBinaryTempFile, stderr, stdout, withBinaryFile
  )
import System.IO.Error as Base
  ( catchIOError, illegalOperationErrorType, ioeGetErrorString, ioeGetErrorType, ioeGetLocation
  , ioeSetErrorString, ioeSetFileName, ioeSetLocation, isAlreadyExistsError, isDoesNotExistError
  , isIllegalOperation, isPermissionError, mkIOError, modifyIOError, permissionErrorType, tryIOError
  )
import System.Posix.Types as Base (EpochTime)
import System.Timeout as Base (timeout)

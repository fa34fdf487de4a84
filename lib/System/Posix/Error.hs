-- | Errors that name a file.
module System.Posix.Error
  ( throwErrnoPath, throwErrnoPathIf, throwErrnoPathIf_, throwErrnoPathIfNull
  , throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_
  , throwErrnoPathIfRetry, throwErrnoPathIfNullRetry
  , throwErrnoPathIfMinus1Retry, throwErrnoPathIfMinus1Retry_
  ) where

import Control.Monad (void)
import Foreign.C.Error
import Foreign.Ptr (Ptr, nullPtr)
import System.IO.Error (ioeSetFileName, modifyIOError)

throwErrnoPathIfRetry :: (a -> Bool) -> String -> FilePath -> IO a -> IO a
throwErrnoPathIfRetry failed location path =
  modifyIOError (`ioeSetFileName` path) . throwErrnoIfRetry failed location

throwErrnoPathIfNullRetry :: String -> FilePath -> IO (Ptr a) -> IO (Ptr a)
throwErrnoPathIfNullRetry = throwErrnoPathIfRetry (== nullPtr)

throwErrnoPathIfMinus1Retry :: (Eq a, Num a) => String -> FilePath -> IO a -> IO a
throwErrnoPathIfMinus1Retry = throwErrnoPathIfRetry (== -1)

throwErrnoPathIfMinus1Retry_ :: (Eq a, Num a) => String -> FilePath -> IO a -> IO ()
throwErrnoPathIfMinus1Retry_ location path = void . throwErrnoPathIfMinus1Retry location path

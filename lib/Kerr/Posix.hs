-- | Calling the system with text. The first argument of each function names the caller, for errors.
module Kerr.Posix (failure, withText, withTexts, onPath, onPath_, onPaths, call, call_) where

import Control.Monad (void)
import Foreign.C.Error
import Foreign.C.String (CString, withCString)
import Foreign.C.Types (CInt)
import Foreign.Marshal.Array (withArray0)
import Foreign.Marshal.Utils (withMany)
import Foreign.Ptr (Ptr, nullPtr)
import GHC.IO.Exception (IOErrorType (InvalidArgument))
import System.IO.Error

failure :: String -> IOErrorType -> String -> Maybe FilePath -> IO a
failure location kind description path =
  ioError (mkIOError kind location Nothing path `ioeSetErrorString` description)
{-# NOINLINE failure #-}

-- | Refuses text that C would see only a part of, since that would name something else.
-- See Note [Undecodable bytes] for the surrogates that are allowed.
withText :: String -> String -> (CString -> IO a) -> IO a
withText location text use
  | any isUnwritable text = failure location InvalidArgument "invalid character" (Just text)
  | otherwise = withCString text use
  where
    isUnwritable c = c == '\0' || (c >= '\xD800' && c < '\xDC80') || (c > '\xDCFF' && c <= '\xDFFF')
{-# NOINLINE withText #-}

-- | An array that ends in NULL.
withTexts :: String -> [String] -> (Ptr CString -> IO a) -> IO a
withTexts location texts use =
  withMany (withText location) texts (\each -> withArray0 nullPtr each use)
{-# NOINLINE withTexts #-}

-- | Makes a call that gives -1 if it fails, again if a signal cuts it short.
call :: (Eq a, Num a) => String -> IO a -> IO a
call = throwErrnoIfMinus1Retry

call_ :: String -> IO CInt -> IO ()
call_ location = void . call location
{-# NOINLINE call_ #-}

onPath :: (Eq a, Num a) => String -> FilePath -> (CString -> IO a) -> IO a
onPath location path act =
  withText location path (modifyIOError (`ioeSetFileName` path) . call location . act)

onPath_ :: String -> FilePath -> (CString -> IO CInt) -> IO ()
onPath_ location path = void . onPath location path
{-# NOINLINE onPath_ #-}

-- | An error names the second path.
onPaths :: String -> FilePath -> FilePath -> (CString -> CString -> IO CInt) -> IO ()
onPaths location other path act = withText location other (onPath_ location path . act)

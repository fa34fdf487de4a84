{-# LANGUAGE MagicHash, UnboxedTuples #-}

module System.Environment
  ( getArgs, getProgName, withArgs, withProgName
  , getExecutablePath, getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import Data.IORef
import Kerr.Environment
import Kerr.IO (bracket, intEffect, unsafePerformIO)
import Kerr.IO.Error
import Kerr.List.Build (unpackString)
import Kerr.Main (programName)
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Types (IO (..), Int (..))

foreign import prim "executable_path" executablePath#
  :: State# RealWorld -> (# State# RealWorld, Int# #)

getArgs :: IO [String]
getArgs = readIORef replacedArgs >>= maybe original return
  where
    original = intEffect (\s -> argumentCount# s) >>= \count -> collect (count - 1) []
    collect i@(I# n) later
      | i < 1 = return later
      | otherwise = argumentAt n >>= \text -> collect (i - 1) (text : later)
    argumentAt n = IO (\s -> case argument# n s of (# s', text #) -> (# s', unpackString text #))

getProgName :: IO String
getProgName = readIORef replacedName >>= maybe programName return

withArgs :: [String] -> IO a -> IO a
withArgs = replacing replacedArgs

withProgName :: String -> IO a -> IO a
withProgName = replacing replacedName . reverse . takeWhile (/= '/') . reverse

replacing :: IORef (Maybe a) -> a -> IO b -> IO b
replacing setting value action =
  bracket (readIORef setting) (writeIORef setting) (\_ -> writeIORef setting (Just value) >> action)

replacedArgs :: IORef (Maybe [String])
replacedArgs = unsafePerformIO (newIORef Nothing)
{-# NOINLINE replacedArgs #-}

replacedName :: IORef (Maybe String)
replacedName = unsafePerformIO (newIORef Nothing)
{-# NOINLINE replacedName #-}

getExecutablePath :: IO FilePath
getExecutablePath = intEffect (\s -> executablePath# s) >>= \(I# text) ->
  case unpackString (int2Addr# text) of
    [] -> ioError (plainFailure NoSuchThing "getExecutablePath" "/proc/self/exe cannot be read")
    path -> return path

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" Nothing (Just name)

-- | An empty value removes the variable.
setEnv :: String -> String -> IO ()
setEnv name value = changeEnv "setEnv" name (\_ -> if null value then Nothing else Just value)

unsetEnv :: String -> IO ()
unsetEnv name = changeEnv "unsetEnv" name (const Nothing)

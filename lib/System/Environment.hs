{-# LANGUAGE MagicHash, UnboxedTuples #-}

module System.Environment
  ( getArgs, getProgName, withArgs, withProgName
  , getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import Data.IORef
import Kerr.IO (bracket, intEffect, unsafePerformIO)
import Kerr.IO.Error
import Kerr.List.Build (unpackString)
import Kerr.Main (programName)
import Kerr.Prim
import Kerr.Prim.Control
import Kerr.Types (IO (..), Int (..))

foreign import prim "environment_entry" environmentEntry# :: Int# -> Addr#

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
withProgName = replacing replacedName

replacing :: IORef (Maybe a) -> a -> IO b -> IO b
replacing setting value action =
  bracket (readIORef setting) (writeIORef setting) (\_ -> writeIORef setting (Just value) >> action)

replacedArgs :: IORef (Maybe [String])
replacedArgs = unsafePerformIO (newIORef Nothing)
{-# NOINLINE replacedArgs #-}

replacedName :: IORef (Maybe String)
replacedName = unsafePerformIO (newIORef Nothing)
{-# NOINLINE replacedName #-}

-- | A copy of the environment. The C library's cannot be changed safely while threads run.
environment :: IORef [(String, String)]
environment = unsafePerformIO (newIORef (entries 0#))
  where
    entries i = case environmentEntry# i of
      text -> case addr2Int# text of
        0# -> []
        _ -> fmap (drop 1) (break (== '=') (unpackString text)) : entries (i +# 1#)
{-# NOINLINE environment #-}

getEnvironment :: IO [(String, String)]
getEnvironment = readIORef environment

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = lookup name <$> getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing =
      IOError Nothing (IOErrorType "does not exist") "getEnv" "no environment variable" (Just name)

-- | An empty value removes the variable.
setEnv :: String -> String -> IO ()
setEnv name value = replaceEntry "setEnv" name [(name, value) | not (null value)]

unsetEnv :: String -> IO ()
unsetEnv name = replaceEntry "unsetEnv" name []

replaceEntry :: String -> String -> [(String, String)] -> IO ()
replaceEntry function name entry
  | null name || '=' `elem` name =
      ioError (IOError Nothing (IOErrorType "invalid argument") function "Invalid argument" Nothing)
  | otherwise = atomicModifyIORef' environment (\old -> (filter ((/= name) . fst) old ++ entry, ()))

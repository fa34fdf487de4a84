{-# LANGUAGE MagicHash #-}

-- | A copy of the environment. The C library's cannot be changed safely while threads run.
module Kerr.Environment (getEnvironment, lookupEnv, changeEnv) where

import Data.IORef
import Kerr.IO (unsafePerformIO)
import Kerr.IO.Error
import Kerr.List.Build (unpackString)
import Kerr.Prim

foreign import prim "environment_entry" environmentEntry# :: Int# -> Addr#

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

-- | Sets or removes a variable, given its old value, on behalf of the named function.
changeEnv :: String -> String -> (Maybe String -> Maybe String) -> IO ()
changeEnv function name change
  | null name || '=' `elem` name = ioError (plainFailure InvalidArgument function "")
  | otherwise = atomicModifyIORef' environment $ \old ->
      (filter ((/= name) . fst) old ++ [(name, new) | Just new <- [change (lookup name old)]], ())

-- | Starting a child, with its pipes.
module Kerr.Process.Spawn (Started, createProcess_, createPipe, createPipeFd, translate) where

import Control.Exception (mask_, onException)
import Control.Monad (when)
import Data.Char (isAlphaNum)
import Data.Maybe (isNothing)
import Foreign.C.Error (errnoToIOError, getErrno)
import Foreign.C.String (CString, peekCString)
import Foreign.C.Types (CInt (..))
import Foreign.Marshal.Alloc (alloca)
import Foreign.Marshal.Array (withArray)
import Foreign.Marshal.Utils (maybeWith)
import Foreign.Ptr (Ptr, minusPtr, nullPtr)
import Foreign.Storable (peek)
import Kerr.Posix
import Kerr.Posix.Exec
import Kerr.Posix.Handles
import Kerr.Process.Child
import Kerr.Process.Types
import System.IO
import System.Posix.Types

foreign import ccall "kerr_spawn" cSpawn :: Ptr Int -> Ptr CString -> IO CPid

type Started = (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)

-- | Children inherit these, so that a program can tell them the numbers.
createPipeFd :: IO (CInt, CInt)
createPipeFd = (\(Fd output, Fd input) -> (output, input)) <$> newPipe "createPipe" 0

createPipe :: IO (Handle, Handle)
createPipe = mask_ $ do
  (output, input) <- newPipe "createPipe" closeOnExec
  (,) <$> binaryHandle output <*> binaryHandle input

-- | Passes on the descriptor that is to be the child's, and our end of its pipe if it has one.
withStream :: String -> Fd -> StdStream -> (Fd -> Maybe Handle -> IO a) -> IO a
withStream location number stream use = case stream of
  NoStream -> use (-1) Nothing -- KERR_STREAM_CLOSED
  Inherit -> use (-2) Nothing -- KERR_STREAM_INHERITED
  UseHandle handle -> withDescriptor location handle (`use` Nothing)
  CreatePipe -> do
    (output, input) <- newPipe location closeOnExec
    let (theirs, ours, mode) =
          if number == 0 then (output, input, WriteMode) else (input, output, ReadMode)
    handle <- textHandle ("fd:" ++ show ours) mode ours `onException` mapM_ discard [ours, theirs]
    result <- use theirs (Just handle) `onException` (discard theirs >> hClose handle)
    result <$ discard theirs

-- | The string names the caller, for errors. Handles that are given stay open.
createProcess_ :: String -> CreateProcess -> IO Started
createProcess_ location process = mask_ $ do
  reapAbandoned
  withStream location 0 (std_in process) $ \input toInput ->
    withStream location 1 (std_out process) $ \output fromOutput ->
      withStream location 2 (std_err process) $ \errors fromErrors -> do
        let delegates = delegate_ctlc process
        when delegates startDelegateControlC
        child <- launch location process [input, output, errors]
          `onException` when delegates stopDelegateControlC
        handle <- mkProcessHandle child delegates
        own child handle
        return (toInput, fromOutput, fromErrors, handle)

launch :: String -> CreateProcess -> [Fd] -> IO CPid
launch location process standard = do
  paths <- programPaths program
  withTexts location (program : arguments) $ \argumentArray ->
    withTexts location paths $ \pathArray ->
      withEnvironment location (env process) $ \environment ->
        maybeWith (withText location) (cwd process) $ \folder ->
          -- The fields of a KerrLaunch.
          let texts = map address [pathArray, argumentArray, environment] ++ [address folder]
           in withArray (texts ++ settings) spawn
  where
    (program, arguments) = case cmdspec process of
      ShellCommand command -> ("/bin/sh", ["-c", command])
      RawCommand name given -> (name, given)
    address :: Ptr a -> Int
    address = (`minusPtr` nullPtr)
    settings = map fromIntegral standard
      ++ map fromEnum [close_fds process, create_group process, new_session process]
      ++ [orUnchanged (child_group process), orUnchanged (child_user process)]
    orUnchanged :: Integral a => Maybe a -> Int
    orUnchanged = maybe (-1) fromIntegral

    spawn fields = alloca $ \failedStep -> do
      child <- cSpawn fields failedStep
      errno <- getErrno
      when (child == -1) $ do
        step <- peek failedStep >>= peekCString
        ioError (errnoToIOError (location ++ ": " ++ stepName step) errno Nothing (Just program))
      return child

    -- Programs show and match these messages, so they name the step that GHC's do.
    stepName "exec" | isPlain = "posix_spawnp"
    stepName step = step
    isPlain = not (close_fds process) && isNothing (cwd process)
      && isNothing (child_user process) && isNothing (child_group process)

-- | Quotes a word for the shell, if it needs that.
translate :: String -> String
translate word
  | not (null word) && all isSafe word = word
  | otherwise = '\'' : concatMap (\c -> if c == '\'' then "'\\''" else [c]) word ++ "'"
  where
    isSafe c = isAlphaNum c || c `elem` "-_/.,"

-- | Running other programs. Only `shell`, `system` and the functions named for a command use a
-- shell.
module System.Process
  ( createProcess, createProcess_, shell, proc, CreateProcess (..), CmdSpec (..), StdStream (..)
  , ProcessHandle
  , callProcess, callCommand, spawnProcess, spawnCommand
  , readCreateProcess, readProcess, readCreateProcessWithExitCode, readProcessWithExitCode
  , withCreateProcess, cleanupProcess, showCommandForUser, Pid, getPid, getCurrentPid
  , waitForProcess, getProcessExitCode, terminateProcess, interruptProcessGroupOf, createPipe
  , createPipeFd
  , runProcess, runCommand, runInteractiveProcess, runInteractiveCommand, system, rawSystem
  ) where

import Control.Concurrent (forkIOWithUnmask, killThread, newEmptyMVar, putMVar, readMVar)
import Control.Exception
import Control.Monad (forM_, unless, void, when)
import GHC.IO.Exception (IOErrorType (InvalidArgument, OtherError, ResourceVanished))
import Kerr.Posix (failure)
import Kerr.Process.Child
import Kerr.Process.Spawn
import Kerr.Process.Types
import System.Exit (ExitCode (..))
import System.IO
import System.IO.Error (catchIOError, ioeGetErrorType)
import System.Posix.Types (CPid (..))

type Pid = CPid

foreign import ccall unsafe "getpid" getCurrentPid :: IO Pid

proc :: FilePath -> [String] -> CreateProcess
proc program = plain . RawCommand program

shell :: String -> CreateProcess
shell = plain . ShellCommand

plain :: CmdSpec -> CreateProcess
plain command = CreateProcess
  { cmdspec = command, cwd = Nothing, env = Nothing
  , std_in = Inherit, std_out = Inherit, std_err = Inherit
  , close_fds = False, create_group = False, delegate_ctlc = False
  , detach_console = False, create_new_console = False, new_session = False
  , child_group = Nothing, child_user = Nothing, use_process_jobs = False
  }

showCommandForUser :: FilePath -> [String] -> String
showCommandForUser program arguments = unwords (map translate (program : arguments))

-- Starting and tidying up

-- | Closes the handles that it is given, apart from the standard ones.
createProcess :: CreateProcess -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
createProcess = startAndClose "createProcess"

startAndClose :: String -> CreateProcess -> IO Started
startAndClose location process = createProcess_ location process <* mapM_ hClose given
  where
    given = [handle | UseHandle handle <- map ($ process) [std_in, std_out, std_err], isOwn handle]
    isOwn = (`notElem` [stdin, stdout, stderr])

handleOf :: Started -> ProcessHandle
handleOf (_, _, _, process) = process

spawnProcess :: FilePath -> [String] -> IO ProcessHandle
spawnProcess program = fmap handleOf . createProcess_ "spawnProcess" . proc program

spawnCommand :: String -> IO ProcessHandle
spawnCommand = fmap handleOf . createProcess_ "spawnCommand" . shell

withCreateProcess
  :: CreateProcess -> (Maybe Handle -> Maybe Handle -> Maybe Handle -> ProcessHandle -> IO a)
  -> IO a
withCreateProcess process use =
  bracket (createProcess process) cleanupProcess $ \(input, output, errors, child) ->
    use input output errors child

-- | Asks the child to end, and does not wait until it has.
cleanupProcess :: (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle) -> IO ()
cleanupProcess (input, output, errors, child) = do
  terminateProcess child
  mapM_ (evenIfUnread . hClose) input
    `finally` (mapM_ hClose output >> mapM_ hClose errors)
    `finally` release child

-- | Gives Ctrl-C back to us at once, and leaves the child to be reaped when it ends.
release :: ProcessHandle -> IO ()
release child = whileRunning child () $ \_ -> do
  when (mb_delegate_ctlc child) stopDelegateControlC
  let background = child {mb_delegate_ctlc = False}
  void (forkIOWithUnmask (\unmask -> unmask (void (waitForProcess background))))

-- | A child need not read all of its input.
evenIfUnread :: IO () -> IO ()
evenIfUnread action =
  action `catchIOError` \problem ->
    unless (ioeGetErrorType problem == ResourceVanished) (ioError problem)

-- Running to the end

-- | The child has the keyboard, and is dealt with by the function if we are interrupted.
foreground :: (Started -> IO ()) -> String -> CreateProcess -> IO ExitCode
foreground abandon location process =
  bracket (createProcess_ location process {delegate_ctlc = True}) abandon $
    waitForProcess . handleOf

system :: String -> IO ExitCode
system "" = failure "system" InvalidArgument "null command" Nothing
system command = foreground (release . handleOf) "system" (shell command)

rawSystem :: String -> [String] -> IO ExitCode
rawSystem program = foreground (release . handleOf) "rawSystem" . proc program

callProcess :: FilePath -> [String] -> IO ()
callProcess program = callAs "callProcess" . proc program

callCommand :: String -> IO ()
callCommand = callAs "callCommand" . shell

callAs :: String -> CreateProcess -> IO ()
callAs location process =
  foreground cleanupProcess location process >>= expectSuccess location process

expectSuccess :: String -> CreateProcess -> ExitCode -> IO ()
expectSuccess _ _ ExitSuccess = return ()
expectSuccess location process (ExitFailure code) =
  failure (location ++ ": " ++ command ++ " (exit " ++ show code ++ ")") OtherError "" Nothing
  where
    command = case cmdspec process of
      ShellCommand text -> text
      RawCommand program arguments -> unwords (program : map show arguments)

readProcess :: FilePath -> [String] -> String -> IO String
readProcess program = readCreateProcess . proc program

readProcessWithExitCode :: FilePath -> [String] -> String -> IO (ExitCode, String, String)
readProcessWithExitCode program = readCreateProcessWithExitCode . proc program

readCreateProcess :: CreateProcess -> String -> IO String
readCreateProcess process input = do
  (code, output, _) <- converse "readCreateProcess" process {std_out = CreatePipe} False input
  output <$ expectSuccess "readCreateProcess" process code

readCreateProcessWithExitCode :: CreateProcess -> String -> IO (ExitCode, String, String)
readCreateProcessWithExitCode process =
  converse "readCreateProcessWithExitCode" process {std_out = CreatePipe, std_err = CreatePipe} True

-- | Writes and reads at once, as the child may stop for either. The Bool says whether to read
-- errors.
converse :: String -> CreateProcess -> Bool -> String -> IO (ExitCode, String, String)
converse location process wantsErrors text =
  bracket (createProcess_ location process {std_in = CreatePipe}) cleanupProcess $
    \(input, output, errors, child) ->
      whileReading output $ \awaitOutput ->
        whileReading (if wantsErrors then errors else Nothing) $ \awaitErrors -> do
          forM_ input $ \handle -> mapM_ evenIfUnread [hPutStr handle text, hClose handle]
          results <- (,) <$> awaitOutput <*> awaitErrors
          code <- waitForProcess child
          return (code, fst results, snd results)

-- | Reads to the end in another thread. The action is given the means to wait for the text.
whileReading :: Maybe Handle -> (IO String -> IO a) -> IO a
whileReading Nothing use = use (return "")
whileReading (Just handle) use = do
  result <- newEmptyMVar
  let readAll = hGetContents handle >>= \text -> text <$ evaluate (length text)
      await = readMVar result >>= either (\problem -> throwIO (problem :: SomeException)) return
      start = forkIOWithUnmask (\unmask -> try (unmask readAll) >>= putMVar result)
  bracket start killThread (\_ -> use await)

-- The older interface

runProcess
  :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)]
  -> Maybe Handle -> Maybe Handle -> Maybe Handle -> IO ProcessHandle
runProcess program arguments folder environment input output errors =
  handleOf <$> startAndClose "runProcess" (proc program arguments)
    { cwd = folder, env = environment
    , std_in = stream input, std_out = stream output, std_err = stream errors
    }
  where
    stream = maybe Inherit UseHandle

runCommand :: String -> IO ProcessHandle
runCommand = fmap handleOf . createProcess_ "runCommand" . shell

runInteractiveProcess
  :: FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)]
  -> IO (Handle, Handle, Handle, ProcessHandle)
runInteractiveProcess program arguments folder environment =
  interactive "runInteractiveProcess" (proc program arguments) {cwd = folder, env = environment}

runInteractiveCommand :: String -> IO (Handle, Handle, Handle, ProcessHandle)
runInteractiveCommand = interactive "runInteractiveCommand" . shell

interactive :: String -> CreateProcess -> IO (Handle, Handle, Handle, ProcessHandle)
interactive location process = do
  (Just input, Just output, Just errors, child) <-
    createProcess_ location process
      {std_in = CreatePipe, std_out = CreatePipe, std_err = CreatePipe}
  return (input, output, errors, child)

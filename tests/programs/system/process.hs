-- process: what a child is given, waiting for it, and what is left afterwards.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.List (isInfixOf, isPrefixOf)
import System.Directory (getSymbolicLinkTarget, listDirectory)
import System.Environment (setEnv)
import System.IO
import System.IO.Error (tryIOError)
import System.Mem (performMajorGC)
import System.Posix.Process (getProcessStatus)
import System.Posix.Signals
import System.Process
import System.Timeout (timeout)

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= putStrLn . either (\e -> show (e :: SomeException)) show

-- Those of the kinds that starting a child and waiting for it use.
openDescriptors :: IO Int
openDescriptors = do
  numbers <- listDirectory "/proc/self/fd"
  targets <- mapM (tryIOError . getSymbolicLinkTarget . ("/proc/self/fd/" ++)) numbers
  return (length [() | Right target <- targets, any (`isInfixOf` target) ["pipe", "pidfd"]])

-- Zombies count as children.
children :: IO Int
children = do
  self <- show <$> getCurrentPid
  length . lines <$> readProcess "sh" ["-c", "grep -s \"^PPid:.$0$\" /proc/[0-9]*/status; true", self] ""

eventually :: IO Bool -> IO ()
eventually holds = holds >>= \done -> unless done (threadDelay 2000 >> eventually holds)

given :: IO ()
given = do
  attempt (readProcess "printf" ["[%s]", "a b", "$HOME", "';x", "", "\xE9"] "")
  attempt (readProcess "sh" ["-c", "printf %s \"$0\" | od -An -tx1", "\xDCFF"] "")
  setEnv "GREETING" "hello"
  attempt (readCreateProcess (shell "echo $GREETING; pwd") {cwd = Just "/"} "")
  attempt (readCreateProcess (proc "env" []) {env = Just [("ONLY", "this")]} "")
  attempt (filter ("SigBlk" `isPrefixOf`) . lines <$> readProcess "cat" ["/proc/self/status"] "")
  attempt (readProcessWithExitCode "sh" ["-c", "kill -PIPE $$"] "")
  -- The pipes and files of the parent are not among the child's.
  before <- readProcess "ls" ["/proc/self/fd"] ""
  withFile "/dev/null" ReadMode $ \_ -> withCreateProcess (proc "cat" []) {std_in = CreatePipe} $ \_ _ _ _ ->
    attempt ((== before) <$> readProcess "ls" ["/proc/self/fd"] "")
  hFlush stdout
  (_, _, _, swapped) <- createProcess (shell "echo swapped >&2") {std_out = UseHandle stderr, std_err = UseHandle stdout}
  attempt (waitForProcess swapped)

failures :: IO ()
failures = do
  attempt (callProcess "./absent" [])
  attempt (callProcess "false" ["a b"])
  attempt (readCreateProcess (proc "true" []) {cwd = Just "/absent"} "")
  try (callProcess "echo" ["cut\0short"]) >>= print . either (\e -> const "refused" (e :: IOException)) show
  attempt (system "kill -INT $PPID")
  attempt (system "kill -INT $$")
  attempt (readProcess "cat" [] ("some" ++ errorWithoutStackTrace "bad input"))

-- Each stream holds more than a pipe does, and the second child reads nothing.
volume :: IO ()
volume = do
  let text = concat (replicate 20000 "a line of text\n")
  (code, output, errors) <- readProcessWithExitCode "tee" ["/dev/stderr"] text
  print (code, output == text, errors == text)
  attempt (readProcess "true" [] text)

waiting :: IO ()
waiting = do
  (Just input, _, _, child) <- createProcess (shell "read code; exit $code") {std_in = CreatePipe}
  attempt (timeout 20000 (waitForProcess child))
  results <- replicateM 3 newEmptyMVar
  waiters <- mapM (\result -> forkIO (waitForProcess child >>= putMVar result)) results
  killThread (head waiters)
  attempt (getProcessExitCode child)
  hPutStrLn input "7" >> hClose input
  attempt (mapM takeMVar (tail results))
  attempt (timeout 20000 (readProcess "sleep" ["1000"] ""))
  attempt (timeout 20000 (callProcess "sleep" ["1000"]))
  sleeper <- spawnProcess "sleep" ["1000"]
  terminateProcess sleeper
  attempt ((,) <$> waitForProcess sleeper <*> getPid sleeper)
  Just numbered <- spawnCommand "exit 4" >>= getPid
  performMajorGC
  callProcess "true" []
  attempt (getProcessStatus True False numbered)

signals :: IO ()
signals = do
  caught <- newEmptyMVar
  _ <- installHandler sigUSR1 (CatchInfo (putMVar caught . siginfoSignal)) Nothing
  callCommand "kill -USR1 $PPID"
  takeMVar caught >>= print . (== sigUSR1)
  usual <- installHandler sigINT (Catch (putMVar caught sigINT)) Nothing
  raiseSignal sigINT
  takeMVar caught >>= print . (== sigINT)
  _ <- installHandler sigINT usual Nothing
  attempt (raiseSignal sigINT >> forever (threadDelay 1000000) :: IO ())

main :: IO ()
main = do
  before <- openDescriptors
  given >> failures >> volume >> waiting
  replicateM_ 5 (spawnProcess "true" [])
  -- The one child left is the shell that looks.
  eventually (performMajorGC >> (== 1) <$> children)
  eventually ((== before) <$> openDescriptors)
  -- The next pipe gets descriptor 0.
  hClose stdin
  attempt (readProcess "cat" [] "through 0")
  signals

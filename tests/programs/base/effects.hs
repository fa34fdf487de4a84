-- Exceptions, threads, files and the environment. It ends with an exit status.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.Environment
import System.Exit
import System.IO
import System.IO.Error
import System.Timeout

newtype Custom = Custom Int deriving Show

instance Exception Custom

report :: Show a => IO a -> IO ()
report action = (action >>= print) `catch` \e -> putStrLn ("caught: " ++ show (e :: SomeException))

exceptions :: IO ()
exceptions = do
  report (throwIO (Custom 1) `finally` putStrLn "cleaned up" :: IO ())
  report (try (evaluate (1 `div` (0 :: Int))) :: IO (Either ArithException Int))
  report (try (throwIO (Custom 2)) :: IO (Either IOException ()))
  report (throw (userError "thrown") `catchIOError` (return . ioeGetErrorString))
  report (exitWith (ExitFailure 4) `catches` [Handler (\(Custom n) -> return n), Handler (\(ExitFailure n) -> return (-n))])
  let rethrown = evaluate (error "boom" :: ()) `catch` \e -> throwIO (e :: SomeException)
  report (either (\(ErrorCall message) -> message) show <$> try rethrown)
  report (either (\e -> take 2 (lines (show (e :: SomeException)))) (const []) <$> try rethrown)
  report (fail "failed" :: IO ())
  report (sequence [getMaskingState, mask_ getMaskingState, mask (\restore -> restore getMaskingState), uninterruptibleMask_ getMaskingState])

threads :: IO ()
threads = do
  counter <- newIORef (0 :: Int)
  total <- newMVar (0 :: Int)
  finished <- newChan
  room <- newQSem 2
  forM_ [1 .. 4] $ \n -> forkIO $ bracket_ (waitQSem room) (signalQSem room) $ do
    replicateM_ 500 (atomicModifyIORef' counter (\c -> (c + 1, ())) >> modifyMVar_ total (return . (+ n)))
    writeChan finished n
  report (sum <$> replicateM 4 (readChan finished))
  report ((,) <$> readIORef counter <*> readMVar total)
  outcome <- newEmptyMVar
  forkFinally (forever (threadDelay 1000000)) (putMVar outcome) >>= killThread
  report (takeMVar outcome :: IO (Either SomeException ()))
  report (timeout 1000 (forever (threadDelay 1000000)) :: IO (Maybe ()))
  report (timeout 100000000 (return 'a'))

files :: FilePath -> IO ()
files path = do
  let anonymous action = report (modifyIOError (`ioeSetFileName` "FILE") action)
      long = take 20000 (cycle "aé世🙂")
  writeFile path "one\n"
  appendFile path (long ++ "\nlast")
  withFile path ReadMode $ \h -> do
    report (sequence [hGetLine h, (: []) <$> hLookAhead h, show . (== long) <$> hGetLine h, hGetLine h])
    report ((,,) <$> hIsEOF h <*> hTell h <*> hFileSize h)
    anonymous (hGetLine h)
    anonymous (hPutStr h "x")
    anonymous (openFile path WriteMode >>= hClose)
  h <- openFile path ReadWriteMode
  hSetFileSize h 4 >> hGetChar h >> hPutStr h "ff" >> hSeek h AbsoluteSeek 0
  text <- hGetContents h
  anonymous (hGetChar h)
  print text
  anonymous (hFlush h)
  withBinaryFile path WriteMode (`hPutStr` "a\255")
  report (withBinaryFile path ReadMode hGetContents')
  anonymous (readFile path >>= evaluate . length)
  report (readFile "/no/such/file")
  report (readFile "/")

main :: IO ()
main = do
  exceptions
  threads
  (path, h) <- openTempFile "." "effects.txt"
  hClose h >> files path
  report getArgs
  report (withArgs ["x"] getArgs)
  report (setEnv "KERR_EFFECTS" "é" >> getEnv "KERR_EFFECTS")
  report (unsetEnv "KERR_EFFECTS" >> getEnv "KERR_EFFECTS")
  report (readLn :: IO [Int])
  interact (unlines . map reverse . lines)
  exitWith (ExitFailure 3)

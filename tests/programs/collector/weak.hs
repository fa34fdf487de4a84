-- Weak pointers, finalizers, stable names and abandoned handles.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List (sort)
import Data.Maybe (isJust)
import System.IO
import System.Mem (performGC)
import System.Mem.StableName
import System.Mem.Weak

sessions :: IO ()
sessions = do
  closed <- newChan
  held <- newIORef []
  registry <- forM "abcd" $ \user -> do
    session <- newIORef user
    modifyIORef' held (session :)
    mkWeakIORef session (writeChan closed user >> throwIO Overflow)
  let census = performGC >> mapM (deRefWeak >=> traverse readIORef) registry >>= print
  census
  readIORef held >>= \(kept : _) -> writeIORef held [kept]
  census
  replicateM 3 (readChan closed) >>= putStrLn . sort
  replicateM_ 2 (try (finalize (last registry)) >>= \r -> print (r :: Either ArithException ()))
  census
  readIORef held >>= mapM readIORef >>= putStrLn

threads :: IO ()
threads = do
  told <- newEmptyMVar
  weak <- mkWeakThreadId <=< forkIO $
    (newEmptyMVar >>= takeMVar) `catch` \BlockedIndefinitelyOnMVar -> putMVar told ()
  let until' done = done >>= \yes -> unless yes (performGC >> yield >> until' done)
  until' (isJust <$> tryTakeMVar told)
  until' (not . isJust <$> deRefWeak weak)
  newMVar () >>= \var -> addMVarFinalizer var (putMVar told ())
  until' (isJust <$> tryTakeMVar told)
  putStrLn "the thread and the MVar are gone"

names :: IO ()
names = do
  cells <- mapM newIORef [1 .. 2000 :: Int]
  before <- mapM makeStableName cells
  performGC
  after <- mapM makeStableName cells
  print (before == after, or (zipWith (==) before (tail after)))

-- Only the collector flushes and unlocks these.
handles :: IO ()
handles = do
  writeFile "abandoned" ""
  forM_ [1 .. 3 :: Int] $ \i -> do
    openFile "abandoned" AppendMode >>= \handle -> hPrint handle i
    performGC
  readFile "abandoned" >>= print . lines

main :: IO ()
main = sessions >> threads >> names >> handles

-- What each operation of the stm package does, on one thread or in a fixed order.
import Control.Applicative
import Control.Concurrent
import Control.Concurrent.STM
import Control.Concurrent.STM.TSem
import Control.Exception
import Control.Monad
import Control.Monad.Fix
import Data.Array.MArray
import GHC.Conc (unsafeIOToSTM)
import System.Timeout

data Carried = Carried (TVar Int)
instance Show Carried where show _ = "Carried"
instance Exception Carried

say :: Show a => String -> STM a -> IO ()
say name action = atomically action >>= \x -> putStrLn (name ++ ": " ++ show x)

branches = do
  v <- newTVarIO (1 :: Int)
  say "retry undoes" $ (writeTVar v 2 >> retry) `orElse` readTVar v
  say "an inner success is undone" $ do
    writeTVar v 3
    ((writeTVar v 4 `orElse` retry) >> writeTVar v 5 >> retry) <|> modifyTVar v (* 10)
    readTVar v
  say "undone twice" $ msum [modifyTVar v (+ n) >> readTVar v >>= \x -> x <$ check (n == 3) | n <- [1 ..]]
  say "a handler sees no write" $ (writeTVar v 0 >> throwSTM Overflow) `catchSTM` \e -> (,) (e :: ArithException) <$> readTVar v
  say "pure errors" $ (readTVar v >>= \x -> return $! x `div` 0) `catchSTM` \DivideByZero -> return 7
  say "retry passes a handler" $ (retry `catchSTM` \(SomeException _) -> return "caught") <|> return "passed"
  say "the handler's mask" $ throwSTM Overflow `catchSTM` \(SomeException _) -> unsafeIOToSTM getMaskingState
  Left (Carried fresh) <- try (atomically (writeTVar v 9 >> newTVar 5 >>= \w -> writeTVar w 6 >> throwSTM (Carried w)))
  say "an exception undoes" $ (,) <$> readTVar v <*> readTVar fresh
  many <- mapM newTVarIO [1 .. 3000 :: Int]
  say "a long log" $ do
    mapM_ (`modifyTVar'` (* 2)) many
    (mapM_ (`writeTVar` 0) many >> retry) <|> (sum <$> mapM readTVar many)
  say "mfix" $ take 5 <$> mfix (\xs -> (: xs) <$> readTVar v)
  say "state" $ (,) <$> stateTVar v (\x -> (show x, x + 1)) <*> swapTVar v 0

containers = do
  box <- newEmptyTMVarIO
  say "TMVar" $ (,,,) <$> tryTakeTMVar box <*> mapM (tryPutTMVar box) "ab" <*> swapTMVar box 'c' <*> takeTMVar box
  queue <- newTQueueIO
  say "TQueue" $ do
    mapM_ (writeTQueue queue) "abc"
    first <- readTQueue queue
    writeTQueue queue 'd' >> unGetTQueue queue 'z'
    (,,,) first <$> peekTQueue queue <*> flushTQueue queue <*> isEmptyTQueue queue
  bounded <- newTBQueueIO 3
  let offer x = (True <$ writeTBQueue bounded x) <|> return False
  say "TBQueue" $ (,,) <$> mapM offer "abcd" <*> isFullTBQueue bounded <*> lengthTBQueue bounded
  say "freed places" $ (,,) <$> replicateM 2 (readTBQueue bounded) <* unGetTBQueue bounded 'z' <*> mapM offer "ef" <*> flushTBQueue bounded
  say "emptied" $ (,,) <$> tryPeekTBQueue bounded <*> isEmptyTBQueue bounded <*> mapM offer "ghij"
  news <- newBroadcastTChanIO
  say "TChan" $ do
    early <- dupTChan news <* writeTChan news 'a'
    late <- dupTChan news <* writeTChan news 'b'
    copy <- cloneTChan early <* unGetTChan early 'z'
    mapM (replicateM 3 . tryReadTChan) [early, late, copy]
  say "TSem" $ newTSem (-1) >>= \s -> signalTSemN 3 s >> replicateM 3 (optional (waitTSem s))
  say "TArray" $ do
    table <- newArray (1, 3) 'a' :: STM (TArray Int Char)
    writeArray table 2 'b' >> getElems table

waits = do
  [a, b] <- replicateM 2 (newTVarIO False)
  _ <- forkIO (yield >> atomically (writeTVar a True))
  say "woken by an abandoned branch" $ ("a" <$ (readTVar a >>= check)) <|> ("b" <$ (readTVar b >>= check))
  timeout 1000 (atomically (readTVar b >>= check)) >>= print
  alarm <- registerDelay 1000
  say "delay" $ readTVar alarm >>= check
  started <- newEmptyMVar
  ended <- newEmptyMVar
  let forever' = unsafeIOToSTM (tryPutMVar started () >> forever yield)
  victim <- forkFinally (atomically ((writeTVar b True >> forever') `catchSTM` \(SomeException _) -> return ())) (putMVar ended . show)
  takeMVar started >> killThread victim >> takeMVar ended >>= putStrLn
  readTVarIO b >>= print
  try (atomically (readTVar b >>= check)) >>= \r -> print (r :: Either BlockedIndefinitelyOnSTM ())
  try (atomically retry) >>= \r -> print (r :: Either BlockedIndefinitelyOnSTM ())

main = branches >> containers >> waits

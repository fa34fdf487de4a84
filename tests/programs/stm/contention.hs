-- Transactions that race: none sees a torn state, loses a wake-up or starves.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Data.IORef
import GHC.Conc (unsafeIOToSTM)

together :: [IO ()] -> IO ()
together actions = forM actions start >>= mapM_ (takeMVar >=> either (throwIO :: SomeException -> IO ()) return)
  where
    start action = newEmptyMVar >>= \done -> done <$ forkFinally action (putMVar done)

-- An audit counts what it sees even in an attempt that will not commit. It yields half way, so
-- every attempt is overtaken, and it finishes only if the movers are made to wait.
audits :: Int -> IO ()
audits size = do
  vars <- replicateM size (newTVarIO (10 :: Int))
  torn <- newIORef False
  stop <- newTVarIO False
  let move (from, to) = modifyTVar' from (subtract 1) >> modifyTVar' to (+ 1)
      mover pairs = do
        atomically (move (head pairs)) >> yield
        readTVarIO stop >>= (`unless` mover (tail pairs))
      (front, back) = splitAt (size `div` 2) vars
      audit = do
        seen <- (++) <$> mapM readTVar front <* unsafeIOToSTM yield <*> mapM readTVar back
        when (sum seen /= 10 * size) (unsafeIOToSTM (writeIORef torn True))
        move (head vars, last vars)
  together
    [ mover (cycle (zip front back)), mover (cycle (zip (reverse back) front))
    , replicateM_ 20 (atomically audit) >> atomically (writeTVar stop True) ]
  total <- sum <$> mapM readTVarIO vars
  readIORef torn >>= \wasTorn -> print (size, total, wasTorn)

-- Each leaves only if the other is in, so a commit must check what it only read.
skew :: IO ()
skew = do
  [a, b] <- replicateM 2 (newTVarIO True)
  let duty own other = replicateM_ 2000 $ do
        atomically (readTVar other >>= check >> writeTVar own False)
        covered <- atomically (readTVar other <* writeTVar own True)
        unless covered (fail "both left")
  together [duty a b, duty b a] >> putStrLn "no skew"

-- Sleepers are killed while commits wake them.
kills :: IO ()
kills = do
  [turn, idle] <- replicateM 2 (newTVarIO (0 :: Int))
  let player parity = forM_ [parity, parity + 2 .. 999] $ \n ->
        atomically (readTVar turn >>= check . (== n) >> writeTVar turn (n + 1))
      spectator = forkIO (atomically (readTVar idle >> readTVar turn >>= check . (< 0)))
  together [player 0, player 1, replicateM_ 300 (spectator <* yield >>= killThread)]
  atomically (writeTVar idle 1 >> readTVar turn) >>= print

-- A transaction that is killed while it has reservations must not keep them.
killedWhileReserving :: IO ()
killedWhileReserving = do
  var <- newTVarIO (0 :: Int)
  attempts <- newIORef (0 :: Int)
  reached <- newEmptyMVar
  let bump = atomically (modifyTVar' var (+ 1))
      interfere = do
        n <- atomicModifyIORef' attempts (\n -> (n + 1, n))
        if n < 3 then together [bump] else putMVar reached () >> forever (threadDelay 1000)
  victim <- forkIO (atomically (readTVar var >>= \x -> unsafeIOToSTM interfere >> writeTVar var x))
  takeMVar reached >> killThread victim >> bump
  readTVarIO var >>= print

main :: IO ()
main = mapM_ audits [2, 10, 400] >> skew >> kills >> killedWhileReserving

{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | The STM monad and its variables.
--
-- A transaction is a function of its log. A retry or a conflict is a status that each bind passes
-- back, not an exception, so an attempt needs no frame on the stack and nothing to clean up.
module Kerr.STM
  ( STM, atomically, retry, orElse, throwSTM, catchSTM, unsafeIOToSTM
  , TVar (..), newTVar, newTVarIO, readTVar, readTVarIO, writeTVar, mkWeakTVar
  , registerDelay, threadWaitReadSTM, threadWaitWriteSTM
  ) where

import Control.Applicative (Alternative (..), liftA2)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix (..))
import Kerr.Exception
import Kerr.IO
import Kerr.Placement (threadWaitRead, threadWaitWrite)
import Kerr.Prim
import Kerr.STM.Prim
import Kerr.Thread (forkIO, forkIOWithUnmask, killThread, threadDelay)
import Kerr.Types (IO (..), Int (..), isTrue#)
import Kerr.Waiting ()
import Kerr.Weak (Weak, weakFrom)
import System.Posix.Types (Fd)

type World = State# RealWorld

-- | Gives a status and, if that is 0, the result.
newtype STM a = STM (Log# -> World -> (# World, Int#, a #))

data TVar a = TVar (TVar# RealWorld a)

instance Eq (TVar a) where
  TVar a == TVar b = isTrue# (sameTVar# a b)

-- | Like an IO action, a transaction that a function returns is taken to be run once.
transaction :: (Log# -> World -> (# World, Int#, a #)) -> STM a
transaction run = STM (oneShot (\log s -> run log s))
{-# INLINE transaction #-}

runWith :: STM a -> Log# -> World -> (# World, Int#, a #)
runWith (STM run) log s = run log s
{-# INLINE runWith #-}

-- | Stands in for the result of a transaction that has none.
noResult :: a
noResult = unsafeCoerce ()
{-# INLINE noResult #-}

instance Functor STM where
  fmap f action = action >>= \x -> pure (f x)
  {-# INLINE fmap #-}

instance Applicative STM where
  pure x = transaction (\_ s -> (# s, 0#, x #))
  {-# INLINE pure #-}
  functions <*> arguments = functions >>= \f -> fmap f arguments
  {-# INLINE (<*>) #-}
  liftA2 f first second = first >>= \x -> fmap (f x) second
  {-# INLINE liftA2 #-}
  first *> second = first >>= \_ -> second
  {-# INLINE (*>) #-}

instance Monad STM where
  first >>= next = transaction $ \log s -> case runWith first log s of
    (# s', 0#, x #) -> runWith (next x) log s'
    (# s', status, _ #) -> (# s', status, noResult #)
  {-# INLINE (>>=) #-}
  (>>) = (*>)
  {-# INLINE (>>) #-}

instance Alternative STM where
  empty = retry
  (<|>) = orElse

instance MonadPlus STM

instance MonadFix STM where
  mfix f = transaction $ \log s ->
    let ending = case runWith (f (resultOf ending)) log s of
          (# _, status, x #) -> Ending (I# status) x
     in case ending of Ending (I# status) x -> (# s, status, x #)
    where
      resultOf (Ending _ x) = x
  {-# NOINLINE mfix #-}

data Ending a = Ending !Int a

unsafeIOToSTM :: IO a -> STM a
unsafeIOToSTM (IO action) = transaction (\_ s -> case action s of (# s', x #) -> (# s', 0#, x #))
{-# INLINE unsafeIOToSTM #-}

newTVarIO :: a -> IO (TVar a)
newTVarIO x = IO (\s -> case newTVar# x s of (# s', var #) -> (# s', TVar var #))

newTVar :: a -> STM (TVar a)
newTVar x = unsafeIOToSTM (newTVarIO x)

readTVarIO :: TVar a -> IO a
readTVarIO (TVar var) = IO (\s -> readTVarIO# var s)

readTVar :: TVar a -> STM a
readTVar (TVar var) = transaction (\log s -> read# log var s)
{-# INLINE readTVar #-}

writeTVar :: TVar a -> a -> STM ()
writeTVar (TVar var) x = transaction $ \log s -> case write# log var x s of
  (# s', status #) -> (# s', status, () #)
{-# INLINE writeTVar #-}

retry :: STM a
retry = transaction (\_ s -> (# s, 1#, noResult #))
{-# INLINE retry #-}

orElse :: STM a -> STM a -> STM a
orElse first second = transaction $ \log s -> case checkpoint# log s of
  (# s1, checkpoint #) -> case runWith first log s1 of
    (# s2, 1#, _ #) -> runWith second log (rollBack# log checkpoint s2)
    (# s2, status, x #) -> (# s2, status, x #)
{-# INLINE orElse #-}

throwSTM :: Exception e => e -> STM a
throwSTM e = unsafeIOToSTM (throwIO e)

catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM action handler = transaction $ \log s -> case checkpoint# log s of
  (# s1, checkpoint #) -> catchSynchronous#
    (\s2 -> runWith action log s2)
    (\raised s2 -> runWith (handle raised) log (rollBack# log checkpoint s2))
    s1
  where
    handle raised =
      maybe (unsafeIOToSTM (raiseIO raised)) handler (fromException (fromRaised raised))

mkWeakTVar :: TVar a -> IO () -> IO (Weak (TVar a))
mkWeakTVar whole@(TVar var) (IO finalizer) = weakFrom (\s -> mkWeakTVar# var whole finalizer s)

registerDelay :: Int -> IO (TVar Bool)
registerDelay microseconds = do
  expired <- newTVarIO False
  _ <- forkIO (threadDelay microseconds >> atomically (writeTVar expired True))
  return expired

-- | Gives a transaction that waits for the descriptor, and an action that gives up waiting.
threadWaitReadSTM, threadWaitWriteSTM :: Fd -> IO (STM (), IO ())
threadWaitReadSTM descriptor = awaitedBySTM (threadWaitRead descriptor)
threadWaitWriteSTM descriptor = awaitedBySTM (threadWaitWrite descriptor)

awaitedBySTM :: IO () -> IO (STM (), IO ())
awaitedBySTM wait = do
  outcome <- newTVarIO retry
  let settle result = atomically (writeTVar outcome result)
  waiter <- forkIOWithUnmask $ \unmask ->
    unmask (wait >> settle (return ())) `catch` \failure -> settle (throwSTM (failure :: IOError))
  return (readTVar outcome >>= id, killThread waiter)

-- Running a transaction

data Log = Log Log#

data Outcome a = Committed a | Retried | Conflicted | Deferred

begin :: Int -> IO Log
begin (I# deadline) = IO (\s -> case begin# deadline s of (# s', log #) -> (# s', Log log #))
{-# INLINE begin #-}

attempt :: STM a -> Log -> IO (Outcome a)
attempt action (Log log) = IO $ \s -> case runWith action log s of
  (# s1, 0#, x #) -> case commit# log s1 of
    (# s2, 0# #) -> (# s2, Committed x #)
    (# s2, 2# #) -> (# s2, Conflicted #)
    (# s2, _ #) -> (# s2, Deferred #)
  (# s1, 1#, _ #) -> (# s1, Retried #)
  (# s1, _, _ #) -> (# s1, Conflicted #)
{-# INLINE attempt #-}

atomically :: STM a -> IO a
atomically action = hope action 0

-- | Runs a transaction that has failed so many times, but not yet often.
hope :: STM a -> Int -> IO a
hope action !failures = do
  log <- begin 0
  outcome <- attempt action log
  case outcome of
    Committed x -> return x
    Retried -> sleep log >> hope action 0
    Conflicted | failures < patience -> hope action (failures + 1)
    _ -> now >>= insist action outcome
  where
    patience = 2

-- | Runs a transaction that has been failing since the time given, with reservations that last
-- twice as long as that. See Note [Reservations] in prims/stm/stm.h.
insist :: STM a -> Outcome a -> Int -> IO a
insist action previous since = do
  case previous of
    Deferred -> now >>= \time -> giveWay (time - since)
    _ -> return ()
  time <- now
  log <- begin (time + 2 * (time - since) + shortestReservation)
  outcome <- attempt action log `finally` release log
  case outcome of
    Committed x -> return x
    Retried -> sleep log >> hope action 0
    _ -> insist action outcome since
  where
    shortestReservation = 20000
{-# NOINLINE insist #-}

-- | Pauses for a part of the time waited so far. Only retry makes atomically interruptible.
giveWay :: Int -> IO ()
giveWay waited = uninterruptibleMask_ (threadDelay (min longest (shortest + waited `quot` 4000)))
  where
    shortest = 20
    longest = 5000

sleep, release :: Log -> IO ()
sleep (Log log) = effect (\s -> sleep# log s)
release (Log log) = effect (\s -> release# log s)

now :: IO Int
now = intEffect (\s -> now# s)

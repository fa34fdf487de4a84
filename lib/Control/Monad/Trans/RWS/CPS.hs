-- | Adds an environment, output and a state to a monad. The output so far is passed along, and
-- kept evaluated, so it takes constant space.
module Control.Monad.Trans.RWS.CPS
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , RWST, rwsT, runRWST, evalRWST, execRWST, mapRWST, withRWST
  , reader, ask, local, asks, writer, tell, listen, listens, pass, censor
  , state, get, put, modify, gets, liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Signatures
import Control.Monad.Trans
import Data.Functor.Identity

newtype RWST r w s m a = RWST { resume :: r -> s -> w -> m (a, s, w) }

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f action = RWST (\r s w -> fmap (\(x, s', w') -> (f x, s', w')) (resume action r s w))

instance Monad m => Applicative (RWST r w s m) where
  pure x = state (x,)
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (RWST r w s m) where
  action >>= next =
    RWST (\r s w -> resume action r s w >>= \(x, s', w') -> resume (next x) r s' w')
  {-# INLINE (>>=) #-}

instance MonadPlus m => Alternative (RWST r w s m) where
  empty = lift mzero
  first <|> second = RWST (\r s w -> resume first r s w `mplus` resume second r s w)

instance MonadFix m => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s w -> mfix (\ ~(x, _, _) -> resume (f x) r s w))

instance MonadPlus m => MonadPlus (RWST r w s m)
instance MonadTrans (RWST r w s) where lift action = RWST (\_ s w -> fmap (, s, w) action)
instance MonadFail m => MonadFail (RWST r w s m) where fail = lift . fail
instance MonadIO m => MonadIO (RWST r w s m) where liftIO = lift . liftIO

rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT step = RWST (\r s before -> fmap (\(x, s', w) -> (,,) x s' $! before <> w) (step r s))

runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST action r s = resume action r s mempty

evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = runRWST action r s >>= \(x, _, w) -> return (x, w)

execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = runRWST action r s >>= \(_, final, w) -> return (final, w)

mapRWST :: (Monad n, Monoid w, Monoid w')
  => (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f action = RWST $ \r s before -> f (runRWST action r s) >>= \(x, s', w) ->
  resume (writer (x, w)) r s' before

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f action = RWST (\r s -> uncurry (resume action) (f r s))

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = rwsT (\r -> Identity . step r)

runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS action r = runIdentity . runRWST action r

evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = let (x, _, w) = runRWS action r s in (x, w)

execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS action r s = let (_, final, w) = runRWS action r s in (final, w)

mapRWS :: (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS = mapRWST . fmap

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

ask :: Monad m => RWST r w s m r
ask = asks id

asks, reader :: Monad m => (r -> a) -> RWST r w s m a
asks f = RWST (\r s w -> return (f r, s, w))
reader = asks

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f action = RWST (resume action . f)

writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer (x, w) = RWST (\_ s before -> let !after = before <> w in return (x, s, after))

tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\(x, s, w) -> ((x, f w), s, w)))

pass :: (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
pass = mapRWST (fmap (\((x, f), s, w) -> (x, s, f w)))

censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (fmap (fmap f))

state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ s w -> case step s of (x, new) -> return (x, new, w))

get :: Monad m => RWST r w s m s
get = gets id

gets :: Monad m => (s -> a) -> RWST r w s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> RWST r w s m ()
put = modify . const

modify :: Monad m => (s -> s) -> RWST r w s m ()
modify f = state (\s -> ((), f s))

liftCallCC, liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \r s w -> callCC $ \jump ->
  resume (body (\x -> RWST (\_ _ _ -> jump (x, s, w)))) r s w
liftCallCC' callCC body = RWST $ \r s w -> callCC $ \jump ->
  resume (body (\x -> RWST (\_ now _ -> jump (x, now, w)))) r s w

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler =
  RWST (\r s w -> resume action r s w `catch` \e -> resume (handler e) r s w)

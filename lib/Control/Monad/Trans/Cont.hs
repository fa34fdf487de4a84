{-# LANGUAGE PolyKinds #-}

-- | Adds first-class continuations to a monad.
module Control.Monad.Trans.Cont where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f = withContT (. f)

instance Applicative (ContT r m) where
  pure x = ContT (\k -> k x)
  first <*> second = first >>= \f -> fmap f second
  first *> second = first >>= \_ -> second
  {-# INLINE (*>) #-}

instance Monad (ContT r m) where
  action >>= next = ContT (\k -> runContT action (\x -> runContT (next x) k))
  {-# INLINE (>>=) #-}

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)

instance MonadFail m => MonadFail (ContT r m) where
  fail = lift . fail

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\k -> runContT (body (\x -> ContT (\_ -> k x))) k)

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f action = ContT (f . runContT action)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f action = ContT (runContT action . f)

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

-- | Captures the continuation up to the nearest resetT.
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\k -> evalContT (body k))

-- | Changes the environment for the action, and puts it back for what follows.
liftLocal :: Monad m => m e -> ((e -> e) -> m r -> m r) -> (e -> e) -> ContT r m a -> ContT r m a
liftLocal ask local change action =
  ContT (\k -> ask >>= \outer -> local change (runContT action (local (const outer) . k)))

cont :: ((a -> r) -> r) -> Cont r a
cont body = ContT (\k -> Identity (body (runIdentity . k)))

runCont :: Cont r a -> (a -> r) -> r
runCont action k = runIdentity (runContT action (Identity . k))

evalCont :: Cont r r -> r
evalCont action = runCont action id

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f = mapContT (fmap f)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f action = cont (runCont action . f)

reset :: Cont r r -> Cont r' r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (evalCont . body)

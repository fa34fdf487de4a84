{-# LANGUAGE FunctionalDependencies, FlexibleInstances, UndecidableInstances #-}

-- | Monads that collect output.
module Control.Monad.Writer.Class where

import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Except as Except
import Control.Monad.Trans.Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(x, w) = tell w >> return x
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f action = fmap (\ ~(x, w) -> (x, f w)) (listen action)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f action = pass (fmap (\x -> (x, f)) action)

instance Monoid w => MonadWriter w ((,) w) where
  tell w = (w, ())
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)

instance (Monoid w, Monad m) => MonadWriter w (Lazy.WriterT w m) where
  writer = Lazy.writer
  tell = Lazy.tell
  listen = Lazy.listen
  pass = Lazy.pass

instance (Monoid w, Monad m) => MonadWriter w (Strict.WriterT w m) where
  writer = Strict.writer
  tell = Strict.tell
  listen = Strict.listen
  pass = Strict.pass

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  tell = lift . tell
  listen = mapReaderT listen
  pass = mapReaderT pass

instance MonadWriter w m => MonadWriter w (Except.ExceptT e m) where
  tell = lift . tell
  listen = Except.liftListen listen
  pass = Except.liftPass pass

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  tell = lift . tell
  listen = Maybe.liftListen listen
  pass = Maybe.liftPass pass

instance MonadWriter w m => MonadWriter w (Lazy.StateT s m) where
  tell = lift . tell
  listen = Lazy.liftListen listen
  pass = Lazy.liftPass pass

instance MonadWriter w m => MonadWriter w (Strict.StateT s m) where
  tell = lift . tell
  listen = Strict.liftListen listen
  pass = Strict.liftPass pass

instance MonadWriter w m => MonadWriter w (IdentityT m) where
  tell = lift . tell
  listen = mapIdentityT listen
  pass = mapIdentityT pass

instance (Monoid w, Monad m) => MonadWriter w (LazyRWS.RWST r w s m) where
  tell = LazyRWS.tell
  listen = LazyRWS.listen
  pass = LazyRWS.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictRWS.RWST r w s m) where
  tell = StrictRWS.tell
  listen = StrictRWS.listen
  pass = StrictRWS.pass

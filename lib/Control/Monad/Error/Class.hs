{-# LANGUAGE FunctionalDependencies, FlexibleInstances, UndecidableInstances #-}

-- | Monads that can fail with a reason, and recover.
module Control.Monad.Error.Class where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Lazy as Lazy
import qualified Control.Monad.Trans.RWS.Strict as Strict
import Control.Monad.Trans.Reader (ReaderT (..))
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict
import System.IO.Error (catchIOError)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOError IO where
  throwError = ioError
  catchError = catchIOError

instance MonadError () Maybe where
  throwError _ = Nothing
  catchError action handler = maybe (handler ()) Just action

instance MonadError e (Either e) where
  throwError = Left
  catchError action handler = either handler Right action

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance MonadError e m => MonadError e (MaybeT m) where
  throwError = lift . throwError
  catchError action handler = MaybeT (runMaybeT action `catchError` (runMaybeT . handler))

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError action handler =
    ReaderT (\r -> runReaderT action r `catchError` \e -> runReaderT (handler e) r)

instance MonadError e m => MonadError e (Lazy.StateT s m) where
  throwError = lift . throwError
  catchError action handler =
    Lazy.StateT (\s -> Lazy.runStateT action s `catchError` \e -> Lazy.runStateT (handler e) s)

instance (Monoid w, MonadError e m) => MonadError e (Lazy.WriterT w m) where
  throwError = lift . throwError
  catchError action handler =
    Lazy.WriterT (Lazy.runWriterT action `catchError` (Lazy.runWriterT . handler))

instance MonadError e m => MonadError e (Strict.StateT s m) where
  throwError = lift . throwError
  catchError action handler =
    Strict.StateT (\s ->
      Strict.runStateT action s `catchError` \e -> Strict.runStateT (handler e) s)

instance (Monoid w, MonadError e m) => MonadError e (Strict.WriterT w m) where
  throwError = lift . throwError
  catchError action handler =
    Strict.WriterT (Strict.runWriterT action `catchError` (Strict.runWriterT . handler))

instance MonadError e m => MonadError e (IdentityT m) where
  throwError = lift . throwError
  catchError action handler = IdentityT (runIdentityT action `catchError` (runIdentityT . handler))

instance (Monoid w, MonadError e m) => MonadError e (Lazy.RWST r w s m) where
  throwError = lift . throwError
  catchError action handler = Lazy.RWST $ \r s ->
    Lazy.runRWST action r s `catchError` \e -> Lazy.runRWST (handler e) r s

instance (Monoid w, MonadError e m) => MonadError e (Strict.RWST r w s m) where
  throwError = lift . throwError
  catchError action handler = Strict.RWST $ \r s ->
    Strict.runRWST action r s `catchError` \e -> Strict.runRWST (handler e) r s

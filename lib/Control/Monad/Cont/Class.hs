-- | Monads that can jump back out of an action.
module Control.Monad.Cont.Class where

import Control.Monad.Trans.Cont (ContT)
import qualified Control.Monad.Trans.Cont as Cont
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

-- | A jump keeps the state that it has reached, and drops the output of the action that it leaves.
class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC body = ExceptT (callCC (\jump -> runExceptT (body (ExceptT . jump . Right))))

instance MonadCont m => MonadCont (IdentityT m) where
  callCC body = IdentityT (callCC (\jump -> runIdentityT (body (IdentityT . jump))))

instance MonadCont m => MonadCont (MaybeT m) where
  callCC body = MaybeT (callCC (\jump -> runMaybeT (body (MaybeT . jump . Just))))

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC body = ReaderT (\r -> callCC (\jump -> runReaderT (body (ReaderT . const . jump)) r))

instance MonadCont m => MonadCont (Lazy.StateT s m) where
  callCC body = Lazy.StateT $ \s -> callCC $ \jump ->
    Lazy.runStateT (body (\x -> Lazy.StateT (\now -> jump (x, now)))) s

instance (Monoid w, MonadCont m) => MonadCont (Lazy.WriterT w m) where
  callCC body = Lazy.WriterT $ callCC $ \jump ->
    Lazy.runWriterT (body (\x -> Lazy.WriterT (jump (x, mempty))))

instance (Monoid w, MonadCont m) => MonadCont (Lazy.RWST r w s m) where
  callCC body = Lazy.RWST $ \r s -> callCC $ \jump ->
    Lazy.runRWST (body (\x -> Lazy.RWST (\_ now -> jump (x, now, mempty)))) r s

instance MonadCont m => MonadCont (Strict.StateT s m) where
  callCC body = Strict.StateT $ \s -> callCC $ \jump ->
    Strict.runStateT (body (\x -> Strict.StateT (\now -> jump (x, now)))) s

instance (Monoid w, MonadCont m) => MonadCont (Strict.WriterT w m) where
  callCC body = Strict.WriterT $ callCC $ \jump ->
    Strict.runWriterT (body (\x -> Strict.WriterT (jump (x, mempty))))

instance (Monoid w, MonadCont m) => MonadCont (Strict.RWST r w s m) where
  callCC body = Strict.RWST $ \r s -> callCC $ \jump ->
    Strict.runRWST (body (\x -> Strict.RWST (\_ now -> jump (x, now, mempty)))) r s

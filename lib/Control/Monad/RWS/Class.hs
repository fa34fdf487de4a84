{-# LANGUAGE FunctionalDependencies, FlexibleInstances, UndecidableInstances #-}

-- | Monads that have an environment, output and a state.
module Control.Monad.RWS.Class (MonadRWS, module Exported) where

import Control.Monad.Reader.Class as Exported
import Control.Monad.State.Class as Exported
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Lazy as Lazy
import qualified Control.Monad.Trans.RWS.Strict as Strict
import Control.Monad.Writer.Class as Exported

class (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m)
  => MonadRWS r w s m | m -> r, m -> w, m -> s

instance (Monoid w, Monad m) => MonadRWS r w s (Lazy.RWST r w s m)
instance (Monoid w, Monad m) => MonadRWS r w s (Strict.RWST r w s m)
instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)
instance MonadRWS r w s m => MonadRWS r w s (IdentityT m)
instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)

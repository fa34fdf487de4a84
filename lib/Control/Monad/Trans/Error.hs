{-# LANGUAGE CPP #-}

-- | The forerunner of ExceptT. Few programs use it, so its instances of mtl's classes are here.
module Control.Monad.Trans.Error
  ( Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError
  , liftCallCC, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Cont.Class
import qualified Control.Monad.Error.Class as Class
import Control.Monad.Error.Message
import Control.Monad.Fix
import Control.Monad.RWS.Class
import Control.Monad.Signatures
import Control.Monad.Trans
import Control.Monad.Trans.Except (ExceptT (..), catchE, runExceptT, throwE)
import qualified Control.Monad.Trans.Except as Except
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))

newtype ErrorT e m a = ErrorT { runErrorT :: m (Either e a) }
  deriving (Functor, Foldable, Traversable)

to :: ErrorT e m a -> ExceptT e m a
to = ExceptT . runErrorT

from :: ExceptT e m a -> ErrorT e m a
from = ErrorT . runExceptT

mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT f = ErrorT . f . runErrorT

throwError :: Monad m => e -> ErrorT e m a
throwError = from . throwE

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError action handler = from (to action `catchE` (to . handler))

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC inner body = from (Except.liftCallCC inner (\jump -> to (body (from . jump))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen inner = from . Except.liftListen inner . to

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass inner = from . Except.liftPass inner . to

instance Monad m => Applicative (ErrorT e m) where
  pure = from . pure
  first <*> second = from (to first <*> to second)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  action >>= next = from (to action >>= to . next)

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  first <|> second = first `catchError` const second

instance (Monad m, Error e) => MonadPlus (ErrorT e m)
instance (Monad m, Error e) => MonadFail (ErrorT e m) where fail = throwError . strMsg
instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where mfix f = from (mfix (to . f))
instance MonadTrans (ErrorT e) where lift = from . lift
instance (MonadIO m, Error e) => MonadIO (ErrorT e m) where liftIO = lift . liftIO
instance Contravariant m => Contravariant (ErrorT e m) where contramap f = from . contramap f . to

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  (<|>) = (<>)

instance Error e => MonadPlus (Either e)

instance (Monad m, Error e) => Class.MonadError e (ErrorT e m) where
  throwError = throwError
  catchError = catchError

instance (MonadCont m, Error e) => MonadCont (ErrorT e m) where
  callCC = liftCallCC callCC

instance (MonadReader r m, Error e) => MonadReader r (ErrorT e m) where
  ask = lift ask
  local = mapErrorT . local

instance (MonadState s m, Error e) => MonadState s (ErrorT e m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (MonadWriter w m, Error e) => MonadWriter w (ErrorT e m) where
  tell = lift . tell
  listen = liftListen listen
  pass = liftPass pass

instance (MonadRWS r w s m, Error e) => MonadRWS r w s (ErrorT e m)

#define TYPE ErrorT e m
#define WRAP ErrorT
#define NAME "ErrorT"
#define NEEDS(C, C1) C e, C1 m
#define INNER id
#define OUTER id
#include "Lifted.inc"

-- | Adds a fixed environment to a monad.
module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Contravariant (Contravariant (..))
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  first <*> second = ReaderT (\r -> runReaderT first r <*> runReaderT second r)
  {-# INLINE (<*>) #-}
  first *> second = ReaderT (\r -> runReaderT first r *> runReaderT second r)
  {-# INLINE (*>) #-}

instance Monad m => Monad (ReaderT r m) where
  action >>= next = ReaderT (\r -> runReaderT action r >>= \x -> runReaderT (next x) r)
  {-# INLINE (>>=) #-}

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  first <|> second = ReaderT (\r -> runReaderT first r <|> runReaderT second r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\x -> runReaderT (f x) r))

instance MonadTrans (ReaderT r) where
  lift = ReaderT . const

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

ask :: Monad m => ReaderT r m r
ask = ReaderT return

asks, reader :: Monad m => (r -> a) -> ReaderT r m a
asks f = ReaderT (return . f)
reader = asks

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f action = ReaderT (runReaderT action . f)

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (f . runReaderT action)

runReader :: Reader r a -> r -> a
runReader action r = runIdentity (runReaderT action r)

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f xs ys = ReaderT (\r -> mzipWith f (runReaderT xs r) (runReaderT ys r))

instance Contravariant m => Contravariant (ReaderT r m) where
  contramap f = mapReaderT (contramap f)

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body =
  ReaderT (\r -> callCC (\jump -> runReaderT (body (ReaderT . const . jump)) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch action handler =
  ReaderT (\r -> runReaderT action r `catch` \e -> runReaderT (handler e) r)

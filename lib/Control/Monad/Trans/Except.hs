{-# LANGUAGE CPP #-}

-- | Adds failure with a reason to a monad.
module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))
  deriving (Functor, Foldable, Traversable)

type Except e = ExceptT e Identity

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  first <*> second = first >>= \f -> second >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second
  {-# INLINE (*>) #-}

instance Monad m => Monad (ExceptT e m) where
  ExceptT action >>= next = ExceptT (action >>= either (return . Left) (runExceptT . next))
  {-# INLINE (>>=) #-}

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \reason -> withExceptT (reason <>) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either failed id))
    where
      failed _ = error "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (action >>= return . Right)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = lift . fail

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT action) handler =
  ExceptT (action >>= either (runExceptT . handler) (return . Right))

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f = ExceptT . f . runExceptT

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith f (ExceptT xs) (ExceptT ys) = ExceptT (mzipWith (liftA2 f) xs ys)

instance Contravariant m => Contravariant (ExceptT e m) where
  contramap f = mapExceptT (contramap (fmap f))

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\jump -> runExceptT (body (ExceptT . jump . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (listen >=> \(result, w) -> return $! fmap (, w) result)

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (pass . fmap (either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))

#define TYPE ExceptT e m
#define WRAP ExceptT
#define NAME "ExceptT"
#define NEEDS(C, C1) C e, C1 m
#define INNER id
#define OUTER id
#include "Lifted.inc"

{-# LANGUAGE PolyKinds, CPP, GeneralizedNewtypeDeriving #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Layers
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving (Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad, Alternative, MonadPlus, MonadFix, MonadFail, MonadIO)
  deriving newtype (Contravariant)

instance MonadZip m => MonadZip (IdentityT m) where
  mzipWith f (IdentityT xs) (IdentityT ys) = IdentityT (mzipWith f xs ys)

instance MonadTrans IdentityT where
  lift = IdentityT

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f = IdentityT . f . runIdentityT

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\jump -> runIdentityT (body (IdentityT . jump))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch action handler = IdentityT (runIdentityT action `catch` (runIdentityT . handler))

#define TYPE IdentityT m
#define WRAP IdentityT
#define NAME "IdentityT"
#define NEEDS(C, C1) C1 m
#define INNER Bare
#define OUTER unBare
#include "Lifted.inc"

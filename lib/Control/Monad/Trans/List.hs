{-# LANGUAGE CPP #-}

-- | Adds backtracking to a commutative monad. Few programs use it, so its instances of mtl's
-- classes are here.
module Control.Monad.Trans.List (ListT (..), mapListT, liftCallCC, liftCatch) where

import Control.Applicative
import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.Signatures
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Zip
import Data.Functor.Classes
import Data.Functor.Contravariant (Contravariant (..))

newtype ListT m a = ListT { runListT :: m [a] }
  deriving (Functor, Foldable, Traversable)

mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f = ListT . f . runListT

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC inner body = ListT (inner (\jump -> runListT (body (\x -> ListT (jump [x])))))

liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch action handler = ListT (runListT action `catch` (runListT . handler))

instance Applicative m => Applicative (ListT m) where
  pure x = ListT (pure [x])
  ListT fs <*> ListT xs = ListT (liftA2 (<*>) fs xs)

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT xs <|> ListT ys = ListT (liftA2 (++) xs ys)

instance Monad m => Monad (ListT m) where
  ListT action >>= next = ListT (action >>= fmap concat . mapM (runListT . next))

instance MonadFix m => MonadFix (ListT m) where
  mfix f = ListT $ mfix (runListT . f . head) >>= \results -> case results of
    [] -> return []
    x : _ -> (x :) <$> runListT (mfix (mapListT (fmap tail) . f))

instance Monad m => MonadPlus (ListT m)
instance Monad m => MonadFail (ListT m) where fail _ = empty
instance MonadTrans ListT where lift = ListT . fmap pure
instance MonadIO m => MonadIO (ListT m) where liftIO = lift . liftIO
instance Contravariant m => Contravariant (ListT m) where contramap = mapListT . contramap . map
instance MonadCont m => MonadCont (ListT m) where callCC = liftCallCC callCC

instance MonadZip m => MonadZip (ListT m) where
  mzipWith f (ListT xs) (ListT ys) = ListT (mzipWith (zipWith f) xs ys)

instance MonadError e m => MonadError e (ListT m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance MonadReader r m => MonadReader r (ListT m) where
  ask = lift ask
  local = mapListT . local

instance MonadState s m => MonadState s (ListT m) where
  get = lift get
  put = lift . put
  state = lift . state

#define TYPE ListT m
#define WRAP ListT
#define NAME "ListT"
#define NEEDS(C, C1) C1 m
#define INNER id
#define OUTER id
#include "Lifted.inc"

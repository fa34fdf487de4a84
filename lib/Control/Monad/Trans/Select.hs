-- | Computations that choose a value by how it will be ranked.
module Control.Monad.Trans.Select where

import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Cont (ContT (..))
import Data.Functor.Identity

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

instance Functor m => Functor (SelectT r m) where
  fmap f (SelectT choose) = SelectT (\rank -> fmap f (choose (rank . f)))

instance Monad m => Applicative (SelectT r m) where
  pure = lift . return
  first <*> second = first >>= (<$> second)

instance Monad m => Monad (SelectT r m) where
  SelectT choose >>= next = SelectT $ \rank ->
    let after x = runSelectT (next x) rank in choose (after >=> rank) >>= after

instance MonadPlus m => Alternative (SelectT r m) where
  empty = lift mzero
  SelectT first <|> SelectT second = SelectT (\rank -> first rank `mplus` second rank)

instance MonadPlus m => MonadPlus (SelectT r m)
instance MonadTrans (SelectT r) where lift = SelectT . const
instance MonadFail m => MonadFail (SelectT r m) where fail = lift . fail
instance MonadIO m => MonadIO (SelectT r m) where liftIO = lift . liftIO

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT choose) = choose

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f action = SelectT (f . runSelectT action)

select :: ((a -> r) -> a) -> Select r a
select choose = SelectT (\rank -> Identity (choose (runIdentity . rank)))

runSelect :: Select r a -> (a -> r) -> a
runSelect action rank = runIdentity (runSelectT action (Identity . rank))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect = mapSelectT . fmap

selectToContT, selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToContT (SelectT choose) = ContT (\rank -> choose rank >>= rank)
selectToCont = selectToContT

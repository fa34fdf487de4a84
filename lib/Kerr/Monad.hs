{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | Functor, Applicative, Monad and MonadFail. Do notation may be used above this layer.
module Kerr.Monad where

import Kerr.List.Build
import Kerr.Monoid
import Kerr.Types

infixl 4 <$>, <$, <*>, *>, <*
infixl 1 >>, >>=
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ action = fmap (const x) action

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  first <*> second = liftA2 id first second
  liftA2 f first second = fmap f first <*> second
  first *> second = (id <$ first) <*> second
  first <* second = liftA2 const first second

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  {-# INLINE (>>) #-}
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> action = fmap f action

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
{-# INLINE when #-}
unless condition action = if condition then pure () else action
{-# INLINE unless #-}

void :: Functor f => f a -> f ()
void action = () <$ action

-- IO

instance Functor IO where
  fmap f (IO action) = IO (\s -> case action s of (# s', x #) -> (# s', f x #))
  {-# INLINE fmap #-}

instance Applicative IO where
  pure x = IO (\s -> (# s, x #))
  {-# INLINE pure #-}
  first <*> second = liftA2 id first second
  {-# INLINE (<*>) #-}
  liftA2 f first second = first >>= \x -> second >>= \y -> pure (f x y)
  {-# INLINE liftA2 #-}
  first *> second = first >>= \_ -> second
  {-# INLINE (*>) #-}

instance Monad IO where
  IO action >>= next = IO (\s -> case action s of (# s', x #) -> unIO (next x) s')
  {-# INLINE (>>=) #-}

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

-- Lists

instance Functor [] where
  fmap f xs = map f xs
  {-# INLINE fmap #-}

instance Applicative [] where
  pure x = [x]
  fs <*> xs = fs >>= \f -> map f xs
  liftA2 f xs ys = xs >>= \x -> map (f x) ys
  xs *> ys = xs >>= \_ -> ys

instance Monad [] where
  xs >>= f = build (\cons nil -> foldrList (\x rest -> foldrList cons rest (f x)) nil xs)
  {-# INLINE (>>=) #-}

instance MonadFail [] where
  fail _ = []

-- Maybe and Either

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  first <*> second = first >>= \f -> fmap f second
  liftA2 f first second = first >>= \x -> fmap (f x) second
  first *> second = first >>= \_ -> second

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  first <*> second = first >>= \f -> fmap f second
  first *> second = first >>= \_ -> second

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= next = next x

-- Functions and tuples

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \r -> f r (g r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (a', x) = (a <> a', f x)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= next = case next x of (a', y) -> (a <> a', y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (a, b, f) <*> (a', b', x) = (a <> a', b <> b', f x)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= next = case next x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  (a, b, c, f) <*> (a', b', c', x) = (a <> a', b <> b', c <> c', f x)

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= next = case next x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)

module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs
{-# INLINE forM #-}

-- | Lazily threads a state from left to right, and from right to left.
newtype Forwards s a = Forwards { runForwards :: s -> (s, a) }
newtype Backwards s a = Backwards { runBackwards :: s -> (s, a) }

instance Functor (Forwards s) where
  fmap f step = Forwards (\s -> let (s', x) = runForwards step s in (s', f x))

instance Applicative (Forwards s) where
  pure x = Forwards (\s -> (s, x))
  left <*> right = Forwards $ \s0 ->
    let (s1, f) = runForwards left s0
        (s2, x) = runForwards right s1
     in (s2, f x)

instance Functor (Backwards s) where
  fmap f step = Backwards (\s -> let (s', x) = runBackwards step s in (s', f x))

instance Applicative (Backwards s) where
  pure x = Backwards (\s -> (s, x))
  left <*> right = Backwards $ \s0 ->
    let (s1, x) = runBackwards right s0
        (s2, f) = runBackwards left s1
     in (s2, f x)

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = runForwards (traverse (\x -> Forwards (\s -> f s x)) xs) start
mapAccumR f start xs = runBackwards (traverse (\x -> Backwards (\s -> f s x)) xs) start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = snd (mapAccumL (\s x -> (s, f x)) () xs)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = fst (mapAccumR (\rest x -> (f x <> rest, ())) mempty xs)

-- | Applicatives that lazily thread a state from left to right, and from right to left.
module Kerr.Accumulate where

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

module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Kerr.Accumulate

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs
{-# INLINE forM #-}

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = runForwards (traverse (\x -> Forwards (\s -> f s x)) xs) start
mapAccumR f start xs = runBackwards (traverse (\x -> Backwards (\s -> f s x)) xs) start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = snd (mapAccumL (\s x -> (s, f x)) () xs)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = fst (mapAccumR (\rest x -> (f x <> rest, ())) mempty xs)

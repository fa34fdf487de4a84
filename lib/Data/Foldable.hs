module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Kerr.Alternative
import Kerr.Foldable
import Kerr.List (foldl1')
import Kerr.Prim (oneShot)

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start xs = foldr (\x next -> oneShot (\total -> f total x >>= next)) return xs start
{-# INLINE foldlM #-}

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end xs = foldl (\next x total -> f x total >>= next) return xs end

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs
{-# INLINE for_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

-- | Among equals, the maximum is the last and the minimum is the first.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = best "maximumBy" (\x y -> case order x y of { GT -> x; _ -> y }) (toList xs)
minimumBy order xs = best "minimumBy" (\x y -> case order x y of { GT -> y; _ -> x }) (toList xs)

best :: String -> (a -> a -> a) -> [a] -> a
best function _ [] = errorWithoutStackTrace (function ++ ": empty structure")
best _ choose xs = foldl1' choose xs
{-# INLINE best #-}

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test xs = foldr (\x rest -> if test x then Just x else rest) Nothing xs
{-# INLINE find #-}

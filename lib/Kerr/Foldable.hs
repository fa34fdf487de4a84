{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Foldable and Traversable. The functions here fuse at lists; see Note [Fusion].
module Kerr.Foldable where

import Kerr.Classes
import Kerr.List
import Kerr.List.Build
import Kerr.Monad
import Kerr.Monoid
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Types

infix 4 `elem`, `notElem`

-- | Functions under composition, with which foldMap gives foldr.
newtype Composed a = Composed (a -> a)

instance Semigroup (Composed a) where
  Composed f <> Composed g = Composed (f . g)

instance Monoid (Composed a) where
  mempty = Composed id

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a

  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> mappend (f x) rest) mempty xs
  foldMap' f xs = foldl' (\total x -> total <> f x) mempty xs
  foldr f end xs = case foldMap (\x -> Composed (f x)) xs of Composed run -> run end
  foldr' f end xs = foldl (\next x total -> next $! f x total) id xs end
  foldl f start xs = foldr (\x next -> oneShot (\total -> next (f total x))) id xs start
  foldl' f start xs = foldr (\x next -> oneShot (\total -> next $! f total x)) id xs start
  foldr1 f xs = foldr1List f (elementsFor "foldr1"# (toList xs))
  foldl1 f xs = foldl1List f (elementsFor "foldl1"# (toList xs))
  toList xs = build (\cons nil -> foldr cons nil xs)
  {-# INLINE toList #-}
  null xs = foldr (\_ _ -> False) True xs
  length xs = foldl' (\n _ -> n + 1) 0 xs
  elem wanted xs = any (== wanted) xs
  maximum xs = maximumList (elementsFor "maximum"# (toList xs))
  minimum xs = minimumList (elementsFor "minimum"# (toList xs))
  sum xs = foldl' (+) 0 xs
  product xs = foldl' (*) 1 xs

-- | The list, unless it is empty: then the named function fails.
elementsFor :: Addr# -> [a] -> [a]
elementsFor function [] = error (unpackString function ++ ": empty structure")
elementsFor _ xs = xs

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f xs = sequenceA (fmap f xs)
  sequenceA actions = traverse id actions
  mapM f xs = traverse f xs
  {-# INLINE mapM #-}
  sequence actions = sequenceA actions

instance Foldable [] where
  foldr f end xs = foldrList f end xs
  {-# INLINE foldr #-}
  foldl f start xs = foldlList f start xs
  {-# INLINE foldl #-}
  foldl' f start xs = foldlList' f start xs
  {-# INLINE foldl' #-}
  foldr1 f xs = foldr1List f xs
  {-# INLINE foldr1 #-}
  foldl1 f xs = foldl1List f xs
  {-# INLINE foldl1 #-}
  toList xs = xs
  null xs = nullList xs
  length xs = lengthList xs
  {-# INLINE length #-}
  elem wanted xs = elemList wanted xs
  {-# INLINE elem #-}
  maximum xs = maximumList xs
  minimum xs = minimumList xs
  sum xs = sumList xs
  {-# INLINE sum #-}
  product xs = productList xs
  {-# INLINE product #-}

instance Traversable [] where
  traverse f xs = foldrList (\x rest -> liftA2 (:) (f x) rest) (pure []) xs
  {-# INLINE traverse #-}

instance Foldable Maybe where
  foldr f end = maybe end (\x -> f x end)

instance Traversable Maybe where
  traverse f = maybe (pure Nothing) (\x -> fmap Just (f x))

instance Foldable (Either e) where
  foldr f end = either (const end) (\x -> f x end)

instance Traversable (Either e) where
  traverse f = either (\e -> pure (Left e)) (\x -> fmap Right (f x))

instance Foldable ((,) a) where
  foldr f end (_, x) = f x end
  length _ = 1
  null _ = False

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (\y -> (a, y)) (f x)

concat :: Foldable t => t [a] -> [a]
concat lists = concatMap id lists
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = build (\cons nil -> foldr (\x rest -> foldrList cons rest (f x)) nil xs)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and bs = all id bs
{-# INLINE and #-}
or bs = any id bs
{-# INLINE or #-}

all, any :: Foldable t => (a -> Bool) -> t a -> Bool
all test xs = foldr (\x rest -> test x && rest) True xs
{-# INLINE all #-}
any test xs = foldr (\x rest -> test x || rest) False xs
{-# INLINE any #-}

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)
{-# INLINE notElem #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs
{-# INLINE mapM_ #-}

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions
{-# INLINE sequence_ #-}

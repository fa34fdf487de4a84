-- | The instances of NonEmpty.
module Kerr.NonEmpty (NonEmpty (..)) where

import Data.Foldable (Foldable (toList))
import Kerr.Monad (liftA2)
import Kerr.Types (NonEmpty (..))

deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)
deriving instance Show a => Show (NonEmpty a)
deriving instance Read a => Read (NonEmpty a)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad NonEmpty where
  ~(x :| xs) >>= f = let y :| ys = f x in y :| (ys ++ concatMap (toList . f) xs)

instance Foldable NonEmpty where
  foldr f end list = foldr f end (toList list)
  foldl f start (x :| xs) = foldl f (f start x) xs
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Semigroup and Monoid. The wrappers, such as Sum, are in Data.Monoid.
module Kerr.Monoid where

import Kerr.Classes
import Kerr.List.Build
import Kerr.Num
import Kerr.Raise
import Kerr.Real
import Kerr.Types

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (first :| others) = go first others
    where
      go x [] = x
      go x (y : ys) = x <> go y ys
  stimes count x
    | count <= 0 = failWith "stimes: positive multiplier expected"#
    | otherwise = repeatCombining (<>) (toInteger count) x

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldrList mappend mempty xs

-- | Combines a positive number of copies, by doubling.
repeatCombining :: (a -> a -> a) -> Integer -> a -> a
repeatCombining combine count x
  | count == 1 = x
  | even count = doubled
  | otherwise = combine x doubled
  where
    doubled = repeatCombining combine (count `quot` 2) (combine x x)

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x
  | count < 0 = failWith "stimesMonoid: negative multiplier"#
  | count == 0 = mempty
  | otherwise = repeatCombining mappend (toInteger count) x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x
  | count <= 0 = failWith "stimesIdempotent: positive multiplier expected"#
  | otherwise = x

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x
  | count < 0 = failWith "stimesIdempotentMonoid: negative multiplier"#
  | count == 0 = mempty
  | otherwise = x

instance Semigroup [a] where
  (<>) = (++)
  stimes count xs
    | count < 0 = failWith "stimes: [], negative multiplier"#
    | otherwise = go count
    where
      go n = if n == 0 then [] else xs ++ go (n - 1)

instance Monoid [a] where
  mempty = []

instance Semigroup Ordering where
  (<>) = thenCompare
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> other = other
  other <> Nothing = other
  Just x <> Just y = Just (x <> y)
  stimes _ Nothing = Nothing
  stimes count (Just x)
    | count < 0 = failWith "stimes: Maybe, negative multiplier"#
    | count == 0 = Nothing
    | otherwise = Just (stimes count x)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> other = other
  right <> _ = right
  stimes = stimesIdempotent

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f = \x -> stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes count (a, b) = (stimes count a, stimes count b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

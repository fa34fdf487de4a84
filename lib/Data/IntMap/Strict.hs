{-# LANGUAGE BangPatterns #-}

-- | Finite maps from Int that evaluate each value before they store it.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Shared) where

import qualified Data.Foldable as Foldable
import qualified Data.IntMap.Lazy as Lazy
import Data.IntMap.Shared
import Data.IntMap.Tree
import Data.Map.Values
import Prelude hiding (lookup, map)

singleton :: Key -> a -> IntMap a
singleton key !x = Lazy.singleton key x

-- Changing one entry

insert :: Key -> a -> IntMap a -> IntMap a
insert key !x m = insertEntry key x m

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key new m = alterBy (\old -> Just $! maybe new (f new) old) key m

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new m = (,) (lookup key m) $! insertWithKey f key new m

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = alterBy (strictMaybe . f) key m

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f = Lazy.alterF (fmap strictMaybe . f)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key m = alterBy (>>= \old -> Just $! f old) key m

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\k -> strictMaybe . f k)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = Lazy.updateMinWithKey (\k -> strictMaybe . f k)
updateMaxWithKey f = Lazy.updateMaxWithKey (\k -> strictMaybe . f k)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = Lazy.updateMin (strictMaybe . f)
updateMax f = Lazy.updateMax (strictMaybe . f)

-- Combining

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
  -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both = Lazy.mergeWithKey (\k x -> strictMaybe . both k x)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f a b = mergeBy (\k x y -> Just $! f k x y) id id a b

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Nil

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = Lazy.mergeWithKey (\k x y -> Just $! f k x y) (const Nil) (const Nil)

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const Nil)

-- Changing every entry

map :: (a -> b) -> IntMap a -> IntMap b
map f = mapWithKey (const f)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = mapBy (\k x store -> store $! f k x) m

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f m = forceValues <$> traverseBy f m

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseBy f m

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f start = fmap forceValues . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = fmap forceValues . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = fmap forceValues . Lazy.mapAccumRWithKey f start

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = Lazy.mapMaybe (strictMaybe . f)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\k -> strictMaybe . f k)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = separateBy (\_ -> strictEither . f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f = separateBy (\k -> strictEither . f k)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

-- Building

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f = forceValues . Lazy.fromSet f

fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries [entry | entry@(_, !_) <- entries]

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Nil

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Nil

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromAscListWith const

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (const f)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f = fromOrdered . strictRuns f

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList = forceValues . fromOrdered

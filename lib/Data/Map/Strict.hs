{-# LANGUAGE BangPatterns #-}

-- | Finite maps that evaluate each value before they store it.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Shared) where

import qualified Data.Foldable as Foldable
import qualified Data.Map.Lazy as Lazy
import Data.Map.Shared
import Data.Map.Tree
import Data.Map.Values
import Prelude hiding (lookup, map)

singleton :: k -> a -> Map k a
singleton key !x = Lazy.singleton key x

-- Changing one entry

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !x m = insertEntry key x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new m = insertBy (\old -> Just $! maybe new (f new) old) key m

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new m = (,) (lookup key m) $! insertWithKey f key new m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = alterBy (strictMaybe . f) key m

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f = Lazy.alterF (fmap strictMaybe . f)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = alterBy (>>= \old -> Just $! f old) key m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key = adjust (f key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key = update (f key) key

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\k -> strictMaybe . f k)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\k -> strictMaybe . f k)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\k -> strictMaybe . f k)
updateMaxWithKey f = Lazy.updateMaxWithKey (\k -> strictMaybe . f k)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = Lazy.updateMin (strictMaybe . f)
updateMax f = Lazy.updateMax (strictMaybe . f)

-- Combining

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeWithKey both = Lazy.mergeWithKey (\k x -> strictMaybe . both k x)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (const f)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f a b = mergeBy (\k x y -> Just $! f k x y) id id a b

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) Tip

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = Lazy.mergeWithKey (\k x y -> Just $! f k x y) (const Tip) (const Tip)

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const Tip)

-- Changing every entry

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (const f)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = mapBy (\k x store -> store $! f k x) m

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = forceValues <$> traverseBy f m

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseBy f m

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f start = fmap forceValues . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = fmap forceValues . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = fmap forceValues . Lazy.mapAccumRWithKey f start

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = Lazy.mapMaybe (strictMaybe . f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\k -> strictMaybe . f k)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = separateBy (\_ -> strictEither . f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f = separateBy (\k -> strictEither . f k)

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

-- Building

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f = forceValues . Lazy.fromSet f

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = fromEntries [entry | entry@(_, !_) <- entries]

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Tip

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Tip

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const
fromDescList = fromDescListWith const

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = fromOrdered . strictRuns f
fromDescListWithKey f = fromOrdered . reverse . strictRuns f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = forceValues . fromOrdered
fromDistinctDescList = forceValues . fromOrdered . reverse

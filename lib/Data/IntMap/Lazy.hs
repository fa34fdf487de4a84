-- | Finite maps from Int that leave their values unevaluated.
module Data.IntMap.Lazy (module Data.IntMap.Lazy, module Data.IntMap.Shared) where

import qualified Data.Foldable as Foldable
import Data.IntMap.Shared
import Data.IntMap.Tree
import Data.Map.Values
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (lookup, map)

singleton :: Key -> a -> IntMap a
singleton = Leaf

-- Changing one entry

insert :: Key -> a -> IntMap a -> IntMap a
insert = insertEntry

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key new m = alterBy combine key m
  where
    combine Nothing = Just new
    combine (Just old) = Just (f new old)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new m = (lookup key m, insertWithKey f key new m)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = alterBy f key m

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f = alter (fmap f)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

-- | Gives the old value, unlike its namesake for Map.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = (lookup key m, updateWithKey f key m)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f m = maybe m (\(key, _) -> updateWithKey f key m) (lookupMin m)
updateMaxWithKey f m = maybe m (\(key, _) -> updateWithKey f key m) (lookupMax m)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

-- Combining

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
  -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond a b = mergeBy both onlyFirst onlySecond a b

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f a b = mergeBy (\k x y -> Just (f k x y)) id id a b

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Nil

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = mergeWithKey (\k x y -> Just (f k x y)) (const Nil) (const Nil)

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const Nil)

-- Changing every entry

map :: (a -> b) -> IntMap a -> IntMap b
map = fmap

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = mapBy (\k x store -> store (f k x)) m

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey = traverseBy

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseBy f m

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f = mapAccumL f

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = mapAccumR (uncurry . f) start . mapWithKey (,)

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = mapMaybeBy f m

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = separateBy (const f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey = separateBy

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

-- Building

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet = setToMap

fromList :: [(Key, a)] -> IntMap a
fromList = fromEntries

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Nil

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Nil

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromAscListWith const

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (const f)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f = fromOrdered . lazyRuns f

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList = fromOrdered

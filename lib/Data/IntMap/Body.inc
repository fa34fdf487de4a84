-- The body of Lazy.hs and of Strict.hs: all that makes new values.
#include "../Map/Strictness.inc"

import qualified Data.Foldable as Foldable
import Data.IntMap.Shared
import Data.IntMap.Tree
import Data.Map.Values
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (lookup, map)

singleton :: Key -> a -> IntMap a
singleton key STORED(x) = Leaf key x

-- Changing one entry

insert :: Key -> a -> IntMap a -> IntMap a
insert key STORED(x) m = insertEntry key x m

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key new m = alterBy combine key m
  where
    combine Nothing = STORE(Just, new)
    combine (Just old) = STORE(Just, f new old)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new m = (,) (lookup key m) $! insertWithKey f key new m

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = alterBy (\old -> KEPT(f old)) key m

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key m = alterBy (>>= \old -> STORE(Just, f old)) key m

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

-- | Gives the old value, unlike its namesake for Map.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = (,) (lookup key m) $! updateWithKey f key m

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f m = maybe m (\(key, _) -> updateWithKey f key m) (lookupMin m)
updateMaxWithKey f m = maybe m (\(key, _) -> updateWithKey f key m) (lookupMax m)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

-- Combining

mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
  -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond a b =
  mergeBy (\k x y -> KEPT(both k x y)) onlyFirst onlySecond a b

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f a b = mergeBy (\k x y -> STORE(Just, f k x y)) id id a b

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
map f = mapWithKey (const f)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = mapBy (\k x store -> STORE(store, f k x)) m

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f m = ALL_KEPT_IN(traverseBy f m)

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseBy f m

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f start m = ALL_KEPT_IN(mapAccumL f start m)

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start m = ALL_KEPT_IN(mapAccumL (uncurry . f) start (mapWithKey (,) m))
mapAccumRWithKey f start m = ALL_KEPT_IN(mapAccumR (uncurry . f) start (mapWithKey (,) m))

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = mapMaybeBy (\k x -> KEPT(f k x)) m

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f =
  separateBy (\k -> either (\y -> STORE(Left, y)) (\z -> STORE(Right, z)) . f k)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

-- Building

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f keys = ALL_KEPT(setToMap f keys)

fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries [entry | entry@(_, STORED(_)) <- entries]

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Foldable.foldl' (\m (k, x) -> insertWith f k x m) Nil

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (k, x) -> insertWithKey f k x m) Nil

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromAscListWith const

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (const f)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f = fromOrdered . RUNS f

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = ALL_KEPT(fromOrdered entries)

-- The body of Lazy.hs and of Strict.hs: all that makes new values.
#include "Strictness.inc"

import qualified Data.Foldable as Foldable
import Data.Map.Shared
import Data.Map.Tree
import Data.Map.Values
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (lookup, map, null)

singleton :: k -> a -> Map k a
singleton key STORED(x) = leaf key x

-- Changing one entry

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key STORED(x) m = insertEntry key x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new m = insertBy combine key m
  where
    combine Nothing = STORE(Just, new)
    combine (Just old) = STORE(Just, f new old)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new m = (,) (lookup key m) $! insertWithKey f key new m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = alterBy (\old -> KEPT(f old)) key m

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = alterBy (>>= \old -> STORE(Just, f old)) key m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f = updateWithKey (\k old -> Just (f k old))

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key m = updateBy (\k old -> KEPT(f k old)) key m

-- | Gives the new value, or the old one if it was removed.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key m = case lookupLE key m of
  Just (stored, old) | EQ <- compare key stored -> case f stored old of
    Nothing -> (,) (Just old) $! delete key m
    new -> (,) new $! alter (const new) key m
  _ -> (Nothing, m)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = updateAtBy (\k old -> KEPT(f k old))

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = if null m then m else updateAt f 0 m
updateMaxWithKey f m = if null m then m else updateAt f (size m - 1) m

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

-- Combining

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond a b =
  mergeBy (\k x y -> KEPT(both k x y)) onlyFirst onlySecond a b

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (const f)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f a b = mergeBy (\k x y -> STORE(Just, f k x y)) id id a b

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) Tip

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = mergeWithKey (\k x y -> Just (f k x y)) (const Tip) (const Tip)

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const Tip)

-- Changing every entry

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (const f)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = mapBy (\k x store -> STORE(store, f k x)) m

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = ALL_KEPT_IN(traverseBy f m)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseBy f m

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f start m = ALL_KEPT_IN(mapAccumL f start m)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start m = ALL_KEPT_IN(mapAccumL (uncurry . f) start (mapWithKey (,) m))
mapAccumRWithKey f start m = ALL_KEPT_IN(mapAccumR (uncurry . f) start (mapWithKey (,) m))

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = mapMaybeBy (\k x -> KEPT(f k x)) m

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f =
  separateBy (\k -> either (\y -> STORE(Left, y)) (\z -> STORE(Right, z)) . f k)

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toAscList m]

-- Building

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set m) = mapWithKey (const . f) m

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = fromEntries [entry | entry@(_, STORED(_)) <- entries]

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
fromAscListWithKey f = fromOrdered . RUNS f
fromDescListWithKey f = fromOrdered . reverse . RUNS f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = ALL_KEPT(fromOrdered entries)
fromDistinctDescList = fromDistinctAscList . reverse

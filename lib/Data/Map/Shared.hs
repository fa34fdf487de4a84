{-# LANGUAGE BangPatterns, TypeFamilies, NoMonoLocalBinds #-}

-- | The operations on Map that make no new values, and so are the same in the lazy and the strict
-- interface; and the instances.
module Data.Map.Shared (Map, size, module Data.Map.Shared) where

import Data.Bifoldable (Bifoldable (..))
import qualified Data.Foldable as Foldable
import Data.Functor.Classes
import Data.Map.Printed
import Data.Map.Tree
import Data.Maybe (fromMaybe, isJust)
import qualified GHC.IsList as Exts
import Kerr.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Kerr.NFData
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

infixl 9 !, !?, \\

empty :: Map k a
empty = Tip

null :: Map k a -> Bool
null Tip = True
null _ = False

-- Searching

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup key (Bin _ k x l r) = case compare key k of
  LT -> lookup key l
  GT -> lookup key r
  EQ -> Just x

member, notMember :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member key (Bin _ k _ l r) = case compare key k of
  LT -> member key l
  GT -> member key r
  EQ -> True
notMember key m = not (member key m)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent key m = fromMaybe absent (lookup key m)

(!) :: Ord k => Map k a -> k -> a
m ! key = case lookup key m of
  Just x -> x
  Nothing -> error "Map.!: given key is not an element in the map"

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? key = lookup key m

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key = lastWhere (< key)
lookupLE !key = lastWhere (<= key)
lookupGT !key = firstWhere (> key)
lookupGE !key = firstWhere (>= key)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = firstWhere (const True)
lookupMax = lastWhere (const True)

findMin, findMax :: Map k a -> (k, a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax

-- Removing

delete :: Ord k => k -> Map k a -> Map k a
delete key m = alterBy (const Nothing) key m

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey Tip = Nothing
minViewWithKey (Bin _ k x l r) = Just (unpackRemoved (removeMin k x l r))
maxViewWithKey Tip = Nothing
maxViewWithKey (Bin _ k x l r) = Just (unpackRemoved (removeMax k x l r))

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView m = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey m)
maxView m = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey m)

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin m = maybe Tip snd (minViewWithKey m)
deleteMax m = maybe Tip snd (maxViewWithKey m)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin m = fromMaybe (error message, Tip) (minViewWithKey m)
  where
    message = "Map.deleteFindMin: can not return the minimal element of an empty map"
deleteFindMax m = fromMaybe (error message, Tip) (maxViewWithKey m)
  where
    message = "Map.deleteFindMax: can not return the maximal element of an empty map"

-- Combining

union :: Ord k => Map k a -> Map k a -> Map k a
union first second = mergeBy (\_ x _ -> Just x) id id first second

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions maps = Foldable.foldl' union Tip maps

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference first second = mergeBy (\_ _ _ -> Nothing) id (const Tip) first second
(\\) = difference
intersection first second = mergeBy (\_ x _ -> Just x) (const Tip) (const Tip) first second

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m (Set wanted) = intersection m wanted
withoutKeys m (Set unwanted) = difference m unwanted

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin _ k _ l r) second = case splitAround k second of
  Split below found above -> not (isJust found) && disjoint l below && disjoint r above

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer inner = mapMaybeBy (\_ key -> lookup key outer) inner

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy related (Bin n k x l r) whole = n <= size whole && case splitAround k whole of
  Split below found above ->
    maybe False (related x) found && isSubmapOfBy related l below && isSubmapOfBy related r above
isProperSubmapOfBy related part whole = size part < size whole && isSubmapOfBy related part whole

-- Filtering and splitting

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep = filterWithKey (const keep)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey keep m = mapMaybeBy (\k x -> if keep k x then Just x else Nothing) m

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test = partitionWithKey (const test)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey test m = separateBy (\k x -> if test k x then Left x else Right x) m

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key m = case splitAround key m of Split below _ above -> (below, above)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key m = case splitAround key m of Split below found above -> (below, found, above)

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ k x l r) = [l, leaf k x, r]

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone test m = take (countPrefix test m) m
dropWhileAntitone test m = drop (countPrefix test m) m

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test m = splitAt (countPrefix test m) m

-- Positions

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex key m = if member key m then Just $! countPrefix (< key) m else Nothing

findIndex :: Ord k => k -> Map k a -> Int
findIndex key = fromMaybe (error "Map.findIndex: element is not in the map") . lookupIndex key

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt position (Bin _ k x l r) = case compare position (size l) of
  LT -> elemAt position l
  GT -> elemAt (position - size l - 1) r
  EQ -> (k, x)

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt position m
  | position < 0 || position >= size m = error "Map.deleteAt: index out of range"
  | otherwise = updateAtBy (\_ _ -> Nothing) position m
take count (Bin n k x l r)
  | count < n = if count <= size l then take count l else link k x l (take (count - size l - 1) r)
take _ m = m
drop count (Bin _ k x l r)
  | count > 0 = if count > size l then drop (count - size l - 1) r else link k x (drop count l) r
drop _ m = m

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count m = (take count m, drop count m)

-- Keys

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromEntries [(f k, x) | (k, x) <- toAscList m]

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin n k x l r) = Bin n (f k) x (mapKeysMonotonic f l) (mapKeysMonotonic f r)

keysSet :: Map k a -> Set k
keysSet m = Set (mapBy (\_ _ store -> store ()) m)

-- Folds

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f = go
  where
    go end Tip = end
    go end (Bin _ k x l r) = go (f k x (go end r)) l
{-# INLINE foldrWithKey #-}
foldrWithKey' f = go
  where
    go !total Tip = total
    go total (Bin _ k x l r) = case go total r of !later -> go (f k x later) l
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f = go
  where
    go start Tip = start
    go start (Bin _ k x l r) = go (f (go start l) k x) r
{-# INLINE foldlWithKey #-}
foldlWithKey' f = go
  where
    go !total Tip = total
    go total (Bin _ k x l r) = case go total l of !earlier -> go (f earlier k x) r
{-# INLINE foldlWithKey' #-}

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (\_ x rest -> f x rest)
{-# INLINE foldr #-}
foldr' f = foldrWithKey' (\_ x rest -> f x rest)

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f = foldlWithKey (\total _ x -> f total x)
foldl' f = foldlWithKey' (\total _ x -> f total x)
{-# INLINE foldl' #-}

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Tip = mempty
foldMapWithKey f (Bin 1 k x _ _) = f k x
foldMapWithKey f (Bin _ k x l r) = foldMapWithKey f l <> f k x <> foldMapWithKey f r

elems :: Map k a -> [a]
elems m = foldr (:) [] m

keys :: Map k a -> [k]
keys m = foldrWithKey (\k _ rest -> k : rest) [] m

toAscList, toDescList, toList, assocs :: Map k a -> [(k, a)]
toAscList m = foldrWithKey (\k x rest -> (k, x) : rest) [] m
toDescList m = foldlWithKey (\rest k x -> (k, x) : rest) [] m
toList = toAscList
assocs = toAscList

-- | Whether the keys are in order, and the tree is balanced with the right sizes.
valid :: Ord k => Map k a -> Bool
valid m = and (zipWith (<) (keys m) (tail (keys m))) && sound m
  where
    sound Tip = True
    sound (Bin n _ _ l r) =
      n == size l + size r + 1 && not (l `outweighs` r || r `outweighs` l) && sound l && sound r

-- Instances

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = size a == size b && toAscList a == toAscList b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (toAscList a) (toAscList b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec context m = showsFromList context (toAscList m)

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readsFromList fromEntries

instance Ord k => Semigroup (Map k a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = unions

instance Functor (Map k) where
  fmap f m = mapBy (\_ x store -> store (f x)) m

instance Foldable (Map k) where
  foldMap f = foldMapWithKey (const f)
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null

instance Traversable (Map k) where
  traverse f = traverseBy (const f)

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf m = foldlWithKey' (\_ k x -> k `deepseq` rnf x) () m

instance Bifoldable Map where
  bifoldMap f g = foldMapWithKey (\k x -> f k <> g x)

instance Eq2 Map where
  liftEq2 key value a b = size a == size b && liftEq (liftEq2 key value) (toList a) (toList b)

instance Ord2 Map where
  liftCompare2 key value a b = liftCompare (liftCompare2 key value) (toList a) (toList b)

instance Show2 Map where
  liftShowsPrec2 key ks value vs context =
    showsFromListWith (liftShowList2 key ks value vs) context . toList

instance Eq k => Eq1 (Map k) where liftEq = liftEq2 (==)
instance Ord k => Ord1 (Map k) where liftCompare = liftCompare2 compare
instance Show k => Show1 (Map k) where liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadsPrec one list = readsFromListWith (liftReadList one list) fromEntries

instance Ord k => Exts.IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = fromEntries
  toList = toList

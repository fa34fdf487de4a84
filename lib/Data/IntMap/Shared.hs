{-# LANGUAGE BangPatterns, TypeFamilies, NoMonoLocalBinds #-}

-- | The operations on IntMap that make no new values, and so are the same in the lazy and the
-- strict interface; and the instances.
module Data.IntMap.Shared (IntMap, Key, module Data.IntMap.Shared) where

import qualified Data.Foldable as Foldable
import Data.Functor.Classes
import Data.IntMap.Tree
import Data.Map.Printed
import Data.Maybe (fromMaybe, isJust)
import qualified GHC.IsList as Exts
import Kerr.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Kerr.NFData
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

empty :: IntMap a
empty = Nil

null :: IntMap a -> Bool
null Nil = True
null _ = False

size :: IntMap a -> Int
size m = foldl' (\count _ -> count + 1) 0 m

-- Searching

lookup :: Key -> IntMap a -> Maybe a
lookup !key (Branch pivot l r) = lookup key (if key < pivot then l else r)
lookup key (Leaf k x) | k == key = Just x
lookup _ _ = Nothing

member, notMember :: Key -> IntMap a -> Bool
member key m = isJust (lookup key m)
notMember key m = not (member key m)

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent key m = fromMaybe absent (lookup key m)

(!) :: IntMap a -> Key -> a
m ! key = case lookup key m of
  Just x -> x
  Nothing -> error ("IntMap.!: key " ++ show key ++ " is not an element of the map")

(!?) :: IntMap a -> Key -> Maybe a
m !? key = lookup key m

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT !key = lastWhere (< key)
lookupLE !key = lastWhere (<= key)
lookupGT !key = firstWhere (> key)
lookupGE !key = firstWhere (>= key)

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin = firstWhere (const True)
lookupMax = lastWhere (const True)

findMin, findMax :: IntMap a -> (Key, a)
findMin = fromMaybe (error "findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "findMax: empty map has no maximal element") . lookupMax

-- Removing

delete :: Key -> IntMap a -> IntMap a
delete key m = alterBy (const Nothing) key m

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey m = fmap (\entry -> (entry, delete (fst entry) m)) (lookupMin m)
maxViewWithKey m = fmap (\entry -> (entry, delete (fst entry) m)) (lookupMax m)

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (\(k, x) -> (x, delete k m)) (lookupMin m)
maxView m = fmap (\(k, x) -> (x, delete k m)) (lookupMax m)

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin m = maybe Nil snd (minView m)
deleteMax m = maybe Nil snd (maxView m)

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin =
  fromMaybe (error "deleteFindMin: empty map has no minimal element", Nil) . minViewWithKey
deleteFindMax =
  fromMaybe (error "deleteFindMax: empty map has no maximal element", Nil) . maxViewWithKey

-- Combining

union :: IntMap a -> IntMap a -> IntMap a
union first second = mergeBy (\_ x _ -> Just x) id id first second

unions :: Foldable f => f (IntMap a) -> IntMap a
unions maps = Foldable.foldl' union Nil maps

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference first second = mergeBy (\_ _ _ -> Nothing) id (const Nil) first second
(\\) = difference
intersection first second = mergeBy (\_ x _ -> Just x) (const Nil) (const Nil) first second

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m wanted = intersection m (setToMap (const ()) wanted)
withoutKeys m unwanted = difference m (setToMap (const ()) unwanted)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint first second = null (intersection first second)

compose :: IntMap a -> IntMap Key -> IntMap a
compose outer inner = mapMaybeBy (\_ key -> lookup key outer) inner

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy related part whole =
  foldrWithKey (\k x rest -> maybe False (related x) (lookup k whole) && rest) True part
isProperSubmapOfBy related part whole = isSubmapOfBy related part whole && size part < size whole

-- Filtering and splitting

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter keep = filterWithKey (const keep)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep m = mapMaybeBy (\k x -> if keep k x then Just x else Nothing) m

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition test = partitionWithKey (const test)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey test m = separateBy (\k x -> if test k x then Left x else Right x) m

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key m = case splitLookup key m of (below, _, above) -> (below, above)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup !key m = (below m, lookup key m, above m)
  where
    below (Branch pivot l r) = if key < pivot then below l else branch pivot l (below r)
    below leaf = if label leaf < key then leaf else Nil
    above (Branch pivot l r) = if key < pivot then branch pivot (above l) r else above r
    above leaf = if label leaf > key then leaf else Nil

splitRoot :: IntMap a -> [IntMap a]
splitRoot (Branch _ l r) = [l, r]
splitRoot m = [m | not (null m)]

-- Keys

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f m = fromEntries [(f k, x) | (k, x) <- toAscList m]
mapKeysMonotonic f m = fromOrdered [(f k, x) | (k, x) <- toAscList m]

keysSet :: IntMap a -> IntSet
keysSet m = setFromOrdered (keys m)

-- Folds

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f = go
  where
    go end (Branch _ l r) = go (go end r) l
    go end (Leaf k x) = f k x end
    go end Nil = end
{-# INLINE foldrWithKey #-}
foldrWithKey' f = go
  where
    go !total (Branch _ l r) = go (go total r) l
    go total (Leaf k x) = f k x total
    go total Nil = total
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f = go
  where
    go start (Branch _ l r) = go (go start l) r
    go start (Leaf k x) = f start k x
    go start Nil = start
{-# INLINE foldlWithKey #-}
foldlWithKey' f = go
  where
    go !total (Branch _ l r) = go (go total l) r
    go total (Leaf k x) = f total k x
    go total Nil = total
{-# INLINE foldlWithKey' #-}

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f = foldrWithKey (\_ x rest -> f x rest)
{-# INLINE foldr #-}
foldr' f = foldrWithKey' (\_ x rest -> f x rest)

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl f = foldlWithKey (\total _ x -> f total x)
foldl' f = foldlWithKey' (\total _ x -> f total x)
{-# INLINE foldl' #-}

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f (Branch _ l r) = foldMapWithKey f l <> foldMapWithKey f r
foldMapWithKey f (Leaf k x) = f k x
foldMapWithKey _ Nil = mempty

elems :: IntMap a -> [a]
elems m = foldr (:) [] m

keys :: IntMap a -> [Key]
keys m = foldrWithKey (\k _ rest -> k : rest) [] m

toAscList, toDescList, toList, assocs :: IntMap a -> [(Key, a)]
toAscList m = foldrWithKey (\k x rest -> (k, x) : rest) [] m
toDescList m = foldlWithKey (\rest k x -> (k, x) : rest) [] m
toList = toAscList
assocs = toAscList

-- Instances

-- | A set of keys has only one tree.
instance Eq a => Eq (IntMap a) where
  Branch p l1 r1 == Branch q l2 r2 = p == q && l1 == l2 && r1 == r2
  Leaf j x == Leaf k y = j == k && x == y
  first == second = null first && null second

instance Ord a => Ord (IntMap a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (IntMap a) where
  showsPrec context m = showsFromList context (toAscList m)

instance Read a => Read (IntMap a) where
  readsPrec = readsFromList fromEntries

instance Semigroup (IntMap a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = unions

instance Functor IntMap where
  fmap f m = mapBy (\_ x store -> store (f x)) m

instance Foldable IntMap where
  foldMap f = foldMapWithKey (const f)
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  null = null

instance Traversable IntMap where
  traverse f = traverseBy (const f)

instance NFData a => NFData (IntMap a) where
  rnf m = foldl' (\_ x -> rnf x) () m

instance Eq1 IntMap where
  liftEq same a b = liftEq (liftEq same) (toList a) (toList b)

instance Ord1 IntMap where
  liftCompare order a b = liftCompare (liftCompare order) (toList a) (toList b)

instance Show1 IntMap where
  liftShowsPrec one list context = showsFromListWith (liftShowList one list) context . toList

instance Read1 IntMap where
  liftReadsPrec one list = readsFromListWith (liftReadList one list) fromEntries

instance Exts.IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
  fromList = fromEntries
  toList = toList

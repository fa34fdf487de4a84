{-# LANGUAGE TypeFamilies, NoMonoLocalBinds #-}

-- | Finite sets, as maps to unit.
module Data.Set (Set, module Data.Set) where

import qualified Data.Foldable as Foldable
import Data.Functor.Classes
import qualified Data.List as List
import qualified Data.Map.Lazy as Map
import Data.Map.Printed
import Data.Map.Tree (Set (..), append)
import Data.Maybe (fromMaybe, isJust)
import qualified GHC.IsList as Exts
import Kerr.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Kerr.NFData (NFData (..))
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

-- Building

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromList :: Ord a => [a] -> Set a
fromList xs = Set (Map.fromList [(x, ()) | x <- xs])

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList [x | x : _ <- List.group xs]
fromDescList xs = fromDistinctDescList [x | x : _ <- List.group xs]

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList xs = Set (Map.fromDistinctAscList [(x, ()) | x <- xs])
fromDistinctDescList = fromDistinctAscList . reverse

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set m) = Set (Map.insert x () m)
delete x (Set m) = Set (Map.delete x m)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x (Set m) = Set <$> Map.alterF (fmap presence . f . isJust) x m
  where
    presence wanted = if wanted then Just () else Nothing

-- Queries

null :: Set a -> Bool
null (Set m) = Map.null m

size :: Set a -> Int
size (Set m) = Map.size m

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set m) = Map.member x m
notMember x (Set m) = Map.notMember x m

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set m) = fst <$> Map.lookupLT x m
lookupLE x (Set m) = fst <$> Map.lookupLE x m
lookupGT x (Set m) = fst <$> Map.lookupGT x m
lookupGE x (Set m) = fst <$> Map.lookupGE x m

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set a) (Set b) = Map.isSubmapOf a b
isProperSubsetOf (Set a) (Set b) = Map.isProperSubmapOf a b
disjoint (Set a) (Set b) = Map.disjoint a b

valid :: Ord a => Set a -> Bool
valid (Set m) = Map.valid m

-- The least and the greatest

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set m) = fst <$> Map.lookupMin m
lookupMax (Set m) = fst <$> Map.lookupMax m

findMin, findMax :: Set a -> a
findMin = fromMaybe (error "Set.findMin: empty set has no minimal element") . lookupMin
findMax = fromMaybe (error "Set.findMax: empty set has no maximal element") . lookupMax

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set m) = Set (Map.deleteMin m)
deleteMax (Set m) = Set (Map.deleteMax m)

minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set m) = (\((x, _), rest) -> (x, Set rest)) <$> Map.minViewWithKey m
maxView (Set m) = (\((x, _), rest) -> (x, Set rest)) <$> Map.maxViewWithKey m

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin s = fromMaybe (error message, s) (minView s)
  where
    message = "Set.deleteFindMin: can not return the minimal element of an empty set"
deleteFindMax s = fromMaybe (error message, s) (maxView s)
  where
    message = "Set.deleteFindMax: can not return the maximal element of an empty set"

-- Combining

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set a) (Set b) = Set (Map.union a b)
difference (Set a) (Set b) = Set (Map.difference a b)
(\\) = difference
intersection (Set a) (Set b) = Set (Map.intersection a b)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldl' union empty sets

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct a b = fromDistinctAscList [(x, y) | x <- toList a, y <- toList b]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set a) (Set b) =
  Set (Map.mapKeysMonotonic Left a `append` Map.mapKeysMonotonic Right b)

powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (empty : foldr extend [] s)
  where
    extend x later = fmap (withLeast x) (empty : later) ++ later
    withLeast x (Set m) = Set (Map.singleton x () `append` m)

-- Filtering and splitting

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set m) = Set (Map.filterWithKey (const . keep) m)
takeWhileAntitone test (Set m) = Set (Map.takeWhileAntitone test m)
dropWhileAntitone test (Set m) = Set (Map.dropWhileAntitone test m)

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test (Set m) = case Map.partitionWithKey (const . test) m of (a, b) -> (Set a, Set b)
spanAntitone test (Set m) = case Map.spanAntitone test m of (a, b) -> (Set a, Set b)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set m) = case Map.split x m of (below, above) -> (Set below, Set above)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set m) = case Map.splitLookup x m of
  (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set m) = fmap Set (Map.splitRoot m)

-- Positions

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set m) = Map.lookupIndex x m

findIndex :: Ord a => a -> Set a -> Int
findIndex x = fromMaybe (error "Set.findIndex: element is not in the set") . lookupIndex x

elemAt :: Int -> Set a -> a
elemAt position (Set m)
  | position < 0 || position >= Map.size m = error "Set.elemAt: index out of range"
  | otherwise = fst (Map.elemAt position m)

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt position (Set m)
  | position < 0 || position >= Map.size m = error "Set.deleteAt: index out of range"
  | otherwise = Set (Map.deleteAt position m)
take count (Set m) = Set (Map.take count m)
drop count (Set m) = Set (Map.drop count m)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count s = (take count s, drop count s)

-- Maps and folds

map :: Ord b => (a -> b) -> Set a -> Set b
map f (Set m) = Set (Map.mapKeys f m)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set m) = Set (Map.mapKeysMonotonic f m)

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold = foldr
foldr f end (Set m) = Map.foldrWithKey (\x _ rest -> f x rest) end m
foldr' f end (Set m) = Map.foldrWithKey' (\x _ rest -> f x rest) end m

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f start (Set m) = Map.foldlWithKey (\total x _ -> f total x) start m
foldl' f start (Set m) = Map.foldlWithKey' (\total x _ -> f total x) start m
{-# INLINE foldl' #-}

toAscList, toDescList, toList, elems :: Set a -> [a]
toAscList (Set m) = Map.keys m
toDescList = foldl (flip (:)) []
toList = toAscList
elems = toAscList

-- Instances

instance Eq a => Eq (Set a) where
  a == b = size a == size b && toAscList a == toAscList b

instance Ord a => Ord (Set a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (Set a) where
  showsPrec context s = showsFromList context (toAscList s)

instance (Ord a, Read a) => Read (Set a) where
  readsPrec = readsFromList fromList

instance Ord a => Semigroup (Set a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = empty
  mconcat = unions

instance Foldable Set where
  foldMap f (Set m) = Map.foldMapWithKey (const . f) m
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null
  minimum = findMin
  maximum = findMax

instance NFData a => NFData (Set a) where
  rnf (Set m) = rnf m

instance Eq1 Set where
  liftEq same a b = size a == size b && liftEq same (toList a) (toList b)

instance Ord1 Set where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Show1 Set where
  liftShowsPrec _ list context = showsFromListWith list context . toList

instance Ord a => Exts.IsList (Set a) where
  type Item (Set a) = a
  fromList = fromList
  toList = toList

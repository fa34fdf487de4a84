{-# LANGUAGE BangPatterns, TypeFamilies, NoMonoLocalBinds #-}

-- | Sets of Int, as bitmaps of 64 members in a Patricia tree.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList
  , insert, delete, alterF, null, size, member, notMember
  , lookupLT, lookupLE, lookupGT, lookupGE, isSubsetOf, isProperSubsetOf, disjoint
  , findMin, findMax, deleteMin, deleteMax, minView, maxView, deleteFindMin, deleteFindMax
  , union, unions, difference, (\\), intersection
  , filter, partition, split, splitMember, splitRoot, map, mapMonotonic
  , fold, foldr, foldr', foldl, foldl', toAscList, toDescList, toList, elems
  ) where

import Data.Bits
import qualified Data.Foldable as Foldable
import qualified Data.IntMap.Shared as Blocks
import Data.IntMap.Tree
import Data.Map.Printed
import Data.Maybe (fromMaybe)
import qualified GHC.IsList as Exts
import Kerr.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Kerr.NFData (NFData (..), rwhnf)
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

nonEmpty :: Word -> Maybe Word
nonEmpty 0 = Nothing
nonEmpty bits = Just bits
{-# INLINE nonEmpty #-}

-- | The members in the same block as the key.
neighbours :: Key -> IntSet -> Word
neighbours key (IntSet blocks) = Blocks.findWithDefault 0 (blockOf key) blocks

changeBlock :: (Word -> Word) -> Key -> IntSet -> IntSet
changeBlock f key (IntSet blocks) =
  IntSet (alterBy (nonEmpty . f . fromMaybe 0) (blockOf key) blocks)
{-# INLINE changeBlock #-}

-- | The bits for the smaller and for the larger keys in a key's block.
bitsBelow, bitsAbove :: Key -> Word
bitsBelow key = bitOf key - 1
bitsAbove key = complement (bitsBelow key .|. bitOf key)

-- Building

empty :: IntSet
empty = IntSet Nil

singleton :: Key -> IntSet
singleton key = IntSet (Leaf (blockOf key) $! bitOf key)

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Foldable.foldl' (flip insert) empty
fromAscList = setFromOrdered
fromDistinctAscList = setFromOrdered

insert, delete :: Key -> IntSet -> IntSet
insert !key s = changeBlock (.|. bitOf key) key s
delete !key s = changeBlock (.&. complement (bitOf key)) key s

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f key s = (\wanted -> if wanted then insert key s else delete key s) <$> f (member key s)

-- Queries

null :: IntSet -> Bool
null (IntSet blocks) = Blocks.null blocks

size :: IntSet -> Int
size (IntSet blocks) = Blocks.foldl' (\count bits -> count + popCount bits) 0 blocks

member, notMember :: Key -> IntSet -> Bool
member key s = neighbours key s .&. bitOf key /= 0
notMember key s = not (member key s)

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT key s@(IntSet blocks) = case neighbours key s .&. bitsBelow key of
  0 -> uncurry highestIn <$> Blocks.lookupLT (blockOf key) blocks
  bits -> Just (highestIn (blockOf key) bits)
lookupLE key s = if member key s then Just key else lookupLT key s
lookupGT key s@(IntSet blocks) = case neighbours key s .&. bitsAbove key of
  0 -> uncurry lowestIn <$> Blocks.lookupGT (blockOf key) blocks
  bits -> Just (lowestIn (blockOf key) bits)
lookupGE key s = if member key s then Just key else lookupGT key s

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet a) (IntSet b) = Blocks.isSubmapOfBy (\x y -> x .&. y == x) a b
isProperSubsetOf a b = isSubsetOf a b && a /= b
disjoint a b = null (intersection a b)

-- The least and the greatest

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView s = (\key -> (key, delete key s)) <$> lookupGE minBound s
maxView s = (\key -> (key, delete key s)) <$> lookupLE maxBound s

findMin, findMax :: IntSet -> Key
findMin = fromMaybe (error "findMin: empty set has no minimal element") . lookupGE minBound
findMax = fromMaybe (error "findMax: empty set has no maximal element") . lookupLE maxBound

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin = maybe empty snd . minView
deleteMax = maybe empty snd . maxView

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = fromMaybe (error "deleteFindMin: empty set has no minimal element") . minView
deleteFindMax = fromMaybe (error "deleteFindMax: empty set has no maximal element") . maxView

-- Combining

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union (IntSet a) (IntSet b) = IntSet (mergeBy (\_ x y -> Just $! x .|. y) id id a b)
difference (IntSet a) (IntSet b) =
  IntSet (mergeBy (\_ x y -> nonEmpty (x .&. complement y)) id (const Nil) a b)
(\\) = difference
intersection (IntSet a) (IntSet b) =
  IntSet (mergeBy (\_ x y -> nonEmpty (x .&. y)) (const Nil) (const Nil) a b)

unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldl' union empty sets

-- Filtering and splitting

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep s = setFromOrdered [key | key <- toAscList s, keep key]

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test s = let passed = filter test s in (passed, s \\ passed)

split :: Key -> IntSet -> (IntSet, IntSet)
split key s@(IntSet blocks) = (side bitsBelow below, side bitsAbove above)
  where
    (below, above) = Blocks.split (blockOf key) blocks
    side mask others = changeBlock (const (neighbours key s .&. mask key)) key (IntSet others)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key s = case split key s of (below, above) -> (below, member key s, above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet blocks) = fmap IntSet (Blocks.splitRoot blocks)

-- Maps and folds

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f = fromList . fmap f . toAscList
mapMonotonic f = setFromOrdered . fmap f . toAscList

fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold = foldr
foldr f end s = setFoldr f end s
foldr' f end = Foldable.foldl' (flip f) end . toDescList

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f start (IntSet blocks) = Blocks.foldlWithKey members start blocks
  where
    members earlier _ 0 = earlier
    members earlier block bits = case highestIn block bits of
      !key -> f (members earlier block (bits .&. bitsBelow key)) key
foldl' f start (IntSet blocks) = Blocks.foldlWithKey' members start blocks
  where
    members !total !_ 0 = total
    members total block bits = members (f total (lowestIn block bits)) block (bits .&. (bits - 1))
{-# INLINE foldl' #-}

toAscList, toDescList, toList, elems :: IntSet -> [Key]
toAscList s = setFoldr (:) [] s
toDescList = foldl (flip (:)) []
toList = toAscList
elems = toAscList

-- Instances

instance Eq IntSet where
  IntSet a == IntSet b = a == b

instance Ord IntSet where
  compare a b = compare (toAscList a) (toAscList b)

instance Show IntSet where
  showsPrec context s = showsFromList context (toAscList s)

instance Read IntSet where
  readsPrec = readsFromList fromList

instance Semigroup IntSet where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid IntSet where
  mempty = empty
  mconcat = unions

instance NFData IntSet where
  rnf = rwhnf

instance Exts.IsList IntSet where
  type Item IntSet = Key
  fromList = fromList
  toList = toList

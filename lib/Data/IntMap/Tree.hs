{-# LANGUAGE BangPatterns #-}

-- | The big-endian Patricia tree behind IntMap and IntSet.
--
-- A Branch is labelled with its pivot: the bits that its keys share, then a one, then zeros. Keys
-- below the pivot are on the left, so the tree is also a search tree. The branch on the sign has
-- pivot 0. Nil is never a child. Data.Map.Tree explains the functions that take values in a Maybe.
module Data.IntMap.Tree where

import Data.Bits
import Data.List (foldl')
import Kerr.Monad (liftA2)

type Key = Int

data IntMap a = Nil | Leaf !Key a | Branch !Int !(IntMap a) !(IntMap a)

-- | Maps each block of 64 numbers to its members, as a word that is evaluated and is not 0.
newtype IntSet = IntSet (IntMap Word)

-- Pivots

-- | The bits that a branch's keys share.
sharedBits :: Int -> Int
sharedBits pivot = pivot `xor` negate pivot

outside :: Key -> Int -> Bool
outside key pivot = (key `xor` pivot) .&. sharedBits pivot /= 0

-- | Whether the first branch has room for more keys than the second.
wider :: Int -> Int -> Bool
wider p q = complement (sharedBits p) .&. sharedBits q /= 0

-- Building

-- | Joins two trees whose ranges do not overlap. Each comes with one of its keys, or its pivot.
link :: Key -> IntMap a -> Key -> IntMap a -> IntMap a
link !_ Nil !_ second = second
link _ first _ Nil = first
link j first k second
  | j < k = Branch (pivotBetween j k) first second
  | otherwise = Branch (pivotBetween k j) second first

pivotBetween :: Key -> Key -> Int
pivotBetween low high = high .&. unsafeShiftL (-1) (63 - countLeadingZeros (low `xor` high))

-- | For children that may be empty.
branch :: Int -> IntMap a -> IntMap a -> IntMap a
branch !_ Nil r = r
branch _ l Nil = l
branch pivot l r = Branch pivot l r

leafMaybe :: Key -> Maybe a -> IntMap a
leafMaybe key = maybe Nil (Leaf key)
{-# INLINE leafMaybe #-}

insertEntry :: Key -> a -> IntMap a -> IntMap a
insertEntry key x m = alterBy (const (Just x)) key m

fromEntries :: [(Key, a)] -> IntMap a
fromEntries = foldl' (\m (k, x) -> insertEntry k x m) Nil

-- | For keys in strictly ascending order, in linear time.
fromOrdered :: [(Key, a)] -> IntMap a
fromOrdered [] = Nil
fromOrdered ((firstKey, value) : others) = go [] firstKey (Leaf firstKey value) others
  where
    -- The stack holds left children with their pivots, the widest deepest.
    go stack _ !tree [] = foldl' (\r (pivot, l) -> Branch pivot l r) tree stack
    go stack previous tree ((k, x) : rest) = case close (pivotBetween previous k) stack tree of
      !pending -> go pending k (Leaf k x) rest
    close !new ((pivot, l) : stack) !r | new `wider` pivot = close new stack (Branch pivot l r)
    close new stack l = (new, l) : stack

-- Searching, by a test that changes its answer at most once along the keys

firstWhere, lastWhere :: (Key -> Bool) -> IntMap a -> Maybe (Key, a)
firstWhere test = go Nil
  where
    go later (Branch pivot l r) = if test (pivot - 1) then go r l else go later r
    go _ (Leaf k x) | test k = Just (k, x)
    go Nil _ = Nothing
    go later _ = go Nil later
{-# INLINE firstWhere #-}
lastWhere test = go Nil
  where
    go earlier (Branch pivot l r) = if test pivot then go l r else go earlier l
    go _ (Leaf k x) | test k = Just (k, x)
    go Nil _ = Nothing
    go earlier _ = go Nil earlier
{-# INLINE lastWhere #-}

-- Patterns of recursion

alterBy :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alterBy f !key = go
  where
    go node@(Branch pivot l r)
      | outside key pivot = link key (fresh ()) pivot node
      | key < pivot = branch pivot (go l) r
      | otherwise = branch pivot l (go r)
    go node@(Leaf k x)
      | k == key = leafMaybe key (f (Just x))
      | otherwise = link key (fresh ()) k node
    go Nil = fresh ()
    -- A function, so that no thunk is made for it on the way down.
    fresh () = leafMaybe key (f Nothing)
{-# INLINE alterBy #-}

mergeBy :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
  -> IntMap a -> IntMap b -> IntMap c
mergeBy both onlyFirst onlySecond = go
  where
    go Nil second = onlySecond second
    go first Nil = onlyFirst first
    go (Leaf j x) (Leaf k y) | j == k = leafMaybe k (both k x y)
    go (Branch p l1 r1) (Branch q l2 r2) | p == q = branch p (go l1 l2) (go r1 r2)
    go (Branch p l r) second
      | p `encloses` second =
          if label second < p
            then branch p (go l second) (onlyFirst r)
            else branch p (onlyFirst l) (go r second)
    go first (Branch q l r)
      | q `encloses` first =
          if label first < q
            then branch q (go first l) (onlySecond r)
            else branch q (onlySecond l) (go first r)
    go first second = link (label first) (onlyFirst first) (label second) (onlySecond second)
{-# INLINE mergeBy #-}

-- | The key or pivot at the root.
label :: IntMap a -> Int
label (Branch pivot _ _) = pivot
label (Leaf k _) = k
label Nil = 0

-- | Whether the tree fits under one side of a branch.
encloses :: Int -> IntMap a -> Bool
encloses pivot (Branch inner _ _) = pivot `wider` inner && not (outside inner pivot)
encloses pivot tree = not (outside (label tree) pivot)

-- | The function passes the new value to its last argument, evaluated or not as it chooses.
mapBy :: (Key -> a -> (b -> IntMap b) -> IntMap b) -> IntMap a -> IntMap b
mapBy f = go
  where
    go (Branch pivot l r) = Branch pivot (go l) (go r)
    go (Leaf k x) = f k x (Leaf k)
    go Nil = Nil
{-# INLINE mapBy #-}

mapMaybeBy :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeBy f = go
  where
    go (Branch pivot l r) = branch pivot (go l) (go r)
    go (Leaf k x) = leafMaybe k (f k x)
    go Nil = Nil
{-# INLINE mapMaybeBy #-}

traverseBy :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseBy f (Branch pivot l r) = liftA2 (Branch pivot) (traverseBy f l) (traverseBy f r)
traverseBy f (Leaf k x) = Leaf k <$> f k x
traverseBy _ Nil = pure Nil

separateBy :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
separateBy f (Branch pivot l r) = case (separateBy f l, separateBy f r) of
  ((l1, l2), (r1, r2)) ->
    let !lefts = branch pivot l1 r1
        !rights = branch pivot l2 r2
     in (lefts, rights)
separateBy f (Leaf k x) = either (\y -> (Leaf k y, Nil)) (\z -> (Nil, Leaf k z)) (f k x)
separateBy _ Nil = (Nil, Nil)

forceValues :: IntMap a -> IntMap a
forceValues tree = go tree `seq` tree
  where
    go (Branch _ l r) = go l `seq` go r
    go (Leaf _ x) = x `seq` ()
    go Nil = ()

-- Sets

blockOf :: Key -> Key
blockOf key = unsafeShiftR key 6

bitOf :: Key -> Word
bitOf key = unsafeShiftL 1 (key .&. 63)

-- | Each takes a block and its word.
lowestIn, highestIn :: Key -> Word -> Key
lowestIn block bits = unsafeShiftL block 6 + countTrailingZeros bits
highestIn block bits = unsafeShiftL block 6 + 63 - countLeadingZeros bits

setFromOrdered :: [Key] -> IntSet
setFromOrdered = IntSet . fromOrdered . start
  where
    start [] = []
    start (key : keys) = gather (blockOf key) (bitOf key) keys
    gather !block !bits (key : keys) | blockOf key == block = gather block (bits .|. bitOf key) keys
    gather block bits keys = (block, bits) : start keys

setFoldr :: (Key -> b -> b) -> b -> IntSet -> b
setFoldr f end (IntSet blocks) = go blocks end
  where
    go (Branch _ l r) rest = go l (go r rest)
    go (Leaf block bits) rest = members block bits rest
    go Nil rest = rest
    members !_ 0 rest = rest
    members block bits rest = case lowestIn block bits of
      !key -> f key (members block (bits .&. (bits - 1)) rest)
{-# INLINE setFoldr #-}

setToMap :: (Key -> a) -> IntSet -> IntMap a
setToMap f set = fromOrdered (setFoldr (\key rest -> (key, f key) : rest) [] set)

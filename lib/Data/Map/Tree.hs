{-# LANGUAGE BangPatterns, RoleAnnotations #-}

-- | The weight-balanced tree behind Map and Set.
--
-- A tree's weight is its size plus one. Of two siblings, neither weighs more than three times
-- the other. Keys are evaluated; values are left as they come. A function that is to serve both
-- the lazy and the strict interface takes its values in a Maybe, which the strict one builds
-- with ($!).
module Data.Map.Tree where

import Data.List (foldl')
import Kerr.Monad (liftA2)

data Map k a = Tip | Bin !Int !k a !(Map k a) !(Map k a)

newtype Set a = Set (Map a ())

type role Map nominal representational

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

-- Building

leaf :: k -> a -> Map k a
leaf k x = Bin 1 k x Tip Tip

-- | For subtrees that are in balance.
bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k x l r = Bin (size l + size r + 1) k x l r
{-# INLINE bin #-}

outweighs :: Map k a -> Map k a -> Bool
outweighs heavy light = size heavy + 1 > 3 * (size light + 1)
{-# INLINE outweighs #-}

-- | For subtrees that were in balance until one of them gained or lost a key.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance !k x !l !r
  | r `outweighs` l = rotateLeft k x l r
  | l `outweighs` r = rotateRight k x l r
  | otherwise = bin k x l r

-- A rotation is double when the inner grandchild weighs at least twice the outer.
rotateLeft, rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k x l r = case r of
  Bin _ rk rx (Bin n mk mx ml mr) outer
    | n + 1 >= 2 * (size outer + 1) -> bin mk mx (bin k x l ml) (bin rk rx mr outer)
  Bin _ rk rx inner outer -> bin rk rx (bin k x l inner) outer
  Tip -> bin k x l r
rotateRight k x l r = case l of
  Bin _ lk lx outer (Bin n mk mx ml mr)
    | n + 1 >= 2 * (size outer + 1) -> bin mk mx (bin lk lx outer ml) (bin k x mr r)
  Bin _ lk lx outer inner -> bin lk lx outer (bin k x inner r)
  Tip -> bin k x l r

-- | For subtrees of any sizes.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !k x !l !r
  | r `outweighs` l, Bin _ rk rx inner outer <- r = balance rk rx (link k x l inner) outer
  | l `outweighs` r, Bin _ lk lx outer inner <- l = balance lk lx outer (link k x inner r)
  | otherwise = bin k x l r

-- | Joins two trees of any sizes, the keys of the first being the smaller.
append :: Map k a -> Map k a -> Map k a
append l Tip = l
append Tip r = r
append l (Bin _ k x inner outer) = case removeMin k x inner outer of
  Removed least value rest -> link least value l rest

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r
{-# INLINE linkMaybe #-}

-- | Adds keys that are in strictly ascending order, in linear time. The stack holds complete
-- trees, each with the entry that follows it, and they merge as a binary counter carries.
fromOrdered :: [(k, a)] -> Map k a
fromOrdered = go Bottom Tip
  where
    go !stack !tree [] = collapse stack tree
    go (Pending l k x stack) tree entries | size l == size tree = go stack (bin k x l tree) entries
    go stack tree ((k, x) : entries) = go (Pending tree k x stack) Tip entries
    collapse Bottom tree = tree
    collapse (Pending l k x stack) tree = collapse stack $! link k x l tree

data Stack k a = Bottom | Pending !(Map k a) !k a !(Stack k a)

insertEntry :: Ord k => k -> a -> Map k a -> Map k a
insertEntry key x m = insertBy (const (Just x)) key m

-- | Of equal keys the last wins. A prefix that is already in order takes linear time.
fromEntries :: Ord k => [(k, a)] -> Map k a
fromEntries = ascending []
  where
    ascending seen (entry@(k, _) : rest) | follows seen k = ascending (entry : seen) rest
    ascending seen rest = foldl' (\m (k, x) -> insertEntry k x m) (fromOrdered (reverse seen)) rest
    follows ((previous, _) : _) k = previous < k
    follows [] _ = True

-- Taking apart

data Removed k a = Removed !k a !(Map k a)

unpackRemoved :: Removed k a -> ((k, a), Map k a)
unpackRemoved (Removed k x rest) = ((k, x), rest)

-- | Each takes the fields of a Bin.
removeMin, removeMax :: k -> a -> Map k a -> Map k a -> Removed k a
removeMin k x Tip r = Removed k x r
removeMin k x (Bin _ lk lx ll lr) r = case removeMin lk lx ll lr of
  Removed least value l -> Removed least value (balance k x l r)
removeMax k x l Tip = Removed k x l
removeMax k x l (Bin _ rk rx rl rr) = case removeMax rk rx rl rr of
  Removed greatest value r -> Removed greatest value (balance k x l r)

data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround key (Bin _ k x l r) = case compare key k of
  LT -> case splitAround key l of Split below found above -> Split below found (link k x above r)
  GT -> case splitAround key r of Split below found above -> Split (link k x l below) found above
  EQ -> Split l (Just x) r

-- Searching, by a test that changes its answer at most once along the keys

firstWhere, lastWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstWhere test = go Tip
  where
    go best Tip = rootEntry best
    go best node@(Bin _ k _ l r) = if test k then go node l else go best r
{-# INLINE firstWhere #-}
lastWhere test = go Tip
  where
    go best Tip = rootEntry best
    go best node@(Bin _ k _ l r) = if test k then go node r else go best l
{-# INLINE lastWhere #-}

rootEntry :: Map k a -> Maybe (k, a)
rootEntry Tip = Nothing
rootEntry (Bin _ k x _ _) = Just (k, x)

countPrefix :: (k -> Bool) -> Map k a -> Int
countPrefix _ Tip = 0
countPrefix test (Bin _ k _ l r) =
  if test k then size l + 1 + countPrefix test r else countPrefix test l

-- Patterns of recursion

-- | Stores what the function gives for the old value, if any, under the new key.
insertBy :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
insertBy f !key = editBy (const key) f key
{-# INLINE insertBy #-}

-- | The same, but a key that is already there stays.
alterBy :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterBy f !key = editBy id f key
{-# INLINE alterBy #-}

editBy :: Ord k => (k -> k) -> (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
editBy chooseKey f key = go
  where
    go Tip = maybe Tip (leaf key) (f Nothing)
    go (Bin n k x l r) = case compare key k of
      LT -> balance k x (go l) r
      GT -> balance k x l (go r)
      EQ -> case f (Just x) of
        Just new -> Bin n (chooseKey k) new l r
        Nothing -> append l r
{-# INLINE editBy #-}

-- | Changes or removes an entry. The function is given the key that is stored.
updateBy :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateBy _ !_ Tip = Tip
updateBy f key (Bin _ k x l r) = case compare key k of
  LT -> balance k x (updateBy f key l) r
  GT -> balance k x l (updateBy f key r)
  EQ -> linkMaybe k (f k x) l r

-- | Walks the first tree and splits the second, so a small tree meets a large one cheaply.
mergeBy :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeBy both onlyFirst onlySecond = go
  where
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ k x l r) second = case splitAround k second of
      Split below found above -> linkMaybe k (entry k x found) (go l below) (go r above)
    entry k x (Just y) = both k x y
    entry k x Nothing = case onlyFirst (leaf k x) of
      Bin _ _ kept _ _ -> Just kept
      Tip -> Nothing
{-# INLINE mergeBy #-}

-- | The function passes the new value to its last argument, evaluated or not as it chooses.
mapBy :: (k -> a -> (b -> Map k b) -> Map k b) -> Map k a -> Map k b
mapBy f = go
  where
    go Tip = Tip
    go (Bin n k x l r) = f k x (\y -> Bin n k y (go l) (go r))
{-# INLINE mapBy #-}

traverseBy :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseBy _ Tip = pure Tip
traverseBy f (Bin 1 k x _ _) = leaf k <$> f k x
traverseBy f (Bin n k x l r) =
  liftA2 (\l' y -> Bin n k y l') (traverseBy f l) (f k x) <*> traverseBy f r

separateBy :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
separateBy _ Tip = (Tip, Tip)
separateBy f (Bin _ k x l r) = case (separateBy f l, separateBy f r, f k x) of
  ((l1, l2), (r1, r2), Left y) -> strictPair (link k y l1 r1) (append l2 r2)
  ((l1, l2), (r1, r2), Right z) -> strictPair (append l1 r1) (link k z l2 r2)
  where
    strictPair !a !b = (a, b)

mapMaybeBy :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeBy f = go
  where
    go Tip = Tip
    go (Bin _ k x l r) = linkMaybe k (f k x) (go l) (go r)
{-# INLINE mapMaybeBy #-}

-- | Changes or removes the entry at a position.
updateAtBy :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAtBy _ _ Tip = error "Map.updateAt: index out of range"
updateAtBy f position (Bin _ k x l r) = case compare position (size l) of
  LT -> balance k x (updateAtBy f position l) r
  GT -> balance k x l (updateAtBy f (position - size l - 1) r)
  EQ -> linkMaybe k (f k x) l r

forceValues :: Map k a -> Map k a
forceValues tree = go tree `seq` tree
  where
    go Tip = ()
    go (Bin _ _ x l r) = go l `seq` x `seq` go r

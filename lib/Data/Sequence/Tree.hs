{-# LANGUAGE DeriveTraversable #-}

-- | The 2-3 finger trees of Hinze and Paterson, measured by length.
--
-- The nodes of one level all have the same height, which grows by one with each step into the
-- middle. The types do not enforce that, so that nothing needs polymorphic recursion.
module Data.Sequence.Tree where

import Data.Foldable

infixr 5 ><

-- | Deep holds its length and one to four nodes at each end, outermost first. Its middle is lazy,
-- which keeps work at the ends amortised constant even when old versions are used again.
data Seq a = Nil | Single !(Node a) | Deep !Int ![Node a] (Seq a) ![Node a]
  deriving Functor

-- | The children are lazy, so that a tree can be made or mapped only as far as it is looked at.
data Node a = Leaf a | Two !Int (Node a) (Node a) | Three !Int (Node a) (Node a) (Node a)
  deriving (Functor, Foldable, Traversable)

instance Foldable Seq where
  foldr _ end Nil = end
  foldr f end (Single node) = foldr f end node
  foldr f end (Deep _ front middle back) =
    foldr visit (foldr f (foldl (flip visit) end back) middle) front
    where
      visit node rest = foldr f rest node
  length = size
  null tree = size tree == 0

instance Traversable Seq where
  traverse _ Nil = pure Nil
  traverse f (Single node) = Single <$> traverse f node
  traverse f (Deep n front middle back) =
    Deep n <$> nodes front <*> traverse f middle <*> (reverse <$> nodes (reverse back))
    where
      nodes = traverse (traverse f)

size :: Seq a -> Int
size Nil = 0
size (Single node) = nodeSize node
size (Deep n _ _ _) = n

nodeSize :: Node a -> Int
nodeSize (Leaf _) = 1
nodeSize (Two n _ _) = n
nodeSize (Three n _ _ _) = n

sizeOfAll :: [Node a] -> Int
sizeOfAll = foldl' (\total node -> total + nodeSize node) 0

two :: Node a -> Node a -> Node a
two a b = Two (nodeSize a + nodeSize b) a b

three :: Node a -> Node a -> Node a -> Node a
three a b c = Three (nodeSize a + nodeSize b + nodeSize c) a b c

children :: Node a -> [Node a]
children (Two _ a b) = [a, b]
children (Three _ a b c) = [a, b, c]
children (Leaf _) = errorWithoutStackTrace "Data.Sequence: a leaf in the middle"

fromNodes :: [Node a] -> Seq a
fromNodes = foldr pushFront Nil

-- | A tree of that many elements, each a function of its position.
tabulate :: (Int -> a) -> Int -> Seq a
tabulate f = tree 1 0
  where
    -- It has `count` nodes of `width` elements each.
    tree !width !start count
      | count == 0 = Nil
      | count == 1 = Single (node width start)
      | (inner, spare) <- quotRem (count - 2) 3 = Deep (count * width)
          [node width (start + i * width) | i <- [0 .. spare]]
          (tree (3 * width) (start + (spare + 1) * width) inner)
          [node width (start + (count - 1) * width)]
    node 1 !start = Leaf (f start)
    node width start = case width `quot` 3 of
      !part ->
        Three width (node part start) (node part (start + part)) (node part (start + 2 * part))

-- | Maps a tree whose first element has that position.
mapFrom :: (Int -> a -> b) -> Int -> Seq a -> Seq b
mapFrom f = tree
  where
    tree !_ Nil = Nil
    tree i (Single only) = Single (node i only)
    tree i (Deep n front middle back) = Deep n
      (zipWith node (scanl (+) i (map nodeSize front)) front)
      (tree (i + sizeOfAll front) middle)
      (zipWith node (drop 1 (scanl (-) (i + n) (map nodeSize back))) back)
    node !i (Leaf x) = Leaf (f i x)
    node i (Two n a b) = Two n (node i a) (node (i + nodeSize a) b)
    node i (Three n a b c) =
      Three n (node i a) (node (i + nodeSize a) b) (node (i + n - nodeSize c) c)

pushFront :: Node a -> Seq a -> Seq a
pushFront new Nil = Single new
pushFront new (Single old) = Deep (nodeSize new + nodeSize old) [new] Nil [old]
pushFront new (Deep n [a, b, c, d] !middle back) =
  Deep (n + nodeSize new) [new, a] (pushFront (three b c d) middle) back
pushFront new (Deep n front middle back) = Deep (n + nodeSize new) (new : front) middle back

pushBack :: Seq a -> Node a -> Seq a
pushBack Nil new = Single new
pushBack (Single old) new = Deep (nodeSize new + nodeSize old) [old] Nil [new]
pushBack (Deep n front !middle [a, b, c, d]) new =
  Deep (n + nodeSize new) front (pushBack middle (three d c b)) [new, a]
pushBack (Deep n front middle back) new = Deep (n + nodeSize new) front middle (new : back)

-- | The outermost node at one end, and the tree without it.
popFront, popBack :: Seq a -> Maybe (Node a, Seq a)
popFront (Single node) = Just (node, Nil)
popFront (Deep n (node : front) middle back) =
  Just (node, refillFront (n - nodeSize node) front middle back)
popFront _ = Nothing
popBack (Single node) = Just (node, Nil)
popBack (Deep n front middle (node : back)) =
  Just (node, refillBack (n - nodeSize node) front middle back)
popBack _ = Nothing

-- | Like Deep, but the named end may be empty.
refillFront, refillBack :: Int -> [Node a] -> Seq a -> [Node a] -> Seq a
refillFront n [] middle back = case popFront middle of
  Just (node, rest) -> Deep n (children node) rest back
  Nothing -> fromNodes (reverse back)
refillFront n front middle back = Deep n front middle back
refillBack n front middle [] = case popBack middle of
  Just (node, rest) -> Deep n front rest (reverse (children node))
  Nothing -> fromNodes front
refillBack n front middle back = Deep n front middle back

(><) :: Seq a -> Seq a -> Seq a
left >< right = glue left [] right

glue :: Seq a -> [Node a] -> Seq a -> Seq a
glue Nil between right = foldr pushFront right between
glue left between Nil = foldl' pushBack left between
glue (Single node) between right = glue Nil (node : between) right
glue left between (Single node) = pushBack (glue left between Nil) node
glue (Deep m front before leftBack) between (Deep n rightFront after back) =
  let !middle = glue before (group (reverse leftBack ++ between ++ rightFront)) after
  in Deep (m + sizeOfAll between + n) front middle back
  where
    group [a, b] = [two a b]
    group [a, b, c, d] = [two a b, two c d]
    group (a : b : c : rest) = three a b c : group rest
    group _ = []

-- | The node of this level that holds the position, with all that is before and after it.
-- The position must be in range, here and below.
splitAround :: Int -> Seq a -> (Seq a, Node a, Seq a)
splitAround _ Nil = outOfRange
splitAround _ (Single node) = (Nil, node, Nil)
splitAround i (Deep n front middle back)
  | i < start = case pick i front of
      (before, node, after) -> assemble (fromNodes before) node (\k -> refillFront k after middle back)
  | i < end = case splitAround (i - start) middle of
      (left, inner, right) -> case pick (i - start - size left) (children inner) of
        (before, node, after) ->
          assemble (upTo left before) node (\k -> refillFront k after right back)
  | otherwise = case pick (i - end) (reverse back) of
      (before, node, after) -> assemble (upTo middle before) node (\_ -> fromNodes after)
  where
    start = sizeOfAll front
    end = n - sizeOfAll back
    upTo inner before = refillBack (start + size inner + sizeOfAll before) front inner (reverse before)
    assemble left node rightOfSize = (left, node, rightOfSize (n - size left - nodeSize node))

pick :: Int -> [Node a] -> ([Node a], Node a, [Node a])
pick _ [] = outOfRange
pick i (node : rest)
  | i < nodeSize node = ([], node, rest)
  | otherwise = case pick (i - nodeSize node) rest of
      (before, found, after) -> (node : before, found, after)

-- | The element comes in a box, so that it can be found without being evaluated.
elementAt :: Int -> Seq a -> Maybe a
elementAt _ Nil = Nothing
elementAt i (Single node) = inNode i node
elementAt i (Deep n front middle back)
  | i < start = forwards i front
  | i < n - sizeOfAll back = elementAt (i - start) middle
  | otherwise = backwards n back
  where
    start = sizeOfAll front
    forwards _ [] = Nothing
    forwards k (node : rest) =
      if k < nodeSize node then inNode k node else forwards (k - nodeSize node) rest
    backwards _ [] = Nothing
    backwards end (node : rest) =
      let from = end - nodeSize node in if i >= from then inNode (i - from) node else backwards from rest

inNode :: Int -> Node a -> Maybe a
inNode !_ (Leaf x) = Just x
inNode i (Two _ a b) = if i < nodeSize a then inNode i a else inNode (i - nodeSize a) b
inNode i (Three n a b c)
  | i < nodeSize a = inNode i a
  | i < n - nodeSize c = inNode (i - nodeSize a) b
  | otherwise = inNode (i - (n - nodeSize c)) c

-- | Replaces the leaf at a position. The whole path is rebuilt at once, so no thunks pile up.
replaceAt :: (a -> Node a) -> Int -> Seq a -> Seq a
replaceAt leaf = inTree
  where
    inTree _ Nil = Nil
    inTree i (Single node) = Single (below i node)
    inTree i (Deep n front middle back)
      | i < start = Deep n (among i front) middle back
      | i < end = let !changed = inTree (i - start) middle in Deep n front changed back
      | otherwise = Deep n front middle (reverse (among (i - end) (reverse back)))
      where
        start = sizeOfAll front
        end = n - sizeOfAll back

    among _ [] = []
    among i (node : rest)
      | i < nodeSize node = let !changed = below i node in changed : rest
      | otherwise = let !changed = among (i - nodeSize node) rest in node : changed

    below !_ (Leaf x) = leaf x
    below i (Two n a b)
      | i < nodeSize a = let !changed = below i a in Two n changed b
      | otherwise = Two n a $! below (i - nodeSize a) b
    below i (Three n a b c)
      | i < nodeSize a = let !changed = below i a in Three n changed b c
      | i < n - nodeSize c = let !changed = below (i - nodeSize a) b in Three n a changed c
      | otherwise = Three n a b $! below (i - (n - nodeSize c)) c

mirror :: Seq a -> Seq a
mirror Nil = Nil
mirror (Single node) = Single (mirrorNode node)
mirror (Deep n front middle back) = Deep n (map mirrorNode back) (mirror middle) (map mirrorNode front)

mirrorNode :: Node a -> Node a
mirrorNode (Two n a b) = Two n (mirrorNode b) (mirrorNode a)
mirrorNode (Three n a b c) = Three n (mirrorNode c) (mirrorNode b) (mirrorNode a)
mirrorNode leaf = leaf

outOfRange :: a
outOfRange = errorWithoutStackTrace "Data.Sequence: a tree is shorter than its recorded length"

{-# LANGUAGE MagicHash, UnboxedTuples, BangPatterns, RoleAnnotations #-}

-- | Lazy boxed arrays, and the mutable arrays from which they are built.
module Kerr.Array where

import Data.Foldable (Foldable (..))
import Kerr.Ix
import Kerr.Prim
import Kerr.Prim.Array
import Kerr.Raise (failWith)
import Kerr.ST
import Kerr.Types (Int (..), isTrue#)

infixl 9 !, //

-- | The bounds, the number of elements, and the elements.
data Array i e = Array !i !i !Int (Array# e)
type role Array nominal representational

type role STArray nominal nominal representational
data STArray s i e = STArray !i !i !Int (MutableArray# s e)

instance Eq (STArray s i e) where
  STArray _ _ _ a == STArray _ _ _ b = isTrue# (sameMutableArray# a b)

-- These two guard against an Ix instance that lies, or a size that overflows.

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize limits = case rangeSize limits of
  size -> if size < 0 then failWith "Negative range size"# else size
{-# INLINE safeRangeSize #-}

safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex limits (I# size) i = case index limits i of
  I# offset
    | isTrue# (ltWord# (int2Word# offset) (int2Word# size)) -> I# offset
    | otherwise -> failWith "Error in array index"#
{-# INLINE safeIndex #-}

-- Mutable arrays

newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray (low, high) initial = newSized low high (safeRangeSize (low, high)) initial
{-# INLINE newSTArray #-}

newSized :: i -> i -> Int -> e -> ST s (STArray s i e)
newSized low high size@(I# count) initial = ST (\s -> case newArray# count initial s of
  (# s', cells #) -> (# s', STArray low high size cells #))
{-# INLINE newSized #-}

unsafeReadSTArray :: STArray s i e -> Int -> ST s e
unsafeReadSTArray (STArray _ _ _ cells) (I# offset) = ST (\s -> readArray# cells offset s)
{-# INLINE unsafeReadSTArray #-}

unsafeWriteSTArray :: STArray s i e -> Int -> e -> ST s ()
unsafeWriteSTArray (STArray _ _ _ cells) (I# offset) x =
  ST (\s -> case writeArray# cells offset x s of s' -> (# s', () #))
{-# INLINE unsafeWriteSTArray #-}

unsafeFreezeSTArray :: STArray s i e -> ST s (Array i e)
unsafeFreezeSTArray (STArray low high size cells) = ST (\s -> case unsafeFreezeArray# cells s of
  (# s', frozen #) -> (# s', Array low high size frozen #))
{-# INLINE unsafeFreezeSTArray #-}

thawSTArray :: Array i e -> ST s (STArray s i e)
thawSTArray (Array low high size@(I# count) cells) = ST (\s ->
  case newArray# count missingElement s of
    (# s1, copy #) -> case copyArray# cells 0# copy 0# count s1 of
      s2 -> (# s2, STArray low high size copy #))

missingElement :: e
missingElement = errorWithoutStackTrace "(Array.!): undefined array element"
{-# NOINLINE missingElement #-}

-- Building

-- | Writes each pair, combining it with the element that is there, and freezes the result.
fillWith :: Ix i => (STArray s i e -> Int -> a -> ST s ()) -> [(i, a)] -> STArray s i e
  -> ST s (Array i e)
fillWith write pairs target@(STArray low high size _) = do
  mapM_ (\(i, x) -> case safeIndex (low, high) size i of !offset -> write target offset x) pairs
  unsafeFreezeSTArray target
{-# INLINE fillWith #-}

combineWith :: (e -> a -> e) -> STArray s i e -> Int -> a -> ST s ()
combineWith f target offset x = do
  old <- unsafeReadSTArray target offset
  unsafeWriteSTArray target offset $! f old x
{-# INLINE combineWith #-}

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = runST (newSTArray limits missingElement >>= fillWith unsafeWriteSTArray pairs)
{-# INLINE array #-}

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray (low, high) xs = sizedFromList low high (safeRangeSize (low, high)) xs

sizedFromList :: i -> i -> Int -> [e] -> Array i e
sizedFromList low high size list = runST (do
  target <- newSized low high size missingElement
  let go offset xs
        | offset < size, x : rest <- xs = unsafeWriteSTArray target offset x >> go (offset + 1) rest
        | otherwise = unsafeFreezeSTArray target
  go 0 list)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f initial limits pairs =
  runST (newSTArray limits initial >>= fillWith (combineWith f) pairs)
{-# INLINE accumArray #-}

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
old // pairs = runST (thawSTArray old >>= fillWith unsafeWriteSTArray pairs)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f old pairs = runST (thawSTArray old >>= fillWith (combineWith f) pairs)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f source = listArray limits [source ! f i | i <- range limits]

-- Reading

(!) :: Ix i => Array i e -> i -> e
source@(Array low high size _) ! i = unsafeAt source (safeIndex (low, high) size i)
{-# INLINE (!) #-}

unsafeAt :: Array i e -> Int -> e
unsafeAt source offset = withElement source offset id
{-# INLINE unsafeAt #-}

-- | Fetches an element without evaluating it, so that no thunk keeps the array alive.
withElement :: Array i e -> Int -> (e -> r) -> r
withElement (Array _ _ _ cells) (I# offset) use = case indexArray# cells offset of (# x #) -> use x
{-# INLINE withElement #-}

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

numElements :: Array i e -> Int
numElements (Array _ _ size _) = size

indices :: Ix i => Array i e -> [i]
indices source = range (bounds source)
{-# INLINE indices #-}

elems :: Array i e -> [e]
elems source = toList source
{-# INLINE elems #-}

assocs :: Ix i => Array i e -> [(i, e)]
assocs source = zip (indices source) (elems source)
{-# INLINE assocs #-}

withElems :: Array i a -> [b] -> Array i b
withElems (Array low high size _) xs = sizedFromList low high size xs

instance Functor (Array i) where
  fmap f source = withElems source (map f (elems source))

instance Foldable (Array i) where
  foldr f end source = source `seq` go 0
    where
      go offset
        | offset < numElements source = withElement source offset (\x -> f x (go (offset + 1)))
        | otherwise = end
  {-# INLINE foldr #-}
  length = numElements
  null source = numElements source == 0

instance Ix i => Traversable (Array i) where
  traverse f source = fmap (withElems source) (traverse f (elems source))

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b
    | null a = null b
    | otherwise = bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec context source = showParen (context > 10) $
    showString "array " . showsPrec 11 (bounds source) . showChar ' ' . showsPrec 11 (assocs source)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec context = readParen (context > 10) $ \text ->
    [ (array limits pairs, rest)
    | ("array", afterName) <- lex text
    , (limits, afterBounds) <- readsPrec 11 afterName
    , (pairs, rest) <- readsPrec 11 afterBounds
    ]

{-# LANGUAGE MagicHash, UnboxedTuples, BangPatterns #-}
{-# LANGUAGE MultiParamTypeClasses, FlexibleInstances #-}

-- | The classes of immutable and mutable arrays, and their instances.
--
-- Note [Storage]
-- Freezing and thawing relate any two array types. Each class has methods, hidden from users,
-- that give and take an array's Storage. Where the two types use the same kind, conversion is a
-- block copy or nothing at all. Otherwise it goes element by element.
module Data.Array.Classes where

import Data.Array.Element
import Data.Array.Packed
import Kerr.Array (Array (..), STArray (..), missingElement, safeRangeSize)
import qualified Kerr.Array as Boxed
import Kerr.Ix
import Kerr.Prim (RealWorld)
import Kerr.Prim.Array (unsafeThawArray#)
import Kerr.ST (ST (..), runST, stToIO)

-- | See Note [Storage]. Private is for a user's own instance.
data Storage i e = Boxed (Array i e) | Packed (UArray i e) | Private

data Sharing = Shared | Copied

-- | An Int here is an offset from the first element. It is not checked.
class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeAccum :: Ix i => (e -> x -> e) -> a i e -> [(Int, x)] -> a i e
  unsafeAccumArray :: Ix i => (e -> x -> e) -> e -> (i, i) -> [(Int, x)] -> a i e
  storage :: a i e -> Storage i e
  fromStorage :: Storage i e -> Maybe (a i e)

  unsafeReplace old pairs = unsafeArray (bounds old) (offsetPairs old ++ pairs)
  unsafeAccum f old pairs = fromBoxed (unsafeAccum f (toBoxed old) pairs)
  unsafeAccumArray f initial limits pairs = fromBoxed (unsafeAccumArray f initial limits pairs)
  storage _ = Private
  fromStorage _ = Nothing

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  giveStorage :: Sharing -> a i e -> m (Storage i e)
  takeStorage :: Sharing -> Storage i e -> Maybe (m (a i e))

  newArray limits initial = do
    target <- unsafeNewArray_ limits
    mapM_ (\offset -> unsafeWrite target offset initial) [0 .. safeRangeSize limits - 1]
    return target
  newArray_ limits = newArray limits missingMutableElement
  unsafeNewArray_ limits = newArray limits missingMutableElement
  giveStorage _ _ = return Private
  takeStorage _ _ = Nothing

missingMutableElement :: e
missingMutableElement = errorWithoutStackTrace "MArray: undefined array element"

offsetPairs :: (IArray a e, Ix i) => a i e -> [(Int, e)]
offsetPairs source = [(offset, unsafeAt source offset) | offset <- [0 .. numElements source - 1]]
{-# INLINE offsetPairs #-}

toBoxed :: (IArray a e, Ix i) => a i e -> Array i e
toBoxed source = unsafeArray (bounds source) (offsetPairs source)

fromBoxed :: (IArray a e, Ix i) => Array i e -> a i e
fromBoxed source = unsafeArray (bounds source) (offsetPairs source)

-- | Makes an array, applies `write` to it for each pair, and freezes it.
building :: ST s a -> (a -> Int -> x -> ST s ()) -> (a -> ST s b) -> [(Int, x)] -> ST s b
building start write finish pairs = do
  !target <- start
  mapM_ (\(offset, x) -> write target offset x) pairs
  finish target
{-# INLINE building #-}

-- Boxed arrays

buildBoxed :: ST s (STArray s i e) -> (STArray s i e -> Int -> x -> ST s ()) -> [(Int, x)]
  -> ST s (Array i e)
buildBoxed start write pairs = building start write Boxed.unsafeFreezeSTArray pairs
{-# INLINE buildBoxed #-}

instance IArray Array e where
  bounds = Boxed.bounds
  numElements = Boxed.numElements
  unsafeArray limits pairs =
    runST (buildBoxed (Boxed.newSTArray limits missingElement) Boxed.unsafeWriteSTArray pairs)
  {-# INLINE unsafeArray #-}
  unsafeAt source offset = Boxed.unsafeAt source offset
  {-# INLINE unsafeAt #-}
  unsafeReplace old pairs =
    runST (buildBoxed (Boxed.thawSTArray old) Boxed.unsafeWriteSTArray pairs)
  unsafeAccum f old pairs = runST (buildBoxed (Boxed.thawSTArray old) (Boxed.combineWith f) pairs)
  unsafeAccumArray f initial limits pairs =
    runST (buildBoxed (Boxed.newSTArray limits initial) (Boxed.combineWith f) pairs)
  {-# INLINE unsafeAccumArray #-}
  storage = Boxed
  fromStorage (Boxed cells) = Just cells
  fromStorage _ = Nothing

thawBoxed :: Sharing -> Array i e -> ST s (STArray s i e)
thawBoxed Copied source = Boxed.thawSTArray source
thawBoxed Shared (Array low high size cells) = ST (\s -> case unsafeThawArray# cells s of
  (# s', thawed #) -> (# s', STArray low high size thawed #))

instance MArray (STArray s) e (ST s) where
  getBounds (STArray low high _ _) = return (low, high)
  getNumElements (STArray _ _ size _) = return size
  newArray limits initial = Boxed.newSTArray limits initial
  unsafeRead source offset = Boxed.unsafeReadSTArray source offset
  {-# INLINE unsafeRead #-}
  unsafeWrite target offset x = Boxed.unsafeWriteSTArray target offset x
  {-# INLINE unsafeWrite #-}
  giveStorage sharing source =
    Boxed <$> (Boxed.unsafeFreezeSTArray source >>= thawBoxed sharing >>= Boxed.unsafeFreezeSTArray)
  takeStorage sharing (Boxed cells) = Just (thawBoxed sharing cells)
  takeStorage _ _ = Nothing

-- Unboxed arrays

buildPacked :: ST s (STUArray s i e) -> (STUArray s i e -> Int -> x -> ST s ()) -> [(Int, x)]
  -> ST s (UArray i e)
buildPacked start write pairs = building start write unsafeFreezeSTUArray pairs
{-# INLINE buildPacked #-}

combinePacked :: Element e => (e -> x -> e) -> STUArray s i e -> Int -> x -> ST s ()
combinePacked f target offset x =
  readPacked target offset >>= \old -> writePacked target offset (f old x)
{-# INLINE combinePacked #-}

newFilled :: (Ix i, Element e) => (i, i) -> e -> ST s (STUArray s i e)
newFilled limits initial = do
  target@(STUArray _ _ size _) <- newPacked limits
  mapM_ (\offset -> writePacked target offset initial) [0 .. size - 1]
  return target

instance Element e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ size _) = size
  unsafeArray limits pairs = runST (buildPacked (newPacked limits) writePacked pairs)
  {-# INLINE unsafeArray #-}
  unsafeAt source offset = indexPacked source offset
  {-# INLINE unsafeAt #-}
  unsafeReplace old pairs = runST (buildPacked (thawSTUArray old) writePacked pairs)
  unsafeAccum f old pairs = runST (buildPacked (thawSTUArray old) (combinePacked f) pairs)
  unsafeAccumArray f initial limits pairs =
    runST (buildPacked (newFilled limits initial) (combinePacked f) pairs)
  {-# INLINE unsafeAccumArray #-}
  storage = Packed
  fromStorage (Packed bytes) = Just bytes
  fromStorage _ = Nothing

thawPacked :: Sharing -> UArray i e -> ST s (STUArray s i e)
thawPacked Copied = thawSTUArray
thawPacked Shared = unsafeThawSTUArray

instance Element e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray low high _ _) = return (low, high)
  getNumElements (STUArray _ _ size _) = return size
  newArray = newFilled
  newArray_ limits = newPacked limits
  unsafeNewArray_ limits = newPacked limits
  unsafeRead source offset = readPacked source offset
  {-# INLINE unsafeRead #-}
  unsafeWrite target offset x = writePacked target offset x
  {-# INLINE unsafeWrite #-}
  giveStorage sharing source =
    Packed <$> (unsafeFreezeSTUArray source >>= thawPacked sharing >>= unsafeFreezeSTUArray)
  takeStorage sharing (Packed bytes) = Just (thawPacked sharing bytes)
  takeStorage _ _ = Nothing

instance (Ix i, IArray UArray e, Eq e) => Eq (UArray i e) where
  a == b = toBoxed a == toBoxed b

instance (Ix i, IArray UArray e, Ord e) => Ord (UArray i e) where
  compare a b = compare (toBoxed a) (toBoxed b)

instance (Ix i, IArray UArray e, Show i, Show e) => Show (UArray i e) where
  showsPrec context source = showsPrec context (toBoxed source)

instance (Ix i, IArray UArray e, Read i, Read e) => Read (UArray i e) where
  readsPrec context text = [(fromBoxed boxed, rest) | (boxed, rest) <- readsPrec context text]

-- Arrays in IO

newtype IOArray i e = IOArray (STArray RealWorld i e) deriving Eq
newtype IOUArray i e = IOUArray (STUArray RealWorld i e) deriving Eq

instance MArray IOArray e IO where
  getBounds (IOArray source) = stToIO (getBounds source)
  getNumElements (IOArray source) = stToIO (getNumElements source)
  newArray limits initial = IOArray <$> stToIO (newArray limits initial)
  unsafeRead (IOArray source) offset = stToIO (unsafeRead source offset)
  {-# INLINE unsafeRead #-}
  unsafeWrite (IOArray target) offset x = stToIO (unsafeWrite target offset x)
  {-# INLINE unsafeWrite #-}
  giveStorage sharing (IOArray source) = stToIO (giveStorage sharing source)
  takeStorage sharing stored = fmap IOArray . stToIO <$> takeStorage sharing stored

instance Element e => MArray IOUArray e IO where
  getBounds (IOUArray source) = stToIO (getBounds source)
  getNumElements (IOUArray source) = stToIO (getNumElements source)
  newArray limits initial = IOUArray <$> stToIO (newFilled limits initial)
  newArray_ limits = IOUArray <$> stToIO (newPacked limits)
  unsafeNewArray_ = newArray_
  unsafeRead (IOUArray source) offset = stToIO (readPacked source offset)
  {-# INLINE unsafeRead #-}
  unsafeWrite (IOUArray target) offset x = stToIO (writePacked target offset x)
  {-# INLINE unsafeWrite #-}
  giveStorage sharing (IOUArray source) = stToIO (giveStorage sharing source)
  takeStorage sharing stored = fmap IOUArray . stToIO <$> takeStorage sharing stored

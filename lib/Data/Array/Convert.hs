-- | Between indices and offsets, lists and arrays, and one array type and another.
module Data.Array.Convert where

import Data.Array.Classes
import Kerr.Array (safeIndex, safeRangeSize)
import Kerr.Ix

withOffsets :: Ix i => (i, i) -> [(i, e)] -> [(Int, e)]
withOffsets limits pairs = [(safeIndex limits size i, x) | (i, x) <- pairs]
  where
    size = safeRangeSize limits
{-# INLINE withOffsets #-}

checkedOffset :: (MArray a e m, Ix i) => a i e -> i -> m Int
checkedOffset source i = do
  limits <- getBounds source
  size <- getNumElements source
  return $! safeIndex limits size i
{-# INLINE checkedOffset #-}

newFromList :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newFromList limits xs = do
  target <- newArray_ limits
  mapM_ (uncurry (unsafeWrite target)) (zip [0 .. safeRangeSize limits - 1] xs)
  return target

readAll :: (MArray a e m, Ix i) => a i e -> m [e]
readAll source = getNumElements source >>= go []
  where
    go later 0 = return later
    go later count = unsafeRead source (count - 1) >>= \x -> go (x : later) (count - 1)

-- | See Note [Storage].
freezeWith :: (Ix i, MArray a e m, IArray b e) => Sharing -> a i e -> m (b i e)
freezeWith sharing source = giveStorage sharing source >>= maybe byElement return . fromStorage
  where
    byElement = do
      limits <- getBounds source
      xs <- readAll source
      return $! unsafeArray limits (zip [0 ..] xs)

thawWith :: (Ix i, IArray a e, MArray b e m) => Sharing -> a i e -> m (b i e)
thawWith sharing source = case takeStorage sharing (storage source) of
  Just adopt -> adopt
  Nothing -> newFromList (bounds source) (map snd (offsetPairs source))

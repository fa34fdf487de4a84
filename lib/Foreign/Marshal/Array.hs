{-# LANGUAGE BangPatterns, ScopedTypeVariables #-}

-- | A function whose name ends in 0 allows for a marker after the elements.
module Foreign.Marshal.Array
  ( mallocArray, mallocArray0, callocArray, callocArray0, reallocArray, reallocArray0
  , allocaArray, allocaArray0, peekArray, peekArray0, pokeArray, pokeArray0
  , newArray, newArray0, withArray, withArray0, withArrayLen, withArrayLen0
  , copyArray, moveArray, lengthArray0, advancePtr
  ) where

import Foreign.Marshal.Alloc
import Foreign.Marshal.Utils
import Foreign.Storable
import GHC.Ptr

-- | It does not look at the pointer.
bytesFor :: forall a. Storable a => Ptr a -> Int -> Int
bytesFor _ count = count * sizeOf (undefined :: a)

mallocArray, mallocArray0, callocArray, callocArray0 :: forall a. Storable a => Int -> IO (Ptr a)
mallocArray count = mallocBytes (bytesFor (nullPtr :: Ptr a) count)
mallocArray0 count = mallocArray (count + 1)
callocArray count = callocBytes (bytesFor (nullPtr :: Ptr a) count)
callocArray0 count = callocArray (count + 1)

reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
reallocArray p count = reallocBytes p (bytesFor p count)
reallocArray0 p count = reallocArray p (count + 1)

allocaArray, allocaArray0 :: forall a b. Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count =
  allocaBytesAligned (bytesFor (nullPtr :: Ptr a) count) (alignment (undefined :: a))
allocaArray0 count = allocaArray (count + 1)

peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray count p = before count []
  where
    before end later
      | end <= 0 = return later
      | otherwise = peekElemOff p (end - 1) >>= \x -> before (end - 1) (x : later)

peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
peekArray0 marker p = lengthArray0 marker p >>= \count -> peekArray count p

lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
lengthArray0 marker p = from 0
  where
    from !i = peekElemOff p i >>= \x -> if x == marker then return i else from (i + 1)

pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray p items = mapM_ (uncurry (pokeElemOff p)) (zip [0 ..] items)

pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 marker p items = pokeArray p (items ++ [marker])

newArray :: Storable a => [a] -> IO (Ptr a)
newArray items = mallocArray (length items) >>= \p -> p <$ pokeArray p items

newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 marker items = newArray (items ++ [marker])

withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray items use = withArrayLen items (\_ -> use)

withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArray0 marker items = withArray (items ++ [marker])

withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen items use = allocaArray count (\p -> pokeArray p items >> use count p)
  where
    count = length items

withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 marker items use = withArrayLen (items ++ [marker]) (\count -> use (count - 1))

copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
copyArray to from count = copyBytes to from (bytesFor to count)
moveArray to from count = moveBytes to from (bytesFor to count)

advancePtr :: Storable a => Ptr a -> Int -> Ptr a
advancePtr p count = plusPtr p (bytesFor p count)

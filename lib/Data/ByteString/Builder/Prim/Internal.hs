module Data.ByteString.Builder.Prim.Internal
  ( Size, FixedPrim, BoundedPrim, (>$<), (>*<), boudedPrim, boundedPrim, condB, contramapB
  , contramapF, eitherB, emptyB, emptyF, fixedPrim, liftFixedToBounded, pairB, pairF, runB, runF
  , size, sizeBound, storableToF, toB
  ) where

import Data.Word (Word8)
import Foreign.Storable
import GHC.Ptr

infixl 4 >$<
infixr 5 >*<

type Size = Int

-- | Writes exactly that many bytes.
data FixedPrim a = FP !Int (a -> Ptr Word8 -> IO ())

-- | Writes at most that many, and gives the address after them.
data BoundedPrim a = BP !Int (a -> Ptr Word8 -> IO (Ptr Word8))

class Encoding f where
  contramap :: (b -> a) -> f a -> f b
  pair :: f a -> f b -> f (a, b)

instance Encoding FixedPrim where
  contramap = contramapF
  pair = pairF

instance Encoding BoundedPrim where
  contramap = contramapB
  pair = pairB

(>$<) :: Encoding f => (b -> a) -> f a -> f b
(>$<) = contramap

(>*<) :: Encoding f => f a -> f b -> f (a, b)
(>*<) = pair

fixedPrim :: Int -> (a -> Ptr Word8 -> IO ()) -> FixedPrim a
fixedPrim = FP

size :: FixedPrim a -> Int
size (FP count _) = count

runF :: FixedPrim a -> a -> Ptr Word8 -> IO ()
runF (FP _ write) = write

emptyF :: FixedPrim a
emptyF = FP 0 (\_ _ -> return ())

pairF :: FixedPrim a -> FixedPrim b -> FixedPrim (a, b)
pairF f g = FP (size f + size g) (\(a, b) p -> runF f a p >> runF g b (plusPtr p (size f)))
{-# INLINE pairF #-}

contramapF :: (b -> a) -> FixedPrim a -> FixedPrim b
contramapF convert f = FP (size f) (\x p -> runF f (convert x) p)
{-# INLINE contramapF #-}

storableToF :: Storable a => FixedPrim a
storableToF = sized undefined
  where
    sized :: Storable b => b -> FixedPrim b
    sized sample = FP (sizeOf sample) (\x p -> poke (castPtr p) x)
{-# INLINE storableToF #-}

toB, liftFixedToBounded :: FixedPrim a -> BoundedPrim a
toB f = BP (size f) (\x p -> runF f x p >> (return $! plusPtr p (size f)))
liftFixedToBounded = toB
{-# INLINE toB #-}

boundedPrim, boudedPrim :: Int -> (a -> Ptr Word8 -> IO (Ptr Word8)) -> BoundedPrim a
boundedPrim = BP
boudedPrim = BP

sizeBound :: BoundedPrim a -> Int
sizeBound (BP bound _) = bound

runB :: BoundedPrim a -> a -> Ptr Word8 -> IO (Ptr Word8)
runB (BP _ write) = write

emptyB :: BoundedPrim a
emptyB = toB emptyF

pairB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (a, b)
pairB f g = BP (sizeBound f + sizeBound g) (\(a, b) p -> runB f a p >>= runB g b)
{-# INLINE pairB #-}

contramapB :: (b -> a) -> BoundedPrim a -> BoundedPrim b
contramapB convert f = BP (sizeBound f) (\x p -> runB f (convert x) p)
{-# INLINE contramapB #-}

eitherB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
eitherB f g = BP (max (sizeBound f) (sizeBound g)) (\x p -> either (runB f) (runB g) x p)
{-# INLINE eitherB #-}

condB :: (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
condB test f g = contramapB (\x -> if test x then Left x else Right x) (eitherB f g)
{-# INLINE condB #-}

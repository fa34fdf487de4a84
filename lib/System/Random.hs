{-# LANGUAGE CPP, GeneralizedNewtypeDeriving #-}

-- | Pseudo-random numbers. StdGen is SplitMix, from Steele, Lea and Flood, "Fast splittable
-- pseudorandom number generators". It is not fit for cryptography.
module System.Random
  ( RandomGen (..), StdGen, mkStdGen, Random (..), Uniform, UniformRange, uniform, uniformR
  , initStdGen, getStdGen, setStdGen, newStdGen, getStdRandom, randomIO, randomRIO
  ) where

import Control.Monad.IO.Class
import Data.Bits
import Data.Char (chr, ord)
import Data.IORef
import Data.Int
import Data.Tuple (swap)
import Data.Word
import Foreign.C.Types
import GHC.Clock (getMonotonicTimeNSec)
import Kerr.NFData (NFData (..), rwhnf)
import Numeric.Natural (Natural)
import System.IO.Unsafe (unsafePerformIO)

-- Generators

-- | An instance defines split, and one of next, genWord32 and genWord64.
class RandomGen g where
  next :: g -> (Int, g)
  genRange :: g -> (Int, Int)
  genWord8 :: g -> (Word8, g)
  genWord16 :: g -> (Word16, g)
  genWord32 :: g -> (Word32, g)
  genWord64 :: g -> (Word64, g)
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord64R :: Word64 -> g -> (Word64, g)
  split :: g -> (g, g)

  next g = randomR (genRange g) g
  genRange _ = (minBound, maxBound)
  genWord8 = mapResult fromIntegral . genWord32
  genWord16 = mapResult fromIntegral . genWord32
  genWord32 = word32FromNext
  genWord64 g = case genWord32 g of
    (low, g') ->
      mapResult (\high -> shiftL (fromIntegral high) 32 .|. fromIntegral low) (genWord32 g')
  genWord32R = scaledUpTo
  genWord64R = maskedUpTo genWord64

mapResult :: (a -> b) -> (a, g) -> (b, g)
mapResult f (x, g) = case f x of !y -> (y, g)
{-# INLINE mapResult #-}

-- | Gathers many more than 32 bits, so that the remainder is close to uniform.
word32FromNext :: RandomGen g => g -> (Word32, g)
word32FromNext start = gather 1 0 start
  where
    (low, high) = genRange start
    base = toInteger high - toInteger low + 1
    gather span' total g
      | span' >= bit 42 = (fromInteger total, g)
      | otherwise = case next g of
          (x, g') -> gather (span' * base) (total * base + toInteger x - toInteger low) g'

-- | A counter, and the odd step by which it advances.
data StdGen = StdGen !Word64 !Word64
  deriving Eq

instance Show StdGen where
  showsPrec context (StdGen seed step) = showParen (context > 10) $
    showString "StdGen {unStdGen = SMGen " . shows seed . showChar ' ' . shows step . showChar '}'

instance NFData StdGen where
  rnf = rwhnf

instance RandomGen StdGen where
  next = mapResult fromIntegral . genWord64
  genWord32 = mapResult fromIntegral . genWord64
  genWord64 (StdGen seed step) =
    let !advanced = StdGen (seed + step) step
        !word = scramble (seed + step)
     in (word, advanced)
  split (StdGen seed step) =
    (StdGen (seed + 2 * step) step, StdGen (scramble (seed + step)) (stepFrom (seed + 2 * step)))

mkStdGen :: Int -> StdGen
mkStdGen n = StdGen (scramble seed) (stepFrom (seed + 0x9e3779b97f4a7c15))
  where
    seed = fromIntegral n

foldDown :: Int -> Word64 -> Word64
foldDown places word = word `xor` shiftR word places

scramble :: Word64 -> Word64
scramble =
  foldDown 33 . (* 0xc4ceb9fe1a85ec53) . foldDown 33 . (* 0xff51afd7ed558ccd) . foldDown 33

-- | A step with long runs of equal bits mixes badly, so it has every other bit flipped.
stepFrom :: Word64 -> Word64
stepFrom word = if popCount (foldDown 1 step) >= 24 then step else step `xor` 0xaaaaaaaaaaaaaaaa
  where
    mixed = foldDown 27 (foldDown 30 word * 0xbf58476d1ce4e5b9) * 0x94d049bb133111eb
    step = foldDown 31 mixed .|. 1

-- Numbers from 0 up to and including a limit

-- | Draws just enough bits, and tries again if the result is too large.
maskedUpTo :: (FiniteBits w, Num w, Ord w) => (g -> (w, g)) -> w -> g -> (w, g)
maskedUpTo draw limit = attempt
  where
    mask = complement 0 `shiftR` countLeadingZeros (limit .|. 1)
    attempt g = case draw g of
      (word, g') -> let !x = word .&. mask in if x > limit then attempt g' else (x, g')
{-# INLINE maskedUpTo #-}

-- | Lemire's method: the top half of a product, unless the bottom half shows that it is biased.
scaledUpTo :: RandomGen g => Word32 -> g -> (Word32, g)
scaledUpTo limit
  | limit == maxBound = genWord32
  | otherwise = attempt
  where
    count = limit + 1
    attempt g = case mapResult (\word -> fromIntegral word * fromIntegral count) (genWord32 g) of
      (scaled, g')
        | fromIntegral (scaled :: Word64) < negate count `mod` count -> attempt g'
        | otherwise -> (fromIntegral (shiftR scaled 32), g')

integerUpTo :: RandomGen g => Integer -> g -> (Integer, g)
integerUpTo limit start
  | limit <= toInteger (maxBound :: Word64) =
      mapResult toInteger (genWord64R (fromInteger limit) start)
  | otherwise = attempt 1 0 start
  where
    attempt span' total g
      | span' <= limit = case genWord64 g of
          (word, g') -> attempt (shiftL span' 64) (shiftL total 64 + toInteger word) g'
      | otherwise = case (total * (limit + 1)) `divMod` span' of
          (x, rest) -> if rest < span' `mod` (limit + 1) then attempt 1 0 g else (x, g)

-- | The bounds may come in either order. The distance between them wraps round if it must.
offsetBy :: (Integral a, Integral w) => (w -> g -> (w, g)) -> (a, a) -> g -> (a, g)
offsetBy upTo (a, b) g
  | a == b = (a, g)
  | otherwise = mapResult (\x -> low + fromIntegral x) (upTo distance g)
  where
    low = min a b
    distance = fromIntegral (max a b) - fromIntegral low
{-# INLINE offsetBy #-}

between :: (RealFloat a, Integral w, Bounded w) => (g -> (w, g)) -> (a, a) -> g -> (a, g)
between draw (a, b) g
  | a == b = (a, g)
  | isInfinite a || isInfinite b = (a + b, g)
  | otherwise = mapResult (\x -> x * a + (1 - x) * b) (fraction draw g)

-- | From 0 to 1, both included.
fraction :: (Fractional a, Integral w, Bounded w) => (g -> (w, g)) -> g -> (a, g)
fraction draw =
  mapResult (\word -> fromIntegral word / fromIntegral (maxBound `asTypeOf` word)) . draw

-- Values

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
  randomRs bounds = stream (randomR bounds)
  randoms = stream random

stream :: (g -> (a, g)) -> g -> [a]
stream draw g = case draw g of (!x, g') -> x : stream draw g'

-- | The types for which `random` gives every value with the same chance.
class Random a => Uniform a

class Random a => UniformRange a

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform = random

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR = randomR

instance Random Integer where
  randomR = offsetBy integerUpTo
  random g = mapResult (\n -> toInteger (n :: Int)) (random g)

instance Random Char where
  randomR (a, b) = mapResult chr . offsetBy genWord32R (ord a, ord b)
  random = randomR (minBound, maxBound)

instance Random Bool where
  randomR (a, b) g = if a == b then (a, g) else random g
  random = mapResult odd . genWord8

instance Random Double where
  randomR = between genWord64
  random = mapResult (1 -) . fraction genWord64

instance Random Float where
  randomR = between genWord32
  random = mapResult (1 -) . fraction genWord32

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (a', b')) = both (randomR (a, a')) (randomR (b, b'))
  random = both random random

both :: (g -> (a, g)) -> (g -> (b, g)) -> g -> ((a, b), g)
both first second g = case first g of (x, g') -> mapResult (\y -> (x, y)) (second g')

instance Random Int where
  randomR = offsetBy (maskedUpTo genWord64)
  random = mapResult fromIntegral . genWord64

instance Random Int8 where
  randomR = offsetBy (maskedUpTo genWord32)
  random = mapResult fromIntegral . genWord8

instance Random Int16 where
  randomR = offsetBy (maskedUpTo genWord32)
  random = mapResult fromIntegral . genWord16

instance Random Int32 where
  randomR = offsetBy (maskedUpTo genWord32)
  random = mapResult fromIntegral . genWord32

instance Random Int64 where
  randomR = offsetBy (maskedUpTo genWord64)
  random = mapResult fromIntegral . genWord64

instance Random Word where
  randomR = offsetBy (maskedUpTo genWord64)
  random = mapResult fromIntegral . genWord64

instance Random Word8 where
  randomR = offsetBy genWord32R
  random = genWord8

instance Random Word16 where
  randomR = offsetBy genWord32R
  random = genWord16

instance Random Word32 where
  randomR = offsetBy genWord32R
  random = genWord32

instance Random Word64 where
  randomR = offsetBy (maskedUpTo genWord64)
  random = genWord64

instance Uniform Bool
instance Uniform Char
instance Uniform Int
instance Uniform Int8
instance Uniform Int16
instance Uniform Int32
instance Uniform Int64
instance Uniform Word
instance Uniform Word8
instance Uniform Word16
instance Uniform Word32
instance Uniform Word64

instance UniformRange Bool
instance UniformRange Char
instance UniformRange Integer
instance UniformRange Float
instance UniformRange Double
instance UniformRange Int
instance UniformRange Int8
instance UniformRange Int16
instance UniformRange Int32
instance UniformRange Int64
instance UniformRange Word
instance UniformRange Word8
instance UniformRange Word16
instance UniformRange Word32
instance UniformRange Word64

instance Random () where
  randomR _ = random
  random g = ((), g)

instance Uniform ()
instance UniformRange ()

instance Random Natural where
  randomR = offsetBy integerUpTo
  random = mapResult fromIntegral . genWord64

instance UniformRange Natural

#define RANGED(T) deriving newtype instance Random T; instance UniformRange T
#define WHOLE(T) RANGED(T); instance Uniform T

RANGED(CFloat); RANGED(CDouble)
WHOLE(CBool); WHOLE(CChar); WHOLE(CSChar); WHOLE(CUChar); WHOLE(CShort); WHOLE(CUShort)
WHOLE(CInt); WHOLE(CUInt); WHOLE(CLong); WHOLE(CULong); WHOLE(CLLong); WHOLE(CULLong)
WHOLE(CPtrdiff); WHOLE(CSize); WHOLE(CWchar); WHOLE(CSigAtomic)
WHOLE(CIntPtr); WHOLE(CUIntPtr); WHOLE(CIntMax); WHOLE(CUIntMax)

-- A longer tuple is drawn as a pair of its first component and the others.

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR (low, high) = mapResult flat3 . randomR (nest3 low, nest3 high)
  random = mapResult flat3 . random

nest3 :: (a, b, c) -> (a, (b, c))
nest3 (a, b, c) = (a, (b, c))

flat3 :: (a, (b, c)) -> (a, b, c)
flat3 (a, (b, c)) = (a, b, c)

instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d) where
  randomR (low, high) = mapResult flat4 . randomR (nest4 low, nest4 high)
  random = mapResult flat4 . random

nest4 :: (a, b, c, d) -> (a, (b, c, d))
nest4 (a, b, c, d) = (a, (b, c, d))

flat4 :: (a, (b, c, d)) -> (a, b, c, d)
flat4 (a, (b, c, d)) = (a, b, c, d)

instance (Random a, Random b, Random c, Random d, Random e) => Random (a, b, c, d, e) where
  randomR (low, high) = mapResult flat5 . randomR (nest5 low, nest5 high)
  random = mapResult flat5 . random

nest5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
nest5 (a, b, c, d, e) = (a, (b, c, d, e))

flat5 :: (a, (b, c, d, e)) -> (a, b, c, d, e)
flat5 (a, (b, c, d, e)) = (a, b, c, d, e)

instance (Random a, Random b, Random c, Random d, Random e, Random f)
    => Random (a, b, c, d, e, f) where
  randomR (low, high) = mapResult flat6 . randomR (nest6 low, nest6 high)
  random = mapResult flat6 . random

nest6 :: (a, b, c, d, e, f) -> (a, (b, c, d, e, f))
nest6 (a, b, c, d, e, f) = (a, (b, c, d, e, f))

flat6 :: (a, (b, c, d, e, f)) -> (a, b, c, d, e, f)
flat6 (a, (b, c, d, e, f)) = (a, b, c, d, e, f)

instance (Random a, Random b, Random c, Random d, Random e, Random f, Random g)
    => Random (a, b, c, d, e, f, g) where
  randomR (low, high) = mapResult flat7 . randomR (nest7 low, nest7 high)
  random = mapResult flat7 . random

nest7 :: (a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g))
nest7 (a, b, c, d, e, f, g) = (a, (b, c, d, e, f, g))

flat7 :: (a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g)
flat7 (a, (b, c, d, e, f, g)) = (a, b, c, d, e, f, g)

instance (Uniform a, Uniform b) => Uniform (a, b)
instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c)
instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e) => Uniform (a, b, c, d, e)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f)
    => Uniform (a, b, c, d, e, f)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f, Uniform g)
    => Uniform (a, b, c, d, e, f, g)

-- The global generator

globalGenerator :: IORef StdGen
globalGenerator = unsafePerformIO (initStdGen >>= newIORef)
{-# NOINLINE globalGenerator #-}

-- | Seeded from the clock.
initStdGen :: MonadIO m => m StdGen
initStdGen = liftIO (mkStdGen . fromIntegral <$> getMonotonicTimeNSec)

getStdGen, newStdGen :: MonadIO m => m StdGen
getStdGen = liftIO (readIORef globalGenerator)
newStdGen = getStdRandom (swap . split)

setStdGen :: MonadIO m => StdGen -> m ()
setStdGen = liftIO . writeIORef globalGenerator

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom draw = liftIO (atomicModifyIORef' globalGenerator (swap . draw))

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO bounds = getStdRandom (randomR bounds)

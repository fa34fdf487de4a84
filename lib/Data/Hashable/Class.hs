{-# LANGUAGE CPP, DefaultSignatures, MagicHash, PolyKinds, ScopedTypeVariables, TypeFamilies #-}
{-# LANGUAGE TypeOperators, UnliftedFFITypes #-}

-- | Every hash has the value that hashable 1.3.5 gives, so that a hash table keeps its order.
module Data.Hashable.Class where

import Control.Concurrent (ThreadId)
import Control.DeepSeq (NFData (..))
import Data.Bits (shiftR, xor)
import qualified Data.ByteString.Lazy.Type as BL
import qualified Data.ByteString.Short as Short
import Data.ByteString.Short.Internal (ShortByteString (..))
import qualified Data.ByteString.Type as B
import Data.Complex (Complex (..))
import Data.Fixed (Fixed (..))
import Data.Foldable (foldl')
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Functor.Product (Product (..))
import Data.Functor.Sum (Sum (..))
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Packed (pureIO)
import Data.Proxy (Proxy (..))
import Data.Ratio (Ratio, denominator, numerator)
import Data.Semigroup hiding (Product (..), Sum (..))
import Data.Sequence (Seq)
import Data.Set (Set)
import Data.String (IsString (..))
import qualified Data.Text.Array as A
import qualified Data.Text.Lazy.Type as TL
import qualified Data.Text.Type as T
import Data.Tree (Tree (..))
import Data.Typeable (TypeRep)
import Data.Unique (Unique, hashUnique)
import Data.Version (Version (..))
import Data.Void (Void, absurd)
import Data.Word
import Foreign.Ptr
import GHC.Float (castDoubleToWord64, castFloatToWord32)
import Kerr.Generics
import Kerr.Prim (ByteArray#)
import Numeric.Natural (Natural)
import System.Mem.StableName (StableName, hashStableName)

infixl 0 `hashWithSalt`, <+

class Hashable a where
  hashWithSalt :: Int -> a -> Int
  default hashWithSalt :: (Generic a, GHashable Zero (Rep a)) => Int -> a -> Int
  hashWithSalt = genericHashWithSalt

  hash :: a -> Int
  hash = hashWithSalt defaultSalt

class Hashable1 t where
  liftHashWithSalt :: (Int -> a -> Int) -> Int -> t a -> Int
  default liftHashWithSalt
    :: (Generic1 t, GHashable One (Rep1 t)) => (Int -> a -> Int) -> Int -> t a -> Int
  liftHashWithSalt = genericLiftHashWithSalt

class Hashable2 t where
  liftHashWithSalt2 :: (Int -> a -> Int) -> (Int -> b -> Int) -> Int -> t a b -> Int

(<+) :: Hashable a => Int -> a -> Int
(<+) = hashWithSalt

hashUsing :: Hashable b => (a -> b) -> Int -> a -> Int
hashUsing convert salt x = salt <+ convert x

hashWithSalt1 :: (Hashable1 f, Hashable a) => Int -> f a -> Int
hashWithSalt1 = liftHashWithSalt hashWithSalt

hashWithSalt2 :: (Hashable2 f, Hashable a, Hashable b) => Int -> f a b -> Int
hashWithSalt2 = liftHashWithSalt2 hashWithSalt hashWithSalt

defaultLiftHashWithSalt :: (Hashable2 f, Hashable a) => (Int -> b -> Int) -> Int -> f a b -> Int
defaultLiftHashWithSalt = liftHashWithSalt2 hashWithSalt

#include "Generic.inc"

-- The 64-bit FNV-1 hash

defaultSalt :: Int
defaultSalt = fromIntegral (0xCBF29CE484222325 :: Word)

mix :: Int -> Int -> Int
mix salt n = (salt * 0x100000001B3) `xor` n

mixHash :: Hashable a => Int -> a -> Int
mixHash salt x = mix salt (hash x)

-- | It marks the second constructor of a type, as 0 marks the first.
secondMark :: Int
secondMark = 0x5555555555555555

foreign import ccall unsafe "kerr_bytes_hash"
  hashByteArrayWithSalt :: ByteArray# -> Int -> Int -> Int -> Int
foreign import ccall unsafe "kerr_bytes_hash" hashMemory :: Ptr a -> Int -> Int -> Int -> IO Int

hashByteArray :: ByteArray# -> Int -> Int -> Int
hashByteArray bytes offset size = hashByteArrayWithSalt bytes offset size defaultSalt

hashPtrWithSalt :: Ptr a -> Int -> Int -> IO Int
hashPtrWithSalt p = hashMemory p 0

hashPtr :: Ptr a -> Int -> IO Int
hashPtr p size = hashPtrWithSalt p size defaultSalt

-- | Mixes in each part, and then the sum of their sizes.
thenSize :: (a -> Int) -> (Int -> a -> Int) -> Int -> [a] -> Int
thenSize sizeOf each = from 0
  where
    from !size !salt [] = mix salt size
    from !size !salt (x : xs) = from (size + sizeOf x) (each salt x) xs
{-# INLINE thenSize #-}

afterSize :: Foldable t => (Int -> a -> Int) -> Int -> t a -> Int
afterSize each salt items = foldl' each (mix salt (length items)) items

-- A value with its hash

data Hashed a = Hashed a !Int

hashed :: Hashable a => a -> Hashed a
hashed x = Hashed x (hash x)

unhashed :: Hashed a -> a
unhashed (Hashed x _) = x

mapHashed :: Hashable b => (a -> b) -> Hashed a -> Hashed b
mapHashed f (Hashed x _) = hashed (f x)

traverseHashed :: (Hashable b, Functor f) => (a -> f b) -> Hashed a -> f (Hashed b)
traverseHashed f (Hashed x _) = hashed <$> f x

instance Eq a => Eq (Hashed a) where (==) = liftEq (==)
instance Ord a => Ord (Hashed a) where compare = liftCompare compare
instance Show a => Show (Hashed a) where showsPrec = liftShowsPrec showsPrec showList
instance NFData a => NFData (Hashed a) where rnf = rnf . unhashed
instance (IsString a, Hashable a) => IsString (Hashed a) where fromString = hashed . fromString
instance Foldable Hashed where foldr f end (Hashed x _) = f x end
instance Eq1 Hashed where liftEq same (Hashed x m) (Hashed y n) = m == n && same x y
instance Ord1 Hashed where liftCompare order (Hashed x _) (Hashed y _) = order x y

instance Show1 Hashed where
  liftShowsPrec each _ context (Hashed x _) =
    showParen (context > 10) (showString "hashed " . each 11 x)

instance Hashable (Hashed a) where { hash (Hashed _ n) = n; hashWithSalt = mixHash }
instance Hashable1 Hashed where liftHashWithSalt _ = mixHash

-- Numbers and the like

instance Hashable Int where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Int8 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Int16 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Int32 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Word where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Word8 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Word16 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Word32 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable IntPtr where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable WordPtr where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable () where { hash = fromEnum; hashWithSalt = mixHash }
instance Hashable Bool where { hash = fromEnum; hashWithSalt = mixHash }
instance Hashable Ordering where { hash = fromEnum; hashWithSalt = mixHash }
instance Hashable Char where { hash = fromEnum; hashWithSalt = mixHash }
instance Hashable Int64 where { hash = fromIntegral; hashWithSalt = mixHash }
instance Hashable Word64 where hashWithSalt salt = mix salt . fromIntegral
instance Hashable Unique where { hash = hashUnique; hashWithSalt = mixHash }
instance Hashable (StableName a) where { hash = hashStableName; hashWithSalt = mixHash }
instance Hashable (Ptr a) where hashWithSalt = hashUsing ptrToIntPtr
instance Hashable (FunPtr a) where hashWithSalt = hashUsing castFunPtrToPtr
instance Hashable ThreadId where hashWithSalt = hashUsing show
instance Hashable TypeRep where hashWithSalt = hashUsing show
instance Hashable Void where hashWithSalt _ = absurd
instance Hashable Version where hashWithSalt salt (Version branch tags) = salt <+ branch <+ tags
instance Hashable Natural where { hash = hash . toInteger; hashWithSalt = hashUsing toInteger }
instance Hashable (Fixed a) where hashWithSalt salt (MkFixed n) = salt <+ n
instance Hashable1 Fixed where liftHashWithSalt _ = hashWithSalt

instance Hashable Float where
  hash x = if x == 0 then 0 else hash (castFloatToWord32 x)
  hashWithSalt = mixHash

instance Hashable Double where
  hash x = if x == 0 then 0 else hash (castDoubleToWord64 x)
  hashWithSalt = mixHash

instance Hashable Integer where
  hash n = if isSmall n then fromInteger n else defaultSalt <+ n
  hashWithSalt salt n
    | isSmall n = mix salt (fromInteger n)
    | n < 0 = negate (magnitude (negate n))
    | otherwise = magnitude n
    where
      magnitude = thenSize (const 1) bytesOf salt . wordsOf
      wordsOf m = if m == 0 then [] else (fromInteger m :: Word) : wordsOf (shiftR m 64)
      bytesOf h w = foldl' mix h [fromIntegral (shiftR w bits `rem` 256) | bits <- [0, 8 .. 56]]

isSmall :: Integer -> Bool
isSmall n = toInteger (fromInteger n :: Int) == n

instance Hashable a => Hashable (Ratio a) where
  hash x = hash (numerator x, denominator x)
  hashWithSalt salt x = salt <+ numerator x <+ denominator x

instance Hashable a => Hashable (Complex a) where
  hash (x :+ y) = hash (x, y)
  hashWithSalt = hashWithSalt1

instance Hashable1 Complex where
  liftHashWithSalt each salt (x :+ y) = each (each salt x) y

-- Strings

mixBytes :: Int -> B.ByteString -> Int
mixBytes salt s = pureIO (B.withBytes s (\p -> hashPtrWithSalt p (B.length s) salt))

mixText :: Int -> T.Text -> Int
mixText salt (T.Text (A.Array array) offset size) =
  hashByteArrayWithSalt array (2 * offset) (2 * size) salt

instance Hashable B.ByteString where
  hashWithSalt salt s = mixBytes (mix salt (B.length s)) s

instance Hashable BL.ByteString where
  hashWithSalt salt = thenSize B.length mixBytes salt . BL.toChunks

instance Hashable ShortByteString where
  hashWithSalt salt s@(SBS bytes) =
    hashByteArrayWithSalt bytes 0 (Short.length s) (mix salt (Short.length s))

instance Hashable T.Text where
  hashWithSalt salt t = mixText (mix salt (T.units t)) t

instance Hashable TL.Text where
  hashWithSalt salt = thenSize T.units mixText salt . TL.toChunks

-- Sums

instance Hashable a => Hashable (Maybe a) where
  hash = maybe 0 (secondMark <+)
  hashWithSalt = hashWithSalt1

instance Hashable1 Maybe where
  liftHashWithSalt each salt = maybe (mix salt 0) (each (mix salt secondMark))

instance (Hashable a, Hashable b) => Hashable (Either a b) where
  hash = either (0 <+) (secondMark <+)
  hashWithSalt = hashWithSalt1

instance Hashable a => Hashable1 (Either a) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance Hashable2 Either where
  liftHashWithSalt2 left right salt = either (left (mix salt 0)) (right (mix salt secondMark))

-- Collections

instance Hashable a => Hashable [a] where hashWithSalt = hashWithSalt1
instance Hashable a => Hashable (NonEmpty a) where hashWithSalt = hashWithSalt1
instance Hashable a => Hashable (Set a) where hashWithSalt = hashWithSalt1
instance Hashable a => Hashable (Seq a) where hashWithSalt = hashWithSalt1
instance Hashable a => Hashable (Tree a) where hashWithSalt = hashWithSalt1
instance Hashable a => Hashable (IntMap.IntMap a) where hashWithSalt = hashWithSalt1
instance (Hashable k, Hashable a) => Hashable (Map.Map k a) where hashWithSalt = hashWithSalt1

instance Hashable IntSet.IntSet where
  hashWithSalt salt = afterSize mix salt . IntSet.toList

instance Hashable1 [] where liftHashWithSalt = thenSize (const 1)
instance Hashable1 Set where liftHashWithSalt = afterSize
instance Hashable1 Seq where liftHashWithSalt = afterSize
instance Hashable k => Hashable1 (Map.Map k) where liftHashWithSalt = defaultLiftHashWithSalt

instance Hashable1 NonEmpty where
  liftHashWithSalt each salt (x :| xs) = liftHashWithSalt each (each salt x) xs

instance Hashable1 Tree where
  liftHashWithSalt each salt (Node x below) =
    liftHashWithSalt (liftHashWithSalt each) (each salt x) below

instance Hashable1 IntMap.IntMap where
  liftHashWithSalt each salt = afterSize (liftHashWithSalt each) salt . IntMap.toList

instance Hashable2 Map.Map where
  liftHashWithSalt2 key value salt = afterSize (liftHashWithSalt2 key value) salt . Map.toList

-- Functors

instance Hashable (Proxy a) where { hash _ = 0; hashWithSalt salt _ = salt }
instance Hashable1 Proxy where liftHashWithSalt _ salt _ = salt
instance Hashable a => Hashable (Const a b) where hashWithSalt salt (Const x) = salt <+ x
instance Hashable a => Hashable1 (Const a) where liftHashWithSalt = defaultLiftHashWithSalt
instance Hashable2 Const where liftHashWithSalt2 each _ salt (Const x) = each salt x
instance Hashable a => Hashable (Arg a b) where hashWithSalt salt (Arg x _) = salt <+ x
instance Hashable a => Hashable (Option a) where hashWithSalt = hashWithSalt1
instance Hashable1 Option where liftHashWithSalt each salt = liftHashWithSalt each salt . getOption

instance (Hashable1 f, Hashable1 g, Hashable a) => Hashable (Compose f g a) where
  hashWithSalt = hashWithSalt1

instance (Hashable1 f, Hashable1 g) => Hashable1 (Compose f g) where
  liftHashWithSalt each salt = liftHashWithSalt (liftHashWithSalt each) salt . getCompose

instance (Hashable1 f, Hashable1 g, Hashable a) => Hashable (Product f g a) where
  hashWithSalt = hashWithSalt1

instance (Hashable1 f, Hashable1 g) => Hashable1 (Product f g) where
  liftHashWithSalt each salt (Pair x y) = liftHashWithSalt each (liftHashWithSalt each salt x) y

instance (Hashable1 f, Hashable1 g, Hashable a) => Hashable (Sum f g a) where
  hashWithSalt = hashWithSalt1

instance (Hashable1 f, Hashable1 g) => Hashable1 (Sum f g) where
  liftHashWithSalt each salt (InL x) = liftHashWithSalt each (mix salt 0) x
  liftHashWithSalt each salt (InR x) = liftHashWithSalt each (mix salt secondMark) x

instance Hashable a => Hashable (Identity a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 Identity where
  liftHashWithSalt each salt (Identity x) = each salt x

instance Hashable a => Hashable (Min a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 Min where
  liftHashWithSalt each salt (Min x) = each salt x

instance Hashable a => Hashable (Max a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 Max where
  liftHashWithSalt each salt (Max x) = each salt x

instance Hashable a => Hashable (First a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 First where
  liftHashWithSalt each salt (First x) = each salt x

instance Hashable a => Hashable (Last a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 Last where
  liftHashWithSalt each salt (Last x) = each salt x

instance Hashable a => Hashable (WrappedMonoid a) where
  hashWithSalt = hashWithSalt1

instance Hashable1 WrappedMonoid where
  liftHashWithSalt each salt (WrapMonoid x) = each salt x

-- Tuples

instance (Hashable a, Hashable b) => Hashable (a, b) where
  hash (a, b) = hash a <+ b
  hashWithSalt = hashWithSalt1

instance Hashable a => Hashable1 ((,) a) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance Hashable2 (,) where
  liftHashWithSalt2 first second salt (a, b) =
    second (first salt a) b

instance (Hashable a, Hashable b, Hashable c) => Hashable (a, b, c) where
  hash (a, b, c) = hash a <+ b <+ c
  hashWithSalt = hashWithSalt1

instance (Hashable a, Hashable b) => Hashable1 ((,,) a b) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance Hashable a => Hashable2 ((,,) a) where
  liftHashWithSalt2 first second salt (a, b, c) =
    second (first (salt <+ a) b) c

instance (Hashable a, Hashable b, Hashable c, Hashable d)
  => Hashable (a, b, c, d) where
  hash (a, b, c, d) = hash a <+ b <+ c <+ d
  hashWithSalt = hashWithSalt1

instance (Hashable a, Hashable b, Hashable c) => Hashable1 ((,,,) a b c) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance (Hashable a, Hashable b) => Hashable2 ((,,,) a b) where
  liftHashWithSalt2 first second salt (a, b, c, d) =
    second (first (salt <+ a <+ b) c) d

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e)
  => Hashable (a, b, c, d, e) where
  hash (a, b, c, d, e) = hash a <+ b <+ c <+ d <+ e
  hashWithSalt = hashWithSalt1

instance (Hashable a, Hashable b, Hashable c, Hashable d)
  => Hashable1 ((,,,,) a b c d) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance (Hashable a, Hashable b, Hashable c) => Hashable2 ((,,,,) a b c) where
  liftHashWithSalt2 first second salt (a, b, c, d, e) =
    second (first (salt <+ a <+ b <+ c) d) e

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e, Hashable f)
  => Hashable (a, b, c, d, e, f) where
  hash (a, b, c, d, e, f) = hash a <+ b <+ c <+ d <+ e <+ f
  hashWithSalt = hashWithSalt1

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e)
  => Hashable1 ((,,,,,) a b c d e) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance (Hashable a, Hashable b, Hashable c, Hashable d)
  => Hashable2 ((,,,,,) a b c d) where
  liftHashWithSalt2 first second salt (a, b, c, d, e, f) =
    second (first (salt <+ a <+ b <+ c <+ d) e) f

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e, Hashable f, Hashable g)
  => Hashable (a, b, c, d, e, f, g) where
  hash (a, b, c, d, e, f, g) = hash a <+ b <+ c <+ d <+ e <+ f <+ g
  hashWithSalt = hashWithSalt1

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e, Hashable f)
  => Hashable1 ((,,,,,,) a b c d e f) where
  liftHashWithSalt = defaultLiftHashWithSalt

instance (Hashable a, Hashable b, Hashable c, Hashable d, Hashable e)
  => Hashable2 ((,,,,,,) a b c d e) where
  liftHashWithSalt2 first second salt (a, b, c, d, e, f, g) =
    second (first (salt <+ a <+ b <+ c <+ d <+ e) f) g

-- | Evaluation to normal form.
module Control.DeepSeq (NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf) where

import Control.Concurrent.MVar (MVar)
import Data.Complex (Complex (..))
import Data.Functor.Identity (Identity (..))
import Data.IORef (IORef)
import Data.Int
import Data.Monoid
import Data.Ord (Down (..))
import Data.Word
import Kerr.Array (Array, bounds)
import Kerr.ST (STRef)
import Kerr.Types (NonEmpty (..), Ratio (..))

infixr 0 `deepseq`, $!!
infixl 4 <$!!>

-- | The default suits a type with no lazy fields.
class NFData a where
  rnf :: a -> ()
  rnf x = rwhnf x

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x result = case rnf x of () -> result
{-# INLINE deepseq #-}

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> return $!! f x

instance NFData ()
instance NFData Bool
instance NFData Ordering
instance NFData Char
instance NFData Int
instance NFData Word
instance NFData Int8
instance NFData Int16
instance NFData Int32
instance NFData Int64
instance NFData Word8
instance NFData Word16
instance NFData Word32
instance NFData Word64
instance NFData Integer
instance NFData Float
instance NFData Double
instance NFData (a -> b)
instance NFData (STRef s a)
instance NFData (IORef a)
instance NFData (MVar a)
instance NFData All
instance NFData Any

instance NFData a => NFData [a] where
  rnf = go
    where
      go [] = ()
      go (x : xs) = x `deepseq` go xs

instance NFData a => NFData (NonEmpty a) where
  rnf (x :| xs) = x `deepseq` rnf xs

instance NFData a => NFData (Maybe a) where
  rnf = maybe () rnf

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance NFData a => NFData (Ratio a) where
  rnf (n :% d) = n `deepseq` rnf d

instance NFData a => NFData (Complex a) where
  rnf (re :+ im) = re `deepseq` rnf im

instance NFData a => NFData (Identity a) where
  rnf (Identity x) = rnf x

instance NFData a => NFData (Down a) where
  rnf (Down x) = rnf x

instance NFData a => NFData (Sum a) where
  rnf (Sum x) = rnf x

instance NFData a => NFData (Product a) where
  rnf (Product x) = rnf x

instance NFData a => NFData (Dual a) where
  rnf (Dual x) = rnf x

instance NFData a => NFData (First a) where
  rnf (First x) = rnf x

instance NFData a => NFData (Last a) where
  rnf (Last x) = rnf x

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf array = bounds array `deepseq` foldr deepseq () array

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = a `deepseq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` rnf (b, c)

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f)
    => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` rnf (b, c, d, e, f)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g)
    => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` rnf (b, c, d, e, f, g)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h)
    => NFData (a, b, c, d, e, f, g, h) where
  rnf (a, b, c, d, e, f, g, h) = a `deepseq` rnf (b, c, d, e, f, g, h)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i)
    => NFData (a, b, c, d, e, f, g, h, i) where
  rnf (a, b, c, d, e, f, g, h, i) = a `deepseq` rnf (b, c, d, e, f, g, h, i)

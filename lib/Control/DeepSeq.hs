{-# LANGUAGE PolyKinds #-}

-- | Evaluation to normal form. A type that few programs use keeps its instance beside it.
module Control.DeepSeq
  (NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf, NFData1 (..), rnf1, NFData2 (..), rnf2) where

import Control.Applicative (Const (..), ZipList (..))
import Control.Concurrent.MVar (MVar)
import Control.Exception (MaskingState)
import Data.Functor.Identity (Identity (..))
import Data.IORef (IORef)
import Data.Int
import Data.Monoid
import Data.Ord (Down (..))
import Data.Void (Void)
import Data.Word
import GHC.Ptr (FunPtr, Ptr)
import GHC.StableName (StableName)
import Kerr.Array (Array, bounds)
import Kerr.Exit (ExitCode (..))
import Kerr.NFData
import Kerr.ST (STRef)
import Kerr.Thread (ThreadId)
import Kerr.Typeable (Proxy)
import Kerr.Types (NonEmpty (..), Ratio (..))
import Numeric.Natural (Natural)

instance NFData Int8
instance NFData Int16
instance NFData Int32
instance NFData Int64
instance NFData Word8
instance NFData Word16
instance NFData Word32
instance NFData Word64
instance NFData Natural
instance NFData (a -> b)
instance NFData (STRef s a)
instance NFData (IORef a)
instance NFData (MVar a)
instance NFData All
instance NFData Any
instance NFData Void
instance NFData MaskingState
instance NFData ThreadId
instance NFData (Proxy a)

instance NFData (Ptr a) where rnf = rwhnf
instance NFData (FunPtr a) where rnf = rwhnf
instance NFData (StableName a) where rnf = rwhnf

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure status) = rnf status

instance NFData a => NFData (NonEmpty a) where
  rnf (x :| xs) = x `deepseq` rnf xs

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance NFData a => NFData (Ratio a) where
  rnf (n :% d) = n `deepseq` rnf d

instance NFData a => NFData (ZipList a) where
  rnf (ZipList xs) = rnf xs

instance NFData a => NFData (Const a b) where
  rnf (Const x) = rnf x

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

-- Type constructors

instance NFData1 NonEmpty where liftRnf each (x :| xs) = rnfEach each (x : xs)
instance NFData1 ZipList where liftRnf = rnfEach
instance NFData1 Identity where liftRnf = rnfEach
instance NFData1 Down where liftRnf = rnfEach
instance NFData1 Sum where liftRnf = rnfEach
instance NFData1 Product where liftRnf = rnfEach
instance NFData1 Dual where liftRnf = rnfEach
instance NFData1 First where liftRnf = rnfEach
instance NFData1 Last where liftRnf = rnfEach
instance NFData1 Ratio where liftRnf each (n :% d) = each n `seq` each d
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData1 Ptr where liftRnf _ = rwhnf
instance NFData1 FunPtr where liftRnf _ = rwhnf
instance NFData1 StableName where liftRnf _ = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData1 MVar where liftRnf _ = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData i => NFData1 (Array i) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf

instance NFData2 Either where liftRnf2 = either
instance NFData2 Const where liftRnf2 each _ = each . getConst
instance NFData2 STRef where liftRnf2 _ _ = rwhnf
instance NFData2 (,) where liftRnf2 left right (x, y) = left x `seq` right y

instance NFData2 Array where
  liftRnf2 index each array = liftRnf2 index index (bounds array) `seq` rnfEach each array

instance NFData a => NFData2 ((,,) a) where
  liftRnf2 p q (a, x, y) = a `deepseq` p x `seq` q y

instance (NFData a, NFData x) => NFData1 ((,,) a x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b) => NFData2 ((,,,) a b) where
  liftRnf2 p q (a, b, x, y) = (a, b) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData x) => NFData1 ((,,,) a b x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c) => NFData2 ((,,,,) a b c) where
  liftRnf2 p q (a, b, c, x, y) = (a, b, c) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData c, NFData x) => NFData1 ((,,,,) a b c x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d) => NFData2 ((,,,,,) a b c d) where
  liftRnf2 p q (a, b, c, d, x, y) = (a, b, c, d) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData c, NFData d, NFData x) => NFData1 ((,,,,,) a b c d x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData2 ((,,,,,,) a b c d e) where
  liftRnf2 p q (a, b, c, d, e, x, y) = (a, b, c, d, e) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData x)
    => NFData1 ((,,,,,,) a b c d e x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f)
    => NFData2 ((,,,,,,,) a b c d e f) where
  liftRnf2 p q (a, b, c, d, e, f, x, y) = (a, b, c, d, e, f) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData x)
    => NFData1 ((,,,,,,,) a b c d e f x) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g)
    => NFData2 ((,,,,,,,,) a b c d e f g) where
  liftRnf2 p q (a, b, c, d, e, f, g, x, y) = (a, b, c, d, e, f, g) `deepseq` p x `seq` q y

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData x)
    => NFData1 ((,,,,,,,,) a b c d e f g x) where
  liftRnf = liftRnf2 rnf

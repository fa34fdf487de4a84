{-# LANGUAGE DefaultSignatures, FlexibleContexts, TypeOperators #-}

-- | The classes of Control.DeepSeq, and the simplest instances, for the modules that add their own.
-- The rest are in Control.DeepSeq, which every program that uses one loads.
module Kerr.NFData where

import Kerr.Generics

infixr 0 $!!
infixl 4 <$!!>

-- | For a type with no Generic instance, the compiler makes rwhnf the default.
class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, RnfRep (Rep a)) => a -> ()
  rnf x = rnfRep (from x)

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()
  default liftRnf :: (Generic1 f, LiftRnfRep (Rep1 f)) => (a -> ()) -> f a -> ()
  liftRnf each x = liftRnfRep each (from1 x)

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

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
instance NFData Integer
instance NFData Float
instance NFData Double

instance NFData a => NFData [a] where
  rnf = go
    where
      go [] = ()
      go (x : xs) = x `deepseq` go xs

instance NFData a => NFData (Maybe a) where
  rnf = maybe () rnf

rnfEach :: Foldable t => (a -> ()) -> t a -> ()
rnfEach each = foldr (seq . each) ()

instance NFData1 [] where liftRnf = rnfEach
instance NFData1 Maybe where liftRnf = rnfEach

-- The generic defaults. Each method is inlined, so that no representation is built.

class RnfRep f where
  rnfRep :: f p -> ()

instance RnfRep V1 where
  rnfRep x = rwhnf x
  {-# INLINE rnfRep #-}

instance RnfRep U1 where
  rnfRep U1 = ()
  {-# INLINE rnfRep #-}

instance NFData c => RnfRep (K1 i c) where
  rnfRep (K1 x) = rnf x
  {-# INLINE rnfRep #-}

instance RnfRep f => RnfRep (M1 i c f) where
  rnfRep (M1 x) = rnfRep x
  {-# INLINE rnfRep #-}

instance (RnfRep f, RnfRep g) => RnfRep (f :+: g) where
  rnfRep (L1 x) = rnfRep x
  rnfRep (R1 x) = rnfRep x
  {-# INLINE rnfRep #-}

instance (RnfRep f, RnfRep g) => RnfRep (f :*: g) where
  rnfRep (x :*: y) = rnfRep x `seq` rnfRep y
  {-# INLINE rnfRep #-}

class LiftRnfRep f where
  liftRnfRep :: (a -> ()) -> f a -> ()

instance LiftRnfRep V1 where
  liftRnfRep _ x = rwhnf x
  {-# INLINE liftRnfRep #-}

instance LiftRnfRep U1 where
  liftRnfRep _ U1 = ()
  {-# INLINE liftRnfRep #-}

instance LiftRnfRep Par1 where
  liftRnfRep each (Par1 x) = each x
  {-# INLINE liftRnfRep #-}

instance NFData1 f => LiftRnfRep (Rec1 f) where
  liftRnfRep each (Rec1 x) = liftRnf each x
  {-# INLINE liftRnfRep #-}

instance NFData c => LiftRnfRep (K1 i c) where
  liftRnfRep _ (K1 x) = rnf x
  {-# INLINE liftRnfRep #-}

instance LiftRnfRep f => LiftRnfRep (M1 i c f) where
  liftRnfRep each (M1 x) = liftRnfRep each x
  {-# INLINE liftRnfRep #-}

instance (LiftRnfRep f, LiftRnfRep g) => LiftRnfRep (f :+: g) where
  liftRnfRep each (L1 x) = liftRnfRep each x
  liftRnfRep each (R1 x) = liftRnfRep each x
  {-# INLINE liftRnfRep #-}

instance (LiftRnfRep f, LiftRnfRep g) => LiftRnfRep (f :*: g) where
  liftRnfRep each (x :*: y) = liftRnfRep each x `seq` liftRnfRep each y
  {-# INLINE liftRnfRep #-}

instance (NFData1 f, LiftRnfRep g) => LiftRnfRep (f :.: g) where
  liftRnfRep each (Comp1 x) = liftRnf (liftRnfRep each) x
  {-# INLINE liftRnfRep #-}

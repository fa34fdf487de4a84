-- | The classes of Control.DeepSeq, and the simplest instances, for the modules that add their own.
-- The rest are in Control.DeepSeq, which every program that uses one loads.
module Kerr.NFData where

infixr 0 $!!
infixl 4 <$!!>

-- | The default suits a type with no lazy fields.
class NFData a where
  rnf :: a -> ()
  rnf x = rwhnf x

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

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

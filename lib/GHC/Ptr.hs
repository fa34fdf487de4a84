{-# LANGUAGE MagicHash, RoleAnnotations #-}

module GHC.Ptr
  ( Ptr (..), nullPtr, castPtr, plusPtr, minusPtr, alignPtr
  , FunPtr (..), nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr
  ) where

import Kerr.Prim
import Kerr.Types

type role Ptr representational
data Ptr a = Ptr Addr#

type role FunPtr representational
data FunPtr a = FunPtr Addr#

address :: Ptr a -> Word
address (Ptr a) = W# (int2Word# (addr2Int# a))

instance Eq (Ptr a) where
  p == q = address p == address q

instance Ord (Ptr a) where
  compare p q = compare (address p) (address q)
  p < q = address p < address q
  p <= q = address p <= address q
  p > q = address p > address q
  p >= q = address p >= address q

instance Show (Ptr a) where
  show p = "0x" ++ [digit (address p `quot` 16 ^ place) | place <- [15, 14 .. 0 :: Int]]
    where
      digit n = "0123456789abcdef" !! fromIntegral (n `rem` 16)

instance Eq (FunPtr a) where
  f == g = castFunPtrToPtr f == castFunPtrToPtr g

instance Ord (FunPtr a) where
  compare f g = compare (castFunPtrToPtr f) (castFunPtrToPtr g)

instance Show (FunPtr a) where
  show = show . castFunPtrToPtr

nullPtr :: Ptr a
nullPtr = Ptr (int2Addr# 0#)

castPtr :: Ptr a -> Ptr b
castPtr (Ptr a) = Ptr a

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr (Ptr a) (I# offset) = Ptr (plusAddr# a offset)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr (Ptr a) (Ptr b) = I# (addr2Int# a -# addr2Int# b)

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr p multiple = plusPtr p (minusPtr nullPtr p `mod` multiple)

nullFunPtr :: FunPtr a
nullFunPtr = castPtrToFunPtr nullPtr

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr (FunPtr a) = FunPtr a

castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr (FunPtr a) = Ptr a

castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr (Ptr a) = FunPtr a

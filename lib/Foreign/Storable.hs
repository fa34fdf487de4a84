{-# LANGUAGE GeneralizedNewtypeDeriving, MagicHash, UnboxedTuples, ScopedTypeVariables, PolyKinds #-}

module Foreign.Storable (Storable (..)) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Ord (Down (..))
import Data.Ratio ((%))
import Data.Word
import GHC.Ptr
import GHC.Stable
import Kerr.IO (effect)
import Kerr.Prim
import Kerr.Prim.Addr
import Kerr.Types

class Storable a where
  -- | Neither looks at its argument.
  sizeOf, alignment :: a -> Int

  peekElemOff :: Ptr a -> Int -> IO a
  peekElemOff p i = peekByteOff p (i * sizeOf (undefined :: a))
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  pokeElemOff p i x = pokeByteOff p (i * sizeOf x) x

  peekByteOff :: Ptr b -> Int -> IO a
  peekByteOff p offset = peek (plusPtr p offset)
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  pokeByteOff p offset x = poke (plusPtr p offset) x

  peek :: Ptr a -> IO a
  peek p = peekElemOff p 0
  poke :: Ptr a -> a -> IO ()
  poke p x = pokeElemOff p 0 x

type World = State# RealWorld

peekWhole
  :: Num a => (Addr# -> Int# -> World -> (# World, Int# #)) -> Ptr a -> Int -> IO a
peekWhole load = \(Ptr p) (I# i) -> IO (\s -> case load p i s of
  (# s', n #) -> unIO (return $! fromIntegral (I# n)) s')
{-# INLINE peekWhole #-}

peekNatural
  :: Num a => (Addr# -> Int# -> World -> (# World, Word# #)) -> Ptr a -> Int -> IO a
peekNatural load = \(Ptr p) (I# i) -> IO (\s -> case load p i s of
  (# s', n #) -> unIO (return $! fromIntegral (W# n)) s')
{-# INLINE peekNatural #-}

pokeWhole :: Integral a => (Addr# -> Int# -> Int# -> World -> World) -> Ptr a -> Int -> a -> IO ()
pokeWhole store = \(Ptr p) (I# i) x -> effect (\s -> case fromIntegral x of I# n -> store p i n s)
{-# INLINE pokeWhole #-}

instance Storable () where
  sizeOf _ = 0
  alignment _ = 1
  peek _ = return ()
  poke _ _ = return ()

instance Storable Bool where
  sizeOf _ = 4
  alignment _ = 4
  peek p = (/= (0 :: Int32)) <$> peek (castPtr p)
  poke p x = poke (castPtr p) (if x then 1 else 0 :: Int32)

instance (Storable a, Integral a) => Storable (Ratio a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek p = (%) <$> peekElemOff (castPtr p) 0 <*> peekElemOff (castPtr p) 1
  poke p (n :% d) = pokeElemOff (castPtr p) 0 n >> pokeElemOff (castPtr p) 1 d

instance Storable Char where
  sizeOf _ = 4
  alignment _ = 4
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readWideCharOffAddr# p i s of (# s', x #) -> (# s', C# x #))
  pokeElemOff (Ptr p) (I# i) (C# x) = effect (\s -> writeWideCharOffAddr# p i x s)

instance Storable Int where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readIntOffAddr# p i s of (# s', x #) -> (# s', I# x #))
  pokeElemOff (Ptr p) (I# i) (I# x) = effect (\s -> writeIntOffAddr# p i x s)

instance Storable Word where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readWordOffAddr# p i s of (# s', x #) -> (# s', W# x #))
  pokeElemOff (Ptr p) (I# i) (W# x) = effect (\s -> writeWordOffAddr# p i x s)

instance Storable Float where
  sizeOf _ = 4
  alignment _ = 4
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readFloatOffAddr# p i s of (# s', x #) -> (# s', F# x #))
  pokeElemOff (Ptr p) (I# i) (F# x) = effect (\s -> writeFloatOffAddr# p i x s)

instance Storable Double where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readDoubleOffAddr# p i s of (# s', x #) -> (# s', D# x #))
  pokeElemOff (Ptr p) (I# i) (D# x) = effect (\s -> writeDoubleOffAddr# p i x s)

instance Storable (Ptr a) where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readAddrOffAddr# p i s of (# s', x #) -> (# s', Ptr x #))
  pokeElemOff (Ptr p) (I# i) (Ptr x) = effect (\s -> writeAddrOffAddr# p i x s)

instance Storable (FunPtr a) where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readAddrOffAddr# p i s of (# s', x #) -> (# s', FunPtr x #))
  pokeElemOff (Ptr p) (I# i) (FunPtr x) = effect (\s -> writeAddrOffAddr# p i x s)

instance Storable (StablePtr a) where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff (Ptr p) (I# i) =
    IO (\s -> case readStablePtrOffAddr# p i s of (# s', x #) -> (# s', StablePtr x #))
  pokeElemOff (Ptr p) (I# i) (StablePtr x) = effect (\s -> writeStablePtrOffAddr# p i x s)

instance Storable Int8 where
  sizeOf _ = 1
  alignment _ = 1
  peekElemOff = peekWhole readInt8OffAddr#
  pokeElemOff = pokeWhole writeInt8OffAddr#

instance Storable Int16 where
  sizeOf _ = 2
  alignment _ = 2
  peekElemOff = peekWhole readInt16OffAddr#
  pokeElemOff = pokeWhole writeInt16OffAddr#

instance Storable Int32 where
  sizeOf _ = 4
  alignment _ = 4
  peekElemOff = peekWhole readInt32OffAddr#
  pokeElemOff = pokeWhole writeInt32OffAddr#

instance Storable Int64 where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff = peekWhole readInt64OffAddr#
  pokeElemOff = pokeWhole writeInt64OffAddr#

instance Storable Word8 where
  sizeOf _ = 1
  alignment _ = 1
  peekElemOff = peekNatural readWord8OffAddr#
  pokeElemOff = pokeWhole writeInt8OffAddr#

instance Storable Word16 where
  sizeOf _ = 2
  alignment _ = 2
  peekElemOff = peekNatural readWord16OffAddr#
  pokeElemOff = pokeWhole writeInt16OffAddr#

instance Storable Word32 where
  sizeOf _ = 4
  alignment _ = 4
  peekElemOff = peekNatural readWord32OffAddr#
  pokeElemOff = pokeWhole writeInt32OffAddr#

instance Storable Word64 where
  sizeOf _ = 8
  alignment _ = 8
  peekElemOff = peekNatural readWord64OffAddr#
  pokeElemOff = pokeWhole writeInt64OffAddr#

deriving newtype instance Storable a => Storable (Const a b)
deriving newtype instance Storable a => Storable (Down a)
deriving newtype instance Storable a => Storable (Identity a)

{-# LANGUAGE RoleAnnotations #-}

-- | The array behind Data.Array.Storable.
module Data.Array.Pinned where

import Data.Array.Classes (MArray (..))
import Foreign.ForeignPtr
import Foreign.Ptr (Ptr)
import Foreign.Storable
import Kerr.Array (safeRangeSize)
import Kerr.Ix (Ix)

-- | The bounds, the number of elements, and the elements.
data StorableArray i e = StorableArray !i !i !Int !(ForeignPtr e)

type role StorableArray nominal nominal

instance Storable e => MArray StorableArray e IO where
  getBounds (StorableArray low high _ _) = return (low, high)
  getNumElements (StorableArray _ _ size _) = return size
  newArray_ = unsafeNewArray_
  unsafeNewArray_ limits =
    mallocForeignPtrArray (safeRangeSize limits) >>= (`unsafeForeignPtrToStorableArray` limits)
  unsafeRead source offset = withStorableArray source (`peekElemOff` offset)
  unsafeWrite target offset x = withStorableArray target (\cells -> pokeElemOff cells offset x)

withStorableArray :: StorableArray i e -> (Ptr e -> IO a) -> IO a
withStorableArray (StorableArray _ _ _ cells) = withForeignPtr cells

touchStorableArray :: StorableArray i e -> IO ()
touchStorableArray (StorableArray _ _ _ cells) = touchForeignPtr cells

unsafeForeignPtrToStorableArray :: Ix i => ForeignPtr e -> (i, i) -> IO (StorableArray i e)
unsafeForeignPtrToStorableArray cells (low, high) =
  return (StorableArray low high (safeRangeSize (low, high)) cells)

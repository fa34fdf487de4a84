{-# LANGUAGE MagicHash, RoleAnnotations, UnboxedTuples, ScopedTypeVariables #-}

module GHC.ForeignPtr
  ( ForeignPtr (..), ForeignPtrContents (..), Finalizers (..), FinalizerPtr, FinalizerEnvPtr
  , newForeignPtr_, newConcForeignPtr
  , mallocForeignPtr, mallocForeignPtrBytes, mallocForeignPtrAlignedBytes
  , mallocPlainForeignPtr, mallocPlainForeignPtrBytes, mallocPlainForeignPtrAlignedBytes
  , addForeignPtrFinalizer, addForeignPtrFinalizerEnv, addForeignPtrConcFinalizer
  , finalizeForeignPtr, withForeignPtr, unsafeWithForeignPtr, touchForeignPtr
  , unsafeForeignPtrToPtr, castForeignPtr, plusForeignPtr
  ) where

import Control.Monad (join, unless, when)
import Data.Bits ((.&.))
import Data.IORef
import Foreign.Storable
import GHC.Ptr
import Kerr.IO (effect, mask_)
import Kerr.Prim
import Kerr.Prim.Addr
import Kerr.Prim.Array
import Kerr.Prim.Weak
import Kerr.ST (STRef (..))
import Kerr.Types

type role ForeignPtr representational
data ForeignPtr a = ForeignPtr Addr# ForeignPtrContents

-- | What must stay alive for the address to be good. The IORef is the key of the finalizers.
data ForeignPtrContents
  = PlainForeignPtr !(IORef Finalizers)
  | FinalPtr
  | MallocPtr (MutableByteArray# RealWorld) !(IORef Finalizers)
  | PlainPtr (MutableByteArray# RealWorld)

data Finalizers = NoFinalizers | CFinalizers (Weak# ()) | HaskellFinalizers [IO ()]

type FinalizerPtr a = FunPtr (Ptr a -> IO ())
type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())

instance Eq (ForeignPtr a) where
  p == q = unsafeForeignPtrToPtr p == unsafeForeignPtrToPtr q

instance Ord (ForeignPtr a) where
  compare p q = compare (unsafeForeignPtrToPtr p) (unsafeForeignPtrToPtr q)

instance Show (ForeignPtr a) where
  show = show . unsafeForeignPtrToPtr

-- Using

unsafeForeignPtrToPtr :: ForeignPtr a -> Ptr a
unsafeForeignPtrToPtr (ForeignPtr address _) = Ptr address

castForeignPtr :: ForeignPtr a -> ForeignPtr b
castForeignPtr (ForeignPtr address contents) = ForeignPtr address contents

plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
plusForeignPtr (ForeignPtr address contents) (I# offset) =
  ForeignPtr (plusAddr# address offset) contents

touchForeignPtr :: ForeignPtr a -> IO ()
touchForeignPtr (ForeignPtr _ contents) = effect (\s -> touch# contents s)

withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
withForeignPtr (ForeignPtr address contents) use =
  IO (\s -> keepAlive# contents s (\s' -> unIO (use (Ptr address)) s'))
{-# INLINE withForeignPtr #-}

-- | Quicker, but only for an action that returns.
unsafeWithForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
unsafeWithForeignPtr p use = use (unsafeForeignPtrToPtr p) >>= \x -> touchForeignPtr p >> return x
{-# INLINE unsafeWithForeignPtr #-}

-- Making

newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
newForeignPtr_ (Ptr address) = do
  key <- newIORef NoFinalizers
  return (ForeignPtr address (PlainForeignPtr key))

newConcForeignPtr :: Ptr a -> IO () -> IO (ForeignPtr a)
newConcForeignPtr address finalizer = do
  p <- newForeignPtr_ address
  p <$ addForeignPtrConcFinalizer p finalizer

checkSize :: String -> Int -> IO ()
checkSize function size =
  when (size < 0) (errorWithoutStackTrace (function ++ ": size must be >= 0"))
{-# INLINE checkSize #-}

mallocPlainForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocPlainForeignPtrBytes size@(I# count) = do
  checkSize "mallocPlainForeignPtrBytes" size
  IO (\s -> case newPinnedByteArray# count s of (# s', bytes #) -> unIO (plain bytes) s')
{-# INLINE mallocPlainForeignPtrBytes #-}

mallocPlainForeignPtrAlignedBytes :: Int -> Int -> IO (ForeignPtr a)
mallocPlainForeignPtrAlignedBytes size@(I# count) multiple@(I# align) = do
  checkSize "mallocPlainForeignPtrAlignedBytes" size
  unless (multiple > 0 && multiple .&. (multiple - 1) == 0) $
    errorWithoutStackTrace ("the alignment " ++ show multiple ++ " is not a power of two")
  IO (\s -> case newAlignedPinnedByteArray# count align s of
    (# s', bytes #) -> unIO (plain bytes) s')
{-# INLINE mallocPlainForeignPtrAlignedBytes #-}

plain :: MutableByteArray# RealWorld -> IO (ForeignPtr a)
plain bytes = return $! ForeignPtr (mutableByteArrayContents# bytes) (PlainPtr bytes)
{-# INLINE plain #-}

mallocPlainForeignPtr, mallocForeignPtr :: forall a. Storable a => IO (ForeignPtr a)
mallocPlainForeignPtr =
  mallocPlainForeignPtrAlignedBytes (sizeOf (undefined :: a)) (alignment (undefined :: a))
mallocForeignPtr = mallocPlainForeignPtr >>= allowFinalizers

mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocForeignPtrBytes size = do
  checkSize "mallocForeignPtrBytes" size
  mallocPlainForeignPtrBytes size >>= allowFinalizers

mallocForeignPtrAlignedBytes :: Int -> Int -> IO (ForeignPtr a)
mallocForeignPtrAlignedBytes size multiple = do
  checkSize "mallocForeignPtrAlignedBytes" size
  mallocPlainForeignPtrAlignedBytes size multiple >>= allowFinalizers

allowFinalizers :: ForeignPtr a -> IO (ForeignPtr a)
allowFinalizers (ForeignPtr address (PlainPtr bytes)) = do
  key <- newIORef NoFinalizers
  return (ForeignPtr address (MallocPtr bytes key))
allowFinalizers p = return p

-- Finalizers

keyOf :: ForeignPtr a -> Maybe (IORef Finalizers)
keyOf (ForeignPtr _ (PlainForeignPtr key)) = Just key
keyOf (ForeignPtr _ (MallocPtr _ key)) = Just key
keyOf _ = Nothing

withKey :: ForeignPtr a -> (IORef Finalizers -> IO ()) -> IO ()
withKey p add = case keyOf p of
  Just key -> mask_ (add key) >> touchForeignPtr p
  Nothing -> errorWithoutStackTrace
    "GHC.ForeignPtr: attempt to add a finalizer to a plain pointer or a final pointer"

mixedFinalizers :: a
mixedFinalizers = errorWithoutStackTrace
  "GHC.ForeignPtr: attempt to mix Haskell and C finalizers in the same ForeignPtr"

addForeignPtrConcFinalizer :: ForeignPtr a -> IO () -> IO ()
addForeignPtrConcFinalizer p finalizer = withKey p $ \key -> join (atomicModifyIORef key (add key))
  where
    add key NoFinalizers = (HaskellFinalizers [finalizer], watch key)
    add _ (HaskellFinalizers older) = (HaskellFinalizers (finalizer : older), return ())
    add _ others = (others, mixedFinalizers)
    watch key = () <$ mkWeakIORef key (finalizeForeignPtr p)

addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizer function = addCFinalizer (castFunPtrToPtr function) 0 nullPtr

addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv function = addCFinalizer (castFunPtrToPtr function) 1

-- | It tries again if another thread has just finalized the pointer.
addCFinalizer :: Ptr f -> Int -> Ptr env -> ForeignPtr a -> IO ()
addCFinalizer (Ptr function) (I# hasEnv) (Ptr env) p@(ForeignPtr address contents) = withKey p add
  where
    add key = readIORef key >>= \finalizers -> case finalizers of
      HaskellFinalizers _ -> mixedFinalizers
      CFinalizers weak -> IO $ \s -> case addCFinalizerToWeak# function address hasEnv env weak s of
        (# s', added #) -> unIO (unless (isTrue# added) (add key)) s'
      NoFinalizers -> do
        fresh <- newCFinalizers key contents
        atomicModifyIORef' key (\now -> (case now of NoFinalizers -> fresh; _ -> now, ()))
        add key

-- | The Haskell finalizer makes the bytes of a MallocPtr outlast its C finalizers.
newCFinalizers :: IORef Finalizers -> ForeignPtrContents -> IO Finalizers
newCFinalizers ref contents = IO (\s -> case watch (unsafeCoerce ref) s of
  (# s', weak #) -> (# s', CFinalizers weak #))
  where
    watch :: STRef RealWorld Finalizers -> State# RealWorld -> (# State# RealWorld, Weak# () #)
    watch (STRef key) s = case contents of
      MallocPtr _ _ -> mkWeakMutVar# key () (\s' -> (# touch# contents s', () #)) s
      _ -> mkWeakMutVarNoFinalizer# key () s

finalizeForeignPtr :: ForeignPtr a -> IO ()
finalizeForeignPtr p = mapM_ finalize (keyOf p) >> touchForeignPtr p
  where
    finalize key = atomicModifyIORef key (\finalizers -> (NoFinalizers, finalizers)) >>= run
    run NoFinalizers = return ()
    run (HaskellFinalizers actions) = sequence_ actions
    run (CFinalizers weak) = effect (\s -> case finalizeWeak# weak s of (# s', _, _ #) -> s')

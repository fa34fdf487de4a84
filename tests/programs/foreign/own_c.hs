-- Calls in both directions between Haskell and the program's own C, and memory that both share.
{-# LANGUAGE CApiFFI, MagicHash, UnboxedTuples, UnliftedFFITypes #-}
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import Foreign hiding (void)
import Foreign.C
import qualified Foreign.Concurrent as Concurrent
import GHC.Base
import System.IO
import System.Mem (performGC)

newtype Wrapped a = Wrapped a deriving Show
newtype App a = App (IO a)
type Mixed =
  Int8 -> Float -> Word16 -> Double -> CInt -> Word8 -> Int -> CFloat -> Bool -> Char -> Double
type Small = Int8 -> Float -> Word16 -> Float

foreign import ccall unsafe "own_narrow" narrow :: Int -> Wrapped Int8
foreign import ccall unsafe "own_narrow" narrowUnsigned :: Wrapped Int -> App Word8
foreign import ccall "own_mixed" mixed :: Mixed
foreign import ccall own_descend :: CInt -> IO CInt
foreign import ccall own_apply :: FunPtr Small -> IO Float
foreign import ccall own_on_new_thread :: FunPtr (IO ()) -> IO ()
foreign import ccall unsafe "own_sum" sumUnsafe :: MutableByteArray# RealWorld -> Int# -> IO Int
foreign import ccall safe "own_sum" sumSafe :: MutableByteArray# RealWorld -> Int -> IO Int
foreign import ccall "&" own_counter :: Ptr CInt
foreign import ccall "&own_counter" anyCounter :: Wrapped (Ptr a)
foreign import ccall "&own_note" note :: FinalizerEnvPtr CInt CInt
foreign import ccall "&own_farewell" farewell :: FinalizerPtr CChar
foreign import ccall "math.h &floor" floorAddress :: FunPtr (Double -> Double)
foreign import ccall "dynamic" callDouble :: FunPtr (Double -> Double) -> Double -> Double
foreign import ccall "wrapper" wrapSmall :: Small -> IO (FunPtr Small)
foreign import ccall "wrapper" wrapAction :: IO () -> IO (FunPtr (IO ()))
foreign import ccall unsafe "isalpha" isAlpha :: Char -> Bool
foreign import ccall unsafe "sqrtf" sqrtf :: CFloat -> CFloat
foreign import ccall "chdir" chdir :: CString -> IO CInt
foreign import capi "own_c.h value OWN_LIMIT" limit :: CShort
foreign import capi "own_c.h OWN_TWICE" twice :: Int -> Int
foreign import capi unsafe "own_c.h own_half" half :: Float -> Float
foreign import capi "stdio.h snprintf"
  format :: CString -> CSize -> CString -> CInt -> Float -> IO CInt

foreign export ccall weigh :: Mixed
foreign export ccall "triangle" addBelow :: CInt -> IO CInt

weigh :: Mixed
weigh a b c d e f g h i j =
  sum (zipWith (*) [1 ..] (wholes ++ [realToFrac b, d, realToFrac h]))
  where
    wholes = map fromInteger [toInteger a, toInteger c, toInteger e, toInteger f, toInteger g]
      ++ map fromIntegral [fromEnum i, fromEnum j]

addBelow :: CInt -> IO CInt
addBelow n = do
  when (n == 3) performGC
  (+ n) <$> own_descend (n - 1)

calls :: IO ()
calls = do
  let App unsigned = narrowUnsigned (Wrapped 511)
  unsigned >>= \n -> print (narrow 511, n, map isAlpha "a1", sqrtf 2, callDouble floorAddress 2.5)
  print (mixed (-1) 0.5 65535 0.25 (-70000) 255 (2 ^ 40) 1.5 True '\955')
  own_descend 20 >>= print
  print (limit, twice 21, half 3)
  let Wrapped counter = anyCounter
  peek own_counter >>= poke counter . (+ 1) >> peek own_counter >>= print
  bracket (wrapSmall (\a b c -> fromIntegral a * b + fromIntegral c)) freeHaskellFunPtr $
    own_apply >=> print
  box <- newEmptyMVar
  bracket (wrapAction (putMVar box "from C's thread")) freeHaskellFunPtr own_on_new_thread
  takeMVar box >>= putStrLn
  allocaBytes 32 $ \buffer -> withCString "%03d|%.2f" $ \shape ->
    format buffer 32 shape 7 2.5 >> peekCString buffer >>= putStrLn
  let missing = "/no/such/folder"
  failure <- try (withCString missing (throwErrnoPathIfMinus1_ "chdir" missing . chdir))
  print (failure :: Either IOException ())

data Bytes = Bytes (MutableByteArray# RealWorld)

memory :: IO ()
memory = do
  Bytes bytes <- IO $ \s -> case newPinnedByteArray# 16# s of
    (# s', a #) -> (# writeIntArray# a 0# 40# (writeIntArray# a 1# 2# s'), Bytes a #)
  (,) <$> sumUnsafe bytes 2# <*> sumSafe bytes 2 >>= print
  withArray [1, 2, 3, 255 :: Word8] $ \p -> do
    peekByteOff p 1 >>= \n -> print (n :: Word16)
    peekElemOff (castPtr p) 3 >>= \n -> print (n :: Int8)
  withPool $ \pool -> pooledNewArray0 pool 0 [1.5, -2 :: CFloat] >>= peekArray0 0 >>= print
  withCStringLen "a\241\8364\128512" $ \s -> (,) (snd s) <$> peekCStringLen s >>= print
  withCWString "\955x" peekCWString >>= print
  stable <- newStablePtr (map (* 2) [1 .. 5 :: Int])
  performGC
  deRefStablePtr (castPtrToStablePtr (castStablePtrToPtr stable) `asTypeOf` stable) >>= print
  freeStablePtr stable
  print (nullPtr `plusPtr` 255 :: Ptr (), alignPtr (nullPtr `plusPtr` 17) 8 `minusPtr` nullPtr)

finalizers :: IO ()
finalizers = with 0 $ \record -> do
  mallocBytes 8 >>= newForeignPtr finalizerFree >>= finalizeForeignPtr
  p <- mallocForeignPtr
  withForeignPtr p (`poke` 7)
  replicateM_ 2 (addForeignPtrFinalizerEnv note record p)
  replicateM_ 2 (finalizeForeignPtr p)
  peek record >>= print
  order <- newIORef []
  done <- newEmptyMVar
  q <- Concurrent.newForeignPtr nullPtr (modifyIORef order (1 :) >> putMVar done ())
  Concurrent.addForeignPtrFinalizer q (modifyIORef order (2 :))
  withForeignPtr q $ \_ -> performGC >> yield >> readIORef order >>= print
  performGC
  takeMVar done
  readIORef order >>= \ran -> print (ran :: [Int])

main :: IO ()
main = do
  calls >> memory >> finalizers
  hFlush stdout
  newCString "finalized at exit" >>= newForeignPtr farewell >>= void . newStablePtr

{-# LANGUAGE MagicHash, UnboxedTuples #-}
-- The array, byte array and atomic operations of GHC.Exts.
import Control.Concurrent
import Control.Monad
import GHC.Exts
import GHC.IO (IO (..))
import System.Mem (performGC)

data Small a = Small (SmallMutableArray# RealWorld a)
data Bytes = Bytes (MutableByteArray# RealWorld)
data Var a = Var (MutVar# RealWorld a)

run :: (State# RealWorld -> State# RealWorld) -> IO ()
run f = IO (\s -> case f s of s' -> (# s', () #))

int :: (State# RealWorld -> (# State# RealWorld, Int# #)) -> IO Int
int f = IO (\s -> case f s of (# s', n #) -> (# s', I# n #))

small :: (State# RealWorld -> (# State# RealWorld, SmallMutableArray# RealWorld a #)) -> IO (Small a)
small f = IO (\s -> case f s of (# s', a #) -> (# s', Small a #))

bytes :: (State# RealWorld -> (# State# RealWorld, MutableByteArray# RealWorld #)) -> IO Bytes
bytes f = IO (\s -> case f s of (# s', a #) -> (# s', Bytes a #))

elements :: Small a -> IO [a]
elements (Small a) = do
  n <- int (\s -> getSizeofSmallMutableArray# a s)
  forM [0 .. n - 1] (\(I# i) -> IO (\s -> readSmallArray# a i s))

boxed :: Int -> IO ()
boxed size@(I# n) = do
  Small a <- small (\s -> newSmallArray# n 0 s)
  performGC >> performGC
  forM_ [0 .. size - 1] (\k@(I# i) -> run (\s -> writeSmallArray# a i (k * k) s))
  Small b <- small (\s -> cloneSmallMutableArray# a 1# (n -# 1#) s)
  run (\s -> copySmallMutableArray# b 0# b 1# 2# s)
  run (\s -> copySmallMutableArray# a 0# a 1# 3# s)
  shorter <- small (\s -> resizeSmallMutableArray# a 4# 7 s)
  longer <- small (\s -> resizeSmallMutableArray# b (n +# 1#) 7 s)
  performGC
  elements shorter >>= print
  elements longer >>= \xs -> print (take 4 xs, sum xs, last xs)

unboxed :: IO ()
unboxed = do
  Bytes a <- bytes (\s -> newAlignedPinnedByteArray# 24# 256# s)
  run (\s -> copyAddrToByteArray# "abcdefghijklmnopqrstuvwx"# a 0# 24# s)
  run (\s -> writeWord8ArrayAsDouble# a 3# 1.5## s)
  run (\s -> writeWord8ArrayAsInt16# a 11# -2# s)
  Bytes b <- bytes (\s -> resizeMutableByteArray# a 5000# s)
  performGC
  IO $ \s0 -> case unsafeFreezeByteArray# a s0 of
    (# s1, x #) -> case unsafeFreezeByteArray# b s1 of
      (# s2, y #) -> case print
        ( I# (remAddr# (byteArrayContents# x) 256#), D# (indexWord8ArrayAsDouble# y 3#)
        , W# (indexWord8ArrayAsWord32# y 11#), C# (indexCharArray# y 23#)
        , I# (compareByteArrays# x 0# y 0# 24#), signum (I# (compareByteArrays# x 0# y 1# 2#))
        ) of IO action -> action s2

atomic :: IO ()
atomic = do
  Bytes counts <- bytes (\s -> newByteArray# 16# s)
  run (\s -> setByteArray# counts 0# 16# 0# s)
  Var stack <- IO (\s -> case newMutVar# [] s of (# s', v #) -> (# s', Var v #))
  Var total <- IO (\s -> case newMutVar# (0 :: Int) s of (# s', v #) -> (# s', Var v #))
  Small slot <- small (\s -> newSmallArray# 1# [] s)
  let push cas x old = IO $ \s -> case cas old (x : old) s of
        (# s', 0#, _ #) -> (# s', () #)
        (# s', _, seen #) -> case push cas x seen of IO again -> again s'
  done <- forM [1 .. 4 :: Int] $ \_ -> do
    finished <- newEmptyMVar
    _ <- forkIO $ do
      forM_ [1 .. 2000 :: Int] $ \k -> do
        _ <- int (\s -> fetchAddIntArray# counts 0# 3# s)
        push (\old new s -> casMutVar# stack old new s) k []
        push (\old new s -> casSmallArray# slot 0# old new s) k []
        IO (\s -> case atomicModifyMutVar2# total (\n -> (n + k, 'x', ())) s of
          (# s', _, record #) -> record `seq` (# s', () #))
      putMVar finished ()
    return finished
  mapM_ takeMVar done
  sequence
    [ int (\s -> atomicReadIntArray# counts 0# s), sum <$> IO (\s -> readMutVar# stack s)
    , sum . concat <$> elements (Small slot), IO (\s -> readMutVar# total s)
    ] >>= print
  mapM int
    [ \s -> casIntArray# counts 1# 5# 6# s, \s -> casIntArray# counts 1# 0# 12# s
    , \s -> fetchOrIntArray# counts 1# 3# s, \s -> fetchAndIntArray# counts 1# 6# s
    , \s -> fetchXorIntArray# counts 1# 3# s, \s -> fetchNandIntArray# counts 1# 4# s
    , \s -> fetchSubIntArray# counts 1# 1# s, \s -> atomicReadIntArray# counts 1# s
    ] >>= print

main :: IO ()
main = boxed 6 >> boxed 2000 >> unboxed >> atomic

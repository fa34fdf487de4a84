{-# LANGUAGE FlexibleContexts #-}

-- Unboxed and mutable arrays, and which conversions share their storage.
import Control.Exception
import Control.Monad
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe
import Data.Int
import Data.Word

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  prime <- newArray (2, limit) True
  forM_ [2 .. limit] $ \n -> do
    found <- readArray prime n
    when found (forM_ [2 * n, 3 * n .. limit] (\m -> writeArray prime m False))
  return prime

pascal :: Array (Int, Int) Integer
pascal = runSTArray $ do
  table <- newArray ((0, 0), (70, 70)) 1
  forM_ (range ((1, 1), (70, 70))) $ \(i, j) ->
    liftM2 (+) (readArray table (i - 1, j)) (readArray table (i, j - 1)) >>= writeArray table (i, j)
  return table

roundTrip :: (IArray UArray e, Show e) => [e] -> IO ()
roundTrip xs = print (elems (packed // [(0, last xs)]))
  where
    packed = unboxed (listArray (0, length xs - 1) xs)

unboxed :: UArray Int e -> UArray Int e
unboxed = id

attempt :: IO a -> IO ()
attempt action = void action `catch` \(ErrorCall _) -> putStrLn "refused"

main :: IO ()
main = do
  print [n | (n, True) <- assocs (sieve 200), n > 120]
  print (pascal ! (70, 70))
  roundTrip [0, minBound, -1 :: Int8] >> roundTrip [0, minBound, -1 :: Int16]
  roundTrip [0, minBound, -1 :: Int32] >> roundTrip [0, minBound, -1 :: Int64]
  roundTrip [0, 1, maxBound :: Word8] >> roundTrip [0, 1, maxBound :: Word16]
  roundTrip [0, 1, maxBound :: Word32] >> roundTrip [0, 1, maxBound :: Word64]
  roundTrip [0, 0.1, -2 :: Float] >> roundTrip [0, 0.1, -2 :: Double] >> roundTrip "a\955\x10FFFF"
  let counts = accumArray (+) 0 ('a', 'c') [(c, 1) | c <- "abacab"] :: UArray Char Int
  print (Just counts, amap even counts, accum (*) counts [('b', 5)] > counts)
  print (ixmap (1, 2 :: Int) (\i -> "xca" !! i) counts, array (1, 0) [] :: UArray Int Int)

  numbers <- thaw counts :: IO (IOUArray Char Int)
  copied <- freeze numbers :: IO (UArray Char Int)
  boxed <- freeze numbers :: IO (Array Char Int)
  writeArray numbers 'a' 9
  shared <- unsafeFreeze numbers :: IO (UArray Char Int)
  print (elems counts, elems copied, elems boxed, elems shared)
  cells <- newListArray (0, 2) ["x", undefined, "z"] :: IO (IOArray Int String)
  writeArray cells 1 "y"
  snapshot <- freeze cells :: IO (Array Int String)
  writeArray cells 0 "changed"
  mapArray length cells >>= getAssocs >>= \lengths -> print (lengths, snapshot, cells == cells)
  (newArray (0, 0) 1 :: IO (IOUArray Int Double)) >>= castIOUArray >>= getElems >>= \bits ->
    print (bits :: [Word64])
  attempt (readArray numbers 'd')
  attempt (writeArray cells (-1) "")
  attempt (evaluate (counts ! 'z'))

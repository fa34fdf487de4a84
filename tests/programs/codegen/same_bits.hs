-- No optimisation level changes a number: a function of a literal must equal the same function of
-- the same number read at run time.
import GHC.Float (double2Float)

-- The sign of a NaN shows in its mantissa.
bits :: RealFloat a => a -> (Integer, Int)
bits = decodeFloat
{-# NOINLINE bits #-}

differing :: [(String, Double -> Double, [Double])] -> [String]
differing rows = [name | (name, f, folded) <- rows, folded /= map f inputs]
  where
    inputs = map read (words "0.1 0.2 0.3 0.4 0.6 0.7 0.8 0.9")
{-# NOINLINE differing #-}

at :: (Double -> Double) -> [Double]
at f = [f 0.1, f 0.2, f 0.3, f 0.4, f 0.6, f 0.7, f 0.8, f 0.9]
{-# INLINE at #-}

-- Float's functions are C's float functions, not double ones rounded afterwards.
digest :: (Float -> Float) -> Integer
digest f = sum [fst (decodeFloat (f (fromIntegral i / 1000))) | i <- [1 .. 999 :: Int]]
{-# NOINLINE digest #-}

power :: Double -> Double -> Double
power x y = x ** y
{-# NOINLINE power #-}

times :: Double -> Double -> Double
times x y = x * y
{-# NOINLINE times #-}

main :: IO ()
main = do
  print . differing $
    [ ("sinh", sinh, at sinh), ("cosh", cosh, at cosh), ("tanh", tanh, at tanh)
    , ("asinh", asinh, at asinh), ("atanh", atanh, at atanh)
    ]
  print (map digest [sinh, cosh, tanh, tan, asin, atan, asinh])
  let [zero, one, two] = map read (words "0 1 2") :: [Double]
      xs = [one + fromIntegral i / 7919 | i <- [1 .. 20000 :: Int]]
      nan = zero / zero
  print [length [() | x <- xs, x ** 2 /= power x two], length [() | x <- xs, x ** (-1) /= power x (-one)]]
  print [bits (0 / 0 :: Double) == bits nan, bits (sqrt (-1) :: Double) == bits (sqrt (-one))]
  print [bits (nan * (-1)) == bits (times nan (-one)), bits (negate nan) /= bits nan]
  print [fst (bits (abs (nan * nan))) > 0, bits (negate (double2Float nan)) /= bits (double2Float nan)]
  print (truncate (1e30 :: Double) :: Integer, negate zero, abs (negate (double2Float zero)))

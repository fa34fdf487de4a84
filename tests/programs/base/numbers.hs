-- Integers of every size, floating point, ratios and their printed forms.
import Control.Exception
import Data.Bits
import Data.Complex
import Data.Int
import Data.Ratio
import Data.Word
import Numeric

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \e -> print (e :: SomeException)

-- Each side of the boundaries between the two forms of Integer.
edges :: [Integer]
edges = [sign * (2 ^ power + offset) | sign <- [1, -1], power <- [0, 31, 63, 64, 130 :: Int], offset <- [-1, 0, 1]]

digest :: Show a => a -> Int
digest = foldl (\total c -> total * 31 + fromEnum c) 0 . show

integers :: IO ()
integers = do
  print [digest [op a b | a <- edges, b <- edges] | op <- [(+), (-), (*), gcd, lcm, (.&.), (.|.), xor, max]]
  print [digest [op a b | a <- edges, b <- edges, b /= 0] | op <- [quot, rem, div, mod]]
  print (digest [(quotRem a b, divMod a b, compare a b, a == b) | a <- edges, b <- edges, b /= 0])
  print (digest [(shift a n, testBit a (abs n)) | a <- edges, n <- [-200, -64, -1, 0, 1, 62, 63, 64, 99]])
  print (digest [(abs a, negate a, signum a, complement a, popCount a) | a <- edges])
  print (digest [(fromInteger a :: Int, fromInteger a :: Word, fromInteger a :: Double) | a <- edges])
  print (product [1 .. 25 :: Integer], Just (-123456789012345678901234567890 :: Integer))
  print [(quotRem a b, divMod a b) | a <- [7, -7, minBound + 1 :: Int], b <- [2, -2, -1]]
  mapM_ attempt [1 `div` 0, 1 `mod` 0, minBound `div` (-1), minBound `rem` (-1), 2 ^ (-1 :: Int) :: Int]
  mapM_ attempt [succ maxBound, pred minBound, shiftL 1 64, shiftR (-8) 70, shiftL 1 (-1) :: Int]
  print ([maxBound - 1 :: Int ..], [minBound + 2, minBound + 1 :: Int ..], [1, 4 .. 10 :: Int], [3, 2 .. 4 :: Int])
  print (take 3 [5, 5 .. 5 :: Int], [maxBound - 1 :: Word ..], [10, 7 .. -3 :: Integer], ['a', 'e' .. 'z'])

sized :: IO ()
sized = do
  print (200 + 100 :: Word8, 100 + 100 :: Int8, fromIntegral (-1 :: Int) :: Word16, maxBound :: Int32)
  print (maxBound :: Word64, toInteger (maxBound :: Word64), minBound :: Int16, Just (-3 :: Int8))
  print (rotate (129 :: Word8) 1, rotate (-2 :: Int16) (-3), shiftR (-128 :: Int8) 3, complement 5 :: Word32)
  print (popCount (-1 :: Int8), countLeadingZeros (1 :: Word16), countTrailingZeros (0 :: Int32))
  print (byteSwap32 0x01020304, byteSwap64 0x0102030405060708, [253 :: Word8 ..], read "300" :: Word8)
  mapM_ attempt [minBound `div` (-1), toEnum 200, succ 127 :: Int8]

floating :: IO ()
floating = do
  print [0, -0, 0.1, 0.099, 1e7, 9999999, 1e23, 5e-324, 1.7976931348623157e308, 1 / 0, -1 / 0, 0 / 0, 100, pi :: Double]
  print [0.1, 16777216, 1e-45, 3.4028235e38, 1 / 3, sqrt 2, -2.5 :: Float]
  print (digest [encodeFloat m e :: Double | m <- [1, 3, 2 ^ (53 :: Int) - 1], e <- [-1074, -1067 .. 970]])
  print (digest [encodeFloat m e :: Float | m <- [1, 5, 16777215], e <- [-149 .. 104]])
  print (and [read (show x) == x | n <- [-300, -293 .. 300 :: Int], let x = 1.2345678901234567 * 10 ^^ n :: Double])
  print (map read ["2.4703282292062328e-324", "2.4703282292062327e-324", "1e400", "0x10", " (-3) ", "9007199254740993"] :: [Double])
  print [(round x, truncate x, floor x, ceiling x) :: (Int, Int, Int, Integer) | x <- [2.5, 3.5, -2.5, -0.2 :: Double]]
  print (floor (1e25 :: Double) :: Integer, properFraction (-3.75 :: Double) :: (Int, Double))
  print (decodeFloat (0.1 :: Double), decodeFloat (0.1 :: Float), significand (8 :: Double), scaleFloat 3 (1.5 :: Float))
  print [atan2 y x :: Double | y <- [0, -0, 1, -1], x <- [0, -0, 1, -1]]
  print ([0.1, 0.2 .. 0.7 :: Double], [1 .. 3.5 :: Float], realToFrac (0.5 :: Float) :: Double, 1.1 ^ (37 :: Int) :: Double)
  putStrLn (unwords [f places x "" | f <- [showFFloat, showEFloat, showGFloat], places <- [Nothing, Just 0, Just 2], x <- [0, 0.005, 2.5, 99.996, -12345678.9 :: Double]])
  print (floatToDigits 2 (0.625 :: Double), showHex (255 :: Int) "", readHex "ffx" :: [(Int, String)])

fractions :: IO ()
fractions = do
  print (3 % 4 + 1 % 6 :: Rational, Just (1 % (-2) :: Ratio Int), toRational (0.75 :: Double), round (7 % 2 :: Rational) :: Int)
  print (approxRational (pi :: Double) 0.001, fromRational (1 % 3) :: Float, read "3 % 6" :: Rational)
  attempt (1 % 0 :: Rational)
  let z = 3 :+ (-4) :: Complex Double
  print (z * z, z / (1 :+ 2), abs z, sqrt z, exp z, z ** 2, polar z, magnitude (3e200 :+ 4e200 :: Complex Double))

main :: IO ()
main = integers >> sized >> floating >> fractions >> longDigits

-- Every length, on both sides of each word of digits.
longDigits :: IO ()
longDigits = print (and [survives n | k <- [0 .. 150 :: Int], n <- [7 ^ k, 10 ^ k, 16 ^ k - 1]])
  where
    survives :: Integer -> Bool
    survives n = read (show n) == n && readHex (showHex n "!") == [(n, "!")]

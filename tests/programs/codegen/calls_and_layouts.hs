-- Calls with too few, too many and very many arguments; big frames; wide types; awkward constants.
{-# LANGUAGE BangPatterns #-}
import Data.List (foldl')

data Colour = C0 | C1 | C2 | C3 | C4 | C5 | C6 Int | C7 | C8 !Double Int
  deriving (Show, Eq, Ord)

data Mixed = Mixed !Int String !Double (Maybe Int) !Char
  deriving (Show)

{-# NOINLINE weigh #-}
weigh :: Colour -> Int
weigh C1 = 1
weigh C5 = 5
weigh (C6 n) = n
weigh C7 = 7
weigh (C8 d n) = truncate d + n
weigh _ = 0

{-# NOINLINE opaque #-}
opaque :: a -> a
opaque x = x

{-# NOINLINE mix #-}
mix :: Int -> String -> Double -> Maybe Int -> Char -> Mixed
mix !n text !d extra !c = Mixed (n + 1) (c : text) (d * 2) (fmap (+ n) extra) (succ c)

{-# NOINLINE choose #-}
choose :: Int -> Int -> Int -> Int
choose n = if sum [1 .. n] > 10 then (-) else (*)

{-# NOINLINE wide #-}
wide x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20 x21 x22 x23 x24 x25
  x26 x27 x28 x29 x30 x31 x32 x33 x34 x35 x36 x37 x38 x39 x40 x41 x42 x43 x44 x45 x46 x47 x48 x49
  x50 x51 x52 x53 x54 x55 x56 x57 x58 x59 x60 x61 x62 x63 x64 x65 =
  foldl' step (0 :: Int) [x0, x1, x2, x3, x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16,
    x17, x18, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, x31, x32, x33, x34, x35,
    x36, x37, x38, x39, x40, x41, x42, x43, x44, x45, x46, x47, x48, x49, x50, x51, x52, x53, x54,
    x55, x56, x57, x58, x59, x60, x61, x62, x63, x64, x65]
  where
    step acc x = (acc * 3 + x) `mod` 1000003

-- Every result is live across all the later calls, at each level of a deep recursion.
{-# NOINLINE crowded #-}
crowded :: (Int -> IO Int) -> Int -> IO Int
crowded _ 0 = return 0
crowded next depth = do
  y0 <- next depth; y1 <- next y0; y2 <- next y1; y3 <- next y2; y4 <- next y3; y5 <- next y4
  y6 <- next y5; y7 <- next y6; y8 <- next y7; y9 <- next y8; y10 <- next y9; y11 <- next y10
  y12 <- next y11; y13 <- next y12; y14 <- next y13; y15 <- next y14; y16 <- next y15
  y17 <- next y16; y18 <- next y17; y19 <- next y18; y20 <- next y19; y21 <- next y20
  y22 <- next y21; y23 <- next y22; y24 <- next y23; y25 <- next y24; y26 <- next y25
  y27 <- next y26; y28 <- next y27; y29 <- next y28
  below <- crowded next (depth - 1)
  return $! sum [below, y0, y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15, y16,
    y17, y18, y19, y20, y21, y22, y23, y24, y25, y26, y27, y28, y29]

a'b, λ :: Int
a'b = opaque 1
λ = opaque 2

(*/) :: Int -> Int -> Int
a */ b = opaque (a * b)

main :: IO ()
main = do
  let colours = opaque [C0, C1, C2, C3, C4, C5, C6 60, C7, C8 80.5 8]
  print (map weigh colours, maximum colours, colours == reverse (reverse colours))
  print (opaque mix 1 "a" 1.5 (Just 2) 'x')
  print (opaque (opaque (mix 2 "b") 2.5) Nothing 'y')
  print (choose 2 3 4, choose 9 3 4, opaque choose 9 5 1)
  print (wide 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
    32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
    64 65)
  print (opaque (opaque wide 5 4 3) 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
    25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56
    57 58 59 60 61 62)
  crowded (\n -> return $! n + 1) 2000 >>= print
  print (opaque [minBound, maxBound, -1, 2 ^ (32 :: Int) :: Int])
  print (opaque [1 / 0, -1 / 0, 0 / 0, -0.0, 5.0e-324, 0.1 :: Double])
  print (opaque "??/ ??) \"quoted\" \\ */ %s \0\&1 \n \955 \1114111")
  print (a'b */ λ)

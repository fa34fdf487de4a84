{-# LANGUAGE BangPatterns, NPlusKPatterns, LambdaCase, MultiWayIf, EmptyCase #-}
{-# LANGUAGE RecordWildCards, NamedFieldPuns, TupleSections, ScopedTypeVariables #-}

-- What patterns match, and how much they evaluate on the way.
import Control.Exception
import Data.Int
import Data.Ratio

newtype Wrap = Wrap {unwrap :: Int} deriving (Show)
data Box = Box Int
data Tight = Tight !Int Int
data Shape = Circle {name :: String, radius :: Int} | Square {side :: Int, name :: String} | Dot
  deriving (Show)

outcome :: Show a => String -> a -> IO ()
outcome label value = do
  result <- try (evaluate (length (show value)))
  putStrLn $ label ++ ": " ++ case result of
    Left (_ :: SomeException) -> "bottom"
    Right _ -> show value

diagonal :: Bool -> Bool -> Bool -> Int
diagonal _ False True = 1
diagonal False True _ = 2
diagonal True _ False = 3
diagonal _ _ _ = 4

fallThrough :: [Int] -> String
fallThrough (x : _) | x > limit = "big" where limit = 9
fallThrough [x, y] | Just z <- lookup x [(1, y)], let w = z * 2, w > 4 = "guards " ++ show w
fallThrough whole@[0] = "zero " ++ show whole
fallThrough [-1] = "minus one"
fallThrough _ = "other"

number :: (Eq a, Num a) => a -> String
number 0 = "zero"
number (-1) = "minus one"
number 18446744073709551616 = "huge"
number _ = "other"

exact :: Integer -> Double -> Rational -> Int
exact 9223372036854775807 _ _ = 1
exact 9223372036854775808 _ _ = 2
exact (-9223372036854775808) _ _ = 3
exact _ (-0.5) _ = 4
exact _ _ (-1.25) = 5
exact _ _ _ = 6

word :: String -> Int
word "" = 0
word "a" = 1
word ('a' : 'b' : _) = 2
word "\0λ" = 3
word _ = 4

factorial :: Int -> Int
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

describe :: Shape -> String
describe Circle {radius = 0} = "point"
describe Circle {..} = name ++ show radius
describe Square {side} = show side
describe Dot {} = "dot"

low, high :: Int
(low, Just high) = (1, Just (low + 1))

main :: IO ()
main = do
  print [diagonal a b c | a <- [False, True], b <- [False, True], c <- [False, True]]
  outcome "row order" (diagonal undefined False True)
  outcome "column order" (diagonal False undefined False)
  print (map fallThrough [[10], [1, 3], [1, 2], [0], [-1], []])
  print (map number [0, -1, 2 ^ 64, 3 :: Integer], map number [0, -1, 3 :: Int8], number (-1 :: Float))
  print [exact n d r | (n, d, r) <- [(2 ^ 63 - 1, 0, 0), (2 ^ 63, 0, 0), (-2 ^ 63, 0, 0), (0, -0.5, 0), (0, 0, -5 % 4), (0, 0, 0)]]
  print (map word ["", "a", "abc", "\0λ", "b"], word ('b' : undefined), factorial 10)
  outcome "n+k" (factorial (-1))
  outcome "newtype" (case undefined of Wrap _ -> ())
  outcome "data" (case undefined of Box _ -> ())
  outcome "bang in newtype" (case undefined of Wrap !_ -> ())
  outcome "lazy" ((\ ~(_, ~(Just _)) -> ()) undefined)
  outcome "lazy, half used" ((\ ~(a, ~(Just _)) -> a) ('a', Nothing))
  outcome "lazy, refuted" ((\ ~(a, Just _) -> a) ('a', Nothing))
  outcome "let" (let Just _ = undefined in ())
  outcome "strict let" (let !_unused = undefined in ())
  outcome "strict pattern" (let !(Just _) = Nothing in ())
  outcome "strict knot" (let !(a, b) = (1 : b, 2 : a) in take 3 a)
  outcome "strict field" (Tight undefined 1 `seq` ())
  outcome "lazy field" (Tight 1 undefined `seq` ())
  outcome "empty case" (case () of {} :: ())
  outcome "section" ((`seq` ()) (undefined `const`))
  print (low, high, map (,'x',) "a" <*> [()])
  print (map (\case 1 -> "one"; n | even n -> "even"; _ -> if | low > 1 -> "?" | otherwise -> "odd") [1, 2, 3])
  print (map describe [Circle "c" 0, Circle {radius = 2, name = "c"}, let side = 3; name = "" in Square {..}, Dot])
  print ([s {name = "new"} | s <- [Circle "c" 1, Square 2 "s"]], (Wrap 1) {unwrap = 2})
  outcome "update" ((Dot) {name = ""})
  outcome "selector" (radius Dot)
  outcome "missing field" (name Circle {radius = 1})
  print ([(x, y) | Just x <- [Just 1, Nothing, Just 3], let y = x * x, odd y], [() | False])
  print (do { (x : _) <- Just ""; return x }, do { Left x <- [Left 'a', Right ()]; [x, x] })
  print (-0.0 :: Double, 1e400 :: Double, 16777217 :: Float, 1.5e-3 :: Rational, -0x8000000000000000 :: Int)

{-# LANGUAGE DeriveTraversable, ExistentialQuantification, MagicHash, StandaloneDeriving #-}

-- Every derivable class, on each form of declaration.
import Control.Exception
import Data.Foldable
import Data.Ix
import GHC.Exts (Double#, Int#)

infixr 5 :+
infixl 7 `Times`

data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun | Holiday | Été
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data Cell = Cell Day Bool
  deriving (Eq, Ord, Bounded, Ix, Show, Read)

data Term a
  = Zero
  | Value a
  | Term a :+ Term a
  | Term a `Times` Int
  | (:-) (Term a) (Term a)
  | Record {label :: String, (%%) :: a}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

newtype Wrapped = Wrapped {unwrap :: Maybe Int}
  deriving (Eq, Ord, Show, Read)

data Point = Point Double Double
  deriving (Eq, Ord)

data Raw = Raw Int# Double#
  deriving (Eq, Ord, Show)

type Twice a = (a, Int, a)

data Nested f a = Nested [Twice a] (f (Maybe a)) Char a
  deriving (Functor, Foldable, Traversable)

newtype Continued a = Continued ((a -> Int) -> Int)
  deriving Functor

data Hidden = forall a. Show a => Hidden a
deriving instance Show Hidden

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

terms :: [Term Int]
terms = [Zero, Value (-1), Value 2 :+ Zero :+ Zero, (Zero :+ Zero) `Times` (-3), (:-) Zero (Value 4), Record "r" (-5)]

main :: IO ()
main = do
  print ([Fri ..], [Wed, Tue ..], [Mon, Thu ..], [Tue .. Thu], succ Mon, pred Sun, fromEnum Holiday)
  mapM_ attempt [succ maxBound, pred minBound, toEnum 9 :: Day]
  print (range (Tue, Thu), index (Tue, Sun) Fri, inRange (Tue, Thu) Mon, rangeSize (Thu, Tue))
  let cells = (Cell Tue False, Cell Wed True)
  print (range cells, map (index cells) (range cells), maxBound :: Cell)
  attempt (index cells (Cell Mon True))
  mapM_ (print . Just) terms
  print [[fromEnum (compare a b) | b <- terms] | a <- terms]
  print [(a == b, a < b, a >= b) | (a, b) <- [(Value 1, Value 2), (Zero, Zero), (Value 1 :+ Zero, Value (1 :: Int))]]
  print ([op (Point 1 (0 / 0)) (Point 1 1) | op <- [(<), (<=), (>), (>=), (==)]], max Sat Tue)
  print (read (show terms) == terms, read " ( Cell (Été) True ) " :: Cell)
  print (read "Just Wrapped { unwrap = Just (-1) }" :: Maybe Wrapped)
  print (reads "Cell Mon" :: [(Cell, String)], reads "Value Value 1" :: [(Term Int, String)])
  print (Raw 1# -2.5##, Raw 1# 2.0## < Raw 1# 3.0##, Hidden (Just 'x'))
  let nested = Nested [(1, 0, 2), (3, 0, 4)] (Right (Just 5) :: Either () (Maybe Int)) 'c' 6
  print (toList (fmap (* 2) nested), foldMap show nested, sum nested, map (fmap negate) terms)
  traverse (\n -> putStr (show n) >> return (n + 1)) nested >>= print . toList
  print (case fmap length (Continued ($ "four")) of Continued run -> run (* 10))
  print (take 3 (toList (let ones = Value 'a' :+ ones in ones)))

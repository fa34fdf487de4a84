-- View patterns, pattern synonyms, overloaded strings, and modules that import each other.
{-# LANGUAGE MagicHash, NamedFieldPuns, OverloadedStrings, PatternSynonyms, RecordWildCards #-}
{-# LANGUAGE ViewPatterns #-}
import Data.Char (toLower)
import Data.List (stripPrefix)
import Data.Sequence (Seq (..), fromList)
import Data.String (IsString (..))
import Even
import GHC.Exts (Int (I#), Int#)
import Shapes (Point (..), Queue (..), pattern Origin, pattern Shown)

newtype Word' = Word' String deriving (Eq, Show)

instance IsString Word' where
  fromString = Word' . map toLower

answer :: Word' -> Int
answer "YES" = 1
answer "" = 0
answer _ = -1

command :: String -> String
command (stripPrefix "say " -> Just (words -> [a, b])) = b ++ a
command (length -> n) | n > 3 = "long"
command _ = "short"

-- A view sees the variables to its left, even lazy ones.
pick :: (Int, Int) -> [a] -> Maybe a
pick ~(_, n) (drop n -> x : _) = Just x
pick _ _ = Nothing

(reverse -> final : _) = [1, 2, 3 :: Int]

total :: Queue Int -> Int
total Done = 0
total (x :> y :> rest) = x * y + total rest
total (x :> _) = x

pattern Ten = 10
pattern Pair a b = [a, b]
pattern Half n <- ((`divMod` 2) -> (n, 0)) where
  Half n = 2 * n

pattern Raw :: Int# -> Int
pattern Raw n = I# n

pattern One# :: Int#
pattern One# = 1#

pattern Anything x <- x

describe :: Point -> String
describe Origin = "origin"
describe Polar {angle = 0, radius} = "axis " ++ show radius
describe Polar {..} = show (radius, angle)

palindrome :: Eq a => Seq a -> Bool
palindrome (first :<| (middle :|> end)) = first == end && palindrome middle
palindrome _ = True

main :: IO ()
main = do
  print (map answer ["Yes", "", "no"])
  mapM_ (putStrLn . command) ["say a b", "say a", "x"]
  print (pick (undefined, 1) ['a', 'b'], pick (0, 5) ['a'], final)
  print (total (2 :> 3 :> 4 :> Done), 'a' :> Done)
  print (Ten :: Int, Ten :: Double, [n | Half (Half n) <- [1 .. Ten :: Int]], Half 4 :: Int)
  print [b | Pair Ten b <- [[10, 1], [9, 2], [10 :: Int]]]
  print (case Raw One# of Raw One# -> True; _ -> False)
  print (case undefined of Anything _ -> ())
  let point = Polar {angle = 1, radius = 2}
      Polar r _ = point {radius = 7}
  mapM_ (putStrLn . describe) [Origin, point, point {angle = 0}]
  print (radius point, r)
  mapM_ (\(Shown x) -> print x) [Shown 'c', Shown True]
  print (palindrome ('a' :<| fromList "bcba"), [() | Empty <- [Empty :|> 'a', Empty]])
  Half n <- return (6 :: Int)
  print (evenOf (n + 1))

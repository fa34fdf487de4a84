{-# LANGUAGE ExistentialQuantification, RankNTypes, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE MagicHash, UnboxedTuples, TypeApplications, BangPatterns #-}

-- The passing of dictionaries and of unboxed values.
import GHC.Exts

class Show a => Pretty a where
  pretty :: a -> String
  pretty x = "<" ++ show x ++ ">"
  beside :: Show b => a -> b -> String
  beside x y = pretty x ++ show y

instance Pretty Bool
instance Pretty Int where beside _ y = show y
instance Pretty a => Pretty [a] where pretty = concatMap pretty

newtype Count = Count Int deriving (Eq, Ord, Show, Num)
data Some = forall a. Pretty a => Some {label :: String, content :: a}
data Nested a = Flat a | Deeper (Nested [a])
newtype Shower = Shower (forall a. Show a => a -> String)

flatten :: Pretty a => Nested a -> String
flatten (Flat x) = pretty x
flatten (Deeper inner) = flatten inner

both :: (forall a. Show a => a -> String) -> String
both render = render 'x' ++ render [()]

isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

divide :: Int# -> Int# -> (# Int#, Int #)
divide _ 0# = (# -1#, undefined #)
divide a b = let q = quotInt# a b in (# q, I# (remInt# a b) #)

half :: Double# -> Double#
half 0.0## = 1.0##
half x = x /## 2.0##

main :: IO ()
main = do
  putStrLn (unwords [beside True 'a', beside (1 :: Int) (), beside [[True], [False]] 2])
  putStrLn (unwords [l ++ pretty x ++ show x | Some l x <- map (Some "a") [True] ++ [Some {content = [2 :: Int], label = "b"}]])
  putStrLn (flatten (Deeper (Deeper (Flat [[True, False]]))))
  putStrLn (both show ++ case Shower show of Shower f -> both f)
  print (Count 2 * 3 + negate 1, isEven (10 :: Int), isOdd (7 :: Double), read @Int "3")
  let twice x = x + x
  print (twice (2 :: Int), twice 1.5)
  case divide 7# 2# of (# q, r #) -> print (I# q, r)
  case divide 7# 0# of
    (# 0#, _ #) -> putStrLn "zero"
    (# q, _ #) -> print (I# (q *# 2#))
  let !(I# n) = 20
      (# q, _ #) = () `seq` divide n 3#
  print (I# ((+# 1#) q), D# (half 0.0## +## half 3.0##), W# 5##, C# 'c'#)

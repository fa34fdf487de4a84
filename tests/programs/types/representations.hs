-- Unboxed tuples in variables, arguments and fields, and code that works at any representation.
{-# LANGUAGE DataKinds, KindSignatures, LambdaCase, MagicHash, PolyKinds, RankNTypes, UnboxedTuples #-}
import GHC.Exts
import GHC.IO (IO (..))

data Held = Held {content :: (# Int#, Bool #), note :: String}

swap :: (# a, b #) -> (# b, a #)
swap (# a, b #) = (# b, a #)

twice :: (# Int#, Bool #) -> (# (# Int#, Bool #), (# Int#, Bool #) #)
twice pair = (# pair, pair #)

describe :: (# Int#, Bool #) -> String
describe = \case
  (# 0#, _ #) -> "zero"
  whole@(# n, b #) -> show (I# n, b) ++ (case whole of (# _, c #) -> if c then "!" else "?")

applyTo :: forall r a (b :: TYPE r). a -> (a -> b) -> b
applyTo x f = f x

class Halve (a :: TYPE r) where
  halve :: a -> a

instance Halve Int# where halve n = quotInt# n 2#
instance Halve Double# where halve x = x /## 2.0##

say :: String -> State# RealWorld -> (# State# RealWorld, () #)
say text = case putStrLn text of IO action -> action

ignoring :: (# State# RealWorld, () #) -> (# State# RealWorld, Int #)
ignoring (# s, _ #) = (# s, 1 #)

main :: IO ()
main = do
  case swap (# 'a', undefined :: () #) of (# _, c #) -> print c
  let held = Held {content = (# 3#, True #), note = "held"}
  case twice (content held {content = (# 4#, False #)}) of
    (# first, second #) -> putStrLn (describe first ++ describe second ++ describe (content held))
  putStrLn (let pair = (# 0#, True #) in describe pair)
  print (I# (applyTo 9 (\(I# n) -> halve n)), D# (applyTo () (\_ -> halve 5.0##)))
  IO (\s -> ignoring (say "effect" s)) >>= print
  IO (\s -> case newByteArray# 8# s of (# t, array #) -> (# touch# array t, () #))

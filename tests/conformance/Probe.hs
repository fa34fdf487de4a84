{-# LANGUAGE CPP #-}

-- | What the programs that calls.py writes are made from. Both compilers run this.
module Probe
  ( Make, See, Test, test, runTests
  , sometimesBottom, from, (<:>), oneOf, literals, listOf, functionTo, anInt, aWhole, aBounded
  , aFraction, aChar, aString, anOrder, anEquivalence
  , Shape (..), seeShown, seeList, seeFunction
  ) where

import Control.Exception
import Data.Bits (shiftR, xor)
import System.IO
import System.Mem

-- | All that decides a value. With `partial` it may have undefined parts, and with `extreme` an
-- Int may be too large to serve as a count.
data Plan = Plan { seed :: Int, size :: Int, partial :: Bool, extreme :: Bool }

-- | A value, and its source text.
type Make a = Plan -> (String, a)

-- | A lazy picture of a value.
data Shape = Shape String [Shape]

type See a = Plan -> a -> Shape

mix :: Int -> Int -> Int
mix a b = scramble (scramble (a * 31 + b + 1))
  where
    scramble x = let y = x * 6364136223846793005 + 1442695040888963407 in xor y (shiftR y 29)

branch :: Int -> Plan -> Plan
branch n plan = plan { seed = mix (seed plan) n }

roll :: Int -> Plan -> Int
roll sides plan = shiftR (mix (seed plan) (-7)) 8 `mod` sides

-- Making values

bottom :: (String, a)
bottom = ("undefined", undefined)

sometimesBottom :: Make a -> Make a
sometimesBottom make plan
  | size plan < -4 || (partial plan && roll 9 plan == 0) = bottom
  | otherwise = make (branch 0 plan)

from :: String -> a -> Make a
from text x _ = (text, x)

infixl 4 <:>
(<:>) :: Make (a -> b) -> Make a -> Make b
(makeFunction <:> makeArgument) plan = (fst f ++ " (" ++ fst x ++ ")", snd f (snd x))
  where
    f = makeFunction (branch 1 plan)
    x = makeArgument (branch 2 plan)

-- | The first choice must be the simplest.
oneOf :: [Make a] -> Make a
oneOf choices plan = (choices !! chosen) (branch 3 plan) { size = size plan - 1 }
  where
    chosen = if size plan <= 0 then 0 else roll (length choices) plan

literals :: [(String, a)] -> Make a
literals choices plan = choices !! roll (length choices) plan

shown :: Show b => (b -> a) -> [b] -> Make a
shown convert = literals . map (\x -> (show x, convert x))

listOf :: Make a -> Make [a]
listOf item plan = (concatMap ((++ " : ") . fst) items ++ fst end, map snd items ++ snd end)
  where
    count = if size plan < 0 then 0 else roll (2 * size plan + 1) plan
    items = [item (branch i plan) { size = size plan - 1 } | i <- [1 .. count]]
    end = sometimesBottom (from "[]" []) (branch 0 plan)

-- | The function either ignores its argument, or gives a result that depends on much of it.
functionTo :: See a -> Make b -> Make (a -> b)
functionTo see make plan
  | partial plan && roll 3 plan == 0 = (from "const" const <:> make) plan
  | otherwise = ("strict", \x -> let n = hash 4 (see total x) in n `seq` snd (make (branch n plan)))
  where
    total = plan { partial = False }

hash :: Int -> Shape -> Int
hash depth (Shape label parts) =
  foldl mix 0 (map fromEnum (take 40 label) ++ [hash (depth - 1) p | depth > 0, p <- parts])

anInt :: Make Int
anInt plan = (if extreme plan then aBounded else shown id ([-2 .. 7] ++ [0 .. 3] ++ [10, 64])) plan

aWhole :: Num a => Make a
aWhole = shown fromInteger ([-3 .. 5] ++ [100, 1000001, 2 ^ 63 - 1, 2 ^ 63, 2 ^ 64 + 1, -2 ^ 63])

aBounded :: (Bounded a, Num a) => Make a
aBounded = literals $
  [("minBound", minBound), ("maxBound", maxBound), ("maxBound - 1", maxBound - 1)]
    ++ [(show n, fromInteger n) | n <- [-2 .. 3] ++ [7, 8, 31, 64, 100, 0x12345678ABCDEF]]

aFraction :: Fractional a => Make a
aFraction = literals $
  [("1 / 0", 1 / 0), ("0 / 0", 0 / 0), ("negate 0", negate 0)]
    ++ [(show r, fromRational r) | r <- [0, 1, -1, 0.5, 2.5, -3.5, 0.1, 2, 123.456, 1e-3, 1.5e7]]

aChar :: Make Char
aChar = shown id "aabbzAZ019 \n\t\"'\\/.,-_(\0\DEL\160\201\223\955\8364\128512"

aString :: Make String
aString plan
  | roll 2 plan == 0 = listOf (sometimesBottom aChar) (branch 1 plan)
  | otherwise = flip (shown id) (branch 1 plan)
      [ "", "12", " -7 x", "0x1F", "0b11", "017", "1.5e3", "2.", "NaN", "(3)", "[1,2]", "'a'"
      , "\"a\\n\" b", "\\SOH", "one two\nthree\n", "a\r\n\nb", "/usr/lib/", "a/b.c.d", "../x", "<= y"
      ]

anOrder :: Make (Int -> Int -> Ordering)
anOrder = literals
  [ ("compare", compare), ("flip compare", flip compare)
  , ("comparing (`div` 3)", \x y -> compare (div x 3) (div y 3)) ]

anEquivalence :: Make (Int -> Int -> Bool)
anEquivalence = literals [("(==)", (==)), ("(<)", (<)), ("on (==) even", \x y -> even x == even y)]

-- Seeing values

seeShown :: Show a => See a
seeShown _ x = x `seq` Shape (showsPrec 11 x "") []

seeList :: See a -> See [a]
seeList _ _ [] = Shape "[]" []
seeList see plan (x : xs) = Shape ":" [see plan x, seeList see plan xs]

seeFunction :: Make a -> See b -> See (a -> b)
seeFunction make see plan f = Shape ("{" ++ fst x ++ "} ->") [see (branch 2 plan) (f (snd x))]
  where
    x = make (branch 1 plan)

-- | Writes to a limited depth. Which exception a partial argument leads to is not defined.
draw :: Plan -> Int -> Shape -> IO String
draw plan depth whole = forcing whole $ \(Shape label parts) -> do
  text <- spell (300 :: Int) label
  inner <- sequence (zipWith (draw plan) (map (const (depth `div` 3)) (drop 1 parts) ++ [depth - 1])
    (if depth > 0 then parts else []))
  return (if null inner then text else "(" ++ unwords (text : inner) ++ ")")
  where
    spell left text = forcing text $ \cells -> case cells of
      c : rest | left > 0 -> forcing c (\_ -> (printable c ++) <$> spell (left - 1) rest)
      _ -> return ""
    printable c = if c >= ' ' && c <= '~' then [c] else show c
    forcing :: a -> (a -> IO String) -> IO String
    forcing x use = try (evaluate x) >>= either failed use
    failed failure
      | Just AllocationLimitExceeded <- fromException failure = throwIO failure
      | otherwise = return ("_|_" ++ kind failure)
    kind failure
      | not (partial plan), Just e <- fromException failure = show (e :: ArithException)
      | otherwise = ""

-- Running

type Test = IO ()

test :: String -> Bool -> See a -> a -> Test
test name isExtreme see subject = do
  putStrLn ('#' : name) >> hFlush stdout
  withinLimit (mapM_ sample [0 .. 39])
  where
    sample n = do
      let plan = Plan (foldl mix n (map fromEnum name)) (1 + n `mod` 3) (n >= 20) isExtreme
      text <- draw plan 30 (see plan subject)
      putStrLn ((if partial plan then "partial " else "total ") ++ text)

-- | GHC finds the calls that do not end, and Kerr is spared them. This way is cheaper than ending
-- the program.
withinLimit :: IO () -> IO ()
#ifdef __KERR__
withinLimit = id
#else
withinLimit action = do
  setAllocationCounter 100000000
  bracket_ enableAllocationLimit disableAllocationLimit action
    `catch` \AllocationLimitExceeded -> putStrLn "does not end"
#endif

-- | Standard input says how many to pass over.
runTests :: [Test] -> IO ()
runTests tests = getLine >>= \skipped -> sequence_ (drop (read skipped) tests) >> putStrLn "#"

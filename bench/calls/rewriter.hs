-- A theorem prover in the style of the Boyer benchmark: it rewrites a formula with lemmas until only
-- conditionals are left, and checks that those make a tautology. Arguments: formulas, links in each.
-- Loads small calls, matching and short-lived trees, which is the workload of Baker's paper.
module Main (main) where

import Control.Monad (foldM)
import Control.Parallel.Strategies (parMap, rdeepseq)
import Data.Array
import Data.Maybe (fromMaybe)
import System.Environment (getArgs)

data Symbol
  = If | Yes | No | And | Or | Not | Implies | Equal | Less
  | Zero | Next | Plus | Times | Double | Nil | Cons | Append | Reverse | Length
  deriving (Eq, Ord, Ix, Bounded)

data Term = Var Int | Term Symbol [Term]
  deriving (Eq)

infixl 6 .+
infixl 7 .*

(.+), (.*) :: Term -> Term -> Term
a .+ b = Term Plus [a, b]
a .* b = Term Times [a, b]

yes, no, zero, nil :: Term
yes = Term Yes []
no = Term No []
zero = Term Zero []
nil = Term Nil []

choice :: Term -> Term -> Term -> Term
choice test a b = Term If [test, a, b]

-- Each lemma is its left side's arguments and its right side, filed under the left side's symbol.
lemmas :: Array Symbol [([Term], Term)]
lemmas =
  accumArray (flip (:)) [] (minBound, maxBound) [(s, (args, to)) | (Term s args, to) <- equations]
  where
    (x, y, z, u, v) = (Var 0, Var 1, Var 2, Var 3, Var 4)
    equations =
      [ (Term And [x, y], choice x (choice y yes no) no)
      , (Term Or [x, y], choice x yes (choice y yes no))
      , (Term Not [x], choice x no yes)
      , (Term Implies [x, y], choice x (choice y yes no) yes)
      , (choice (choice x y z) u v, choice x (choice y u v) (choice z u v))
      , (zero .+ x, x)
      , (Term Next [x] .+ y, Term Next [x .+ y])
      , ((x .+ y) .+ z, x .+ (y .+ z))
      , (zero .* x, zero)
      , (Term Next [x] .* y, y .+ x .* y)
      , ((x .+ y) .* z, x .* z .+ y .* z)
      , (Term Double [x], x .+ x)
      , (Term Less [Term Next [x], Term Next [y]], Term Less [x, y])
      , (Term Less [x .+ y, x .+ z], Term Less [y, z])
      , (Term Equal [x .+ y, zero], Term And [Term Equal [x, zero], Term Equal [y, zero]])
      , (Term Append [nil, x], x)
      , (Term Append [Term Cons [x, y], z], Term Cons [x, Term Append [y, z]])
      , (Term Reverse [nil], nil)
      , (Term Reverse [Term Cons [x, y]], Term Append [Term Reverse [y], Term Cons [x, nil]])
      , (Term Length [nil], zero)
      , (Term Length [Term Cons [x, y]], Term Next [Term Length [y]])
      ]

type Bindings = [(Int, Term)]

matchAll :: Bindings -> [Term] -> [Term] -> Maybe Bindings
matchAll bindings shapes terms = foldM match bindings (zip shapes terms)
  where
    match found (Var name, term) = case lookup name found of
      Nothing -> Just ((name, term) : found)
      Just earlier -> if earlier == term then Just found else Nothing
    match found (Term s inner, Term t args) | s == t = matchAll found inner args
    match _ _ = Nothing

substitute :: Bindings -> Term -> Term
substitute bindings term@(Var name) = fromMaybe term (lookup name bindings)
substitute bindings (Term s args) = Term s (map (substitute bindings) args)

rewrite :: Term -> Term
rewrite term@(Var _) = term
rewrite (Term s args) = firstThatFits (lemmas ! s)
  where
    simpler = map rewrite args
    firstThatFits [] = Term s simpler
    firstThatFits ((shapes, result) : rest) = case matchAll [] shapes simpler of
      Just found -> rewrite (substitute found result)
      Nothing -> firstThatFits rest

-- Whether a term holds, given the tests that are assumed true and those that are assumed false.
holds :: [Term] -> [Term] -> Term -> Bool
holds true false term
  | term `elem` true = True
  | term `elem` false = False
holds true false (Term If [test, a, b])
  | test `elem` true = holds true false a
  | test `elem` false = holds true false b
  | otherwise = holds (test : true) false a && holds true (test : false) b
holds _ _ _ = False

size :: Term -> Int
size (Var _) = 1
size (Term _ args) = 1 + sum (map size args)

-- A chain of implications implies that its first statement implies its last. Every third formula
-- has a link reversed, and is no theorem.
formula :: Int -> Int -> Term
formula links number = Term Implies [foldr1 both chain, implies 0 links]
  where
    both a b = Term And [a, b]
    implies i j = Term Implies [statement i, statement j]
    chain = map link [0 .. links - 1]
    link i = if i == 1 && number `mod` 3 == 0 then implies 2 1 else implies i (i + 1)
    statement i = Term Less [count i .* Var (10 + i), Term Double [Var number .+ Var (20 + i)]]
    count i = Term Length [Term Reverse [foldr cons nil [0 .. (number + i) `mod` 4]]]
    cons name rest = Term Cons [Var name, rest]

prove :: Term -> (Bool, Int)
prove term = (holds [yes] [no] simplest, size simplest)
  where
    simplest = rewrite term

main :: IO ()
main = do
  [formulas, links] <- map read <$> getArgs
  let (verdicts, sizes) = unzip (parMap rdeepseq (prove . formula links) [1 .. formulas])
  putStrLn ("theorems " ++ show (length (filter id verdicts)))
  putStrLn ("nodes " ++ show (sum sizes))

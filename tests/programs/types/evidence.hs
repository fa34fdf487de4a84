-- Evidence beyond instances: constraints as values, defaults, coercions, implicit parameters,
-- call stacks and representations of types.
{-# LANGUAGE ConstraintKinds, DataKinds, DefaultSignatures, DeriveAnyClass, DerivingVia, GADTs #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, ImplicitParams, PartialTypeSignatures, PolyKinds #-}
{-# LANGUAGE QuantifiedConstraints, RankNTypes, ScopedTypeVariables, TypeApplications #-}
{-# LANGUAGE StandaloneDeriving, TypeFamilies, TypeOperators, UndecidableInstances #-}
import Control.Exception
import Data.Coerce
import Data.Monoid
import qualified Data.Typeable as Untyped
import GHC.Stack
import Type.Reflection

data Dict c = c => Dict

using :: Dict c -> (c => r) -> r
using Dict code = code

both :: Dict (Show Int, Ord Int, Int ~ Int)
both = Dict

newtype Wrap f a = Wrap (f a)

instance (forall b. Ord b => Ord (f b), Ord a) => Eq (Wrap f a) where
  Wrap x == Wrap y = x == y

class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty x = "<" ++ show x ++ ">"

data Pair a = Pair a a
  deriving stock Show
  deriving anyclass Pretty

class Container c where
  type Item c
  items :: c -> [Item c]

instance Container [a] where
  type Item [a] = a
  items = id

newtype Stack a = Stack [a] deriving newtype Container

newtype Score = Score Int
  deriving stock Show
  deriving (Semigroup, Monoid) via Product Int

scaled :: (?factor :: Int) => Int -> Int
scaled n = ?factor * n

layers :: [Int]
layers = let ?factor = 2 in let now = scaled 1 in let ?factor = 10 in [scaled 1, now]

inferred x = scaled x + 1

partial :: _ => a -> _
partial x = show x ++ show (succ x)

inner, outer :: HasCallStack => [(String, Int)]
inner = [(name, srcLocStartLine place) | (name, place) <- getCallStack callStack]
outer = inner ++ withFrozenCallStack inner

failing :: HasCallStack => Int -> Int
failing n = if n > 0 then error "too big" else n

classify :: TypeRep a -> a -> String
classify rep x
  | Just HRefl <- rep `eqTypeRep` typeRep @Int = "int " ++ show (x + 1)
  | App list element <- rep, Just HRefl <- list `eqTypeRep` typeRep @[] = unwords (map (classify element) x)
  | Fun from _ <- rep = "function of " ++ show from
  | otherwise = withTypeable rep (show (Untyped.typeOf x))

main :: IO ()
main = do
  putStrLn (using both (show (max 1 2 :: Int)))
  print (Wrap [1 :: Int] == Wrap [1], Wrap (Just 'a') == Wrap Nothing)
  putStrLn (pretty (Pair 'a' 'b'))
  print (items (Stack "ab"), mconcat [Score 2, Score 3], coerce [(Score 4, 'x')] :: [(Int, Char)])
  print (layers, let ?factor = 3 in inferred 2, partial 'a')
  print outer
  outcome <- try (evaluate (failing 1))
  putStrLn (either (\(e :: ErrorCall) -> unwords (map (takeWhile (/= ',')) (lines (show e)))) show outcome)
  mapM_ putStrLn [classify typeRep [1, 2 :: Int], classify typeRep not, classify typeRep (Just 'c', ())]
  print (typeRep @(Untyped.Proxy Maybe), typeRepKind (typeRep @Either), typeRep @'True, typeRep @3, typeRep @"s")
  print (Untyped.eqT @Maybe @Maybe, Untyped.splitTyConApp (Untyped.typeOf (Left 'a' :: Either Char Int)))

{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, InstanceSigs, KindSignatures #-}
{-# LANGUAGE ScopedTypeVariables, StandaloneDeriving, TypeApplications, UndecidableInstances #-}

-- Every line shows which dictionary reached the code that printed it.
import Data.Typeable

default (Int, Float)

class Show a => Shape a where
  sides :: a -> Int
  describe :: Show b => b -> a -> String
  describe tag shape = show tag ++ ": " ++ show shape ++ " has " ++ show (sides shape)

data Square = Square deriving Show

instance Shape Square where
  sides _ = 4

instance Shape a => Shape [a] where
  sides = sum . map sides
  describe :: Show tag => tag -> [a] -> String
  describe tag shapes = unwords (map (describe (Just tag)) shapes)

class Name a where
  name :: a -> String

instance Name a => Name [a] where
  name xs = "list of " ++ name (head xs)

instance {-# OVERLAPPING #-} Name String where
  name _ = "string"

newtype State s a = State {runState :: s -> (a, s)}

instance Functor (State s) where
  fmap f m = m >>= return . f

instance Applicative (State s) where
  pure a = State (\s -> (a, s))
  f <*> m = f >>= (<$> m)

instance Monad (State s) where
  m >>= f = State (\s -> let (a, s') = runState m s in runState (f a) s')

class Monad m => Store s m | m -> s where
  swap :: (s -> s) -> m s

instance Store s (State s) where
  swap f = State (\s -> (s, f s))

newtype Metres = Metres Double deriving (Eq, Ord, Show, Num, Fractional)

newtype Walk a = Walk (State Metres a) deriving (Functor, Applicative, Monad, Store Metres)

-- Inferred together, so the two pass one set of dictionaries back and forth.
stride 0 = swap id
stride n = swap (+ 1) >> rest (n - 1)

rest n = swap (* 2) >> stride n

data Nested a = Flat a | Deep (Nested [a]) deriving (Eq, Ord, Show)

newtype Fix (f :: * -> *) = Fix (f (Fix f))

deriving instance Show (f (Fix f)) => Show (Fix f)

limits :: forall a. (Bounded a, Show a) => a -> String
limits _ = go [minBound, maxBound]
  where
    go :: [a] -> String
    go = show

main :: IO ()
main = do
  putStrLn (describe 'x' Square)
  putStrLn (describe 1 [Square, Square])
  putStrLn (name ["a"])
  let Walk walk = stride 3
  print (fst (runState walk 0.5))
  print (Deep (Deep (Flat [[1]])), compare (Deep (Flat "b")) (Deep (Flat "a")))
  print (Fix (Just (Fix Nothing)))
  putStrLn (limits True ++ limits LT)
  print (read @Double "1", fromIntegral @Int @Rational 2, 2 ^ 64, 1 / 3)
  let twice x = x + x
      (same, first) = (id, fst)
  print (twice 2, twice (Metres 2), same 'a', same True, first ((), 1))
  print (cast [Just 'a'] :: Maybe [Maybe Char], cast [Just 'a'] :: Maybe [Maybe Int])

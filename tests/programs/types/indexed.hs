-- Types that are indexed by types: GADTs, families of each sort, promotion and literals.
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, PolyKinds, ScopedTypeVariables #-}
{-# LANGUAGE ConstraintKinds, FlexibleContexts, FlexibleInstances, RankNTypes, StandaloneDeriving #-}
{-# LANGUAGE StandaloneKindSignatures, TypeApplications, TypeFamilyDependencies, TypeOperators #-}
{-# LANGUAGE DeriveFunctor, UndecidableInstances #-}
import Data.Kind
import Data.Proxy
import Data.Type.Bool
import Data.Type.Equality
import GHC.TypeLits

data Peano = Z | S Peano

type Vector :: Peano -> Type -> Type
data Vector n a where
  Nil :: Vector 'Z a
  (:>) :: a -> Vector n a -> Vector ('S n) a
infixr 5 :>
deriving instance Show a => Show (Vector n a)
deriving instance Functor (Vector n)

type family Plus a b where
  Plus 'Z b = b
  Plus ('S a) b = 'S (Plus a b)

append :: Vector m a -> Vector n a -> Vector (Plus m n) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys

plusZero :: Vector n a -> Plus n 'Z :~: n
plusZero Nil = Refl
plusZero (_ :> xs) = case plusZero xs of Refl -> Refl

pad :: Vector n a -> Vector n a
pad xs = gcastWith (plusZero xs) (append xs Nil)

data Row (fields :: [(Symbol, Type)]) where
  End :: Row '[]
  Cell :: forall name a rest. a -> Row rest -> Row ('(name, a) ': rest)

type family Each (c :: Type -> Constraint) (fields :: [(Symbol, Type)]) :: Constraint where
  Each _ '[] = ()
  Each c ('(name, a) ': rest) = (KnownSymbol name, c a, Each c rest)

describe :: Each Show fields => Row fields -> [String]
describe End = []
describe row@(Cell x rest) = (label row ++ "=" ++ show x) : describe rest
  where
    label :: forall name a others. KnownSymbol name => Row ('(name, a) ': others) -> String
    label _ = symbolVal (Proxy @name)

class Key k where
  data Table k :: Type -> Type
  type Weight k :: Nat
  type Weight k = 1
  blank :: Table k v
  put :: k -> v -> Table k v -> Table k v
  get :: k -> Table k v -> Maybe v

instance Key Bool where
  data Table Bool v = Sides {no :: Maybe v, yes :: Maybe v} deriving Show
  blank = Sides Nothing Nothing
  put k v t = if k then t {yes = Just v} else t {no = Just v}
  get k = if k then yes else no

instance (Key a, Key b) => Key (a, b) where
  newtype Table (a, b) v = Nested (Table a (Table b v))
  type Weight (a, b) = Weight a + Weight b
  blank = Nested blank
  put (a, b) v (Nested t) = Nested (put a (put b v (maybe blank id (get a t))) t)
  get (a, b) (Nested t) = get a t >>= get b

weight :: forall k. KnownNat (Weight k) => Integer
weight = natVal (Proxy @(Weight k))

type family Boxed a = r | r -> a where
  Boxed Int = Maybe Int
  Boxed Bool = [Bool]

class Unbox a where unbox :: Boxed a -> String
instance Unbox Int where unbox = show
instance Unbox Bool where unbox = show . length

data Shape a where
  Named :: {title :: String, size :: Int} -> Shape Int
  Call :: (a -> b) -> Shape a -> Shape b
  Function :: Shape (Int -> Int)

run :: Shape a -> a
run shape@Named {} = size shape {size = length (title shape)}
run (Call f inner) = f (run inner)
run Function = (+ 1)

type family Arity (a :: k) :: Nat
type instance Arity (a :: Type) = 0
type instance Arity (f :: Type -> Type) = 1

main :: IO ()
main = do
  print (fmap (* 2) (pad (append (1 :> Nil) (2 :> 3 :> Nil))) :: Vector ('S ('S ('S 'Z))) Int)
  print (describe (Cell @"id" (7 :: Int) (Cell @"tags" ["a"] End)))
  print (put True 'x' blank, map (`get` put (True, False) 'y' blank) [(True, False), (False, False)])
  print (weight @(Bool, (Bool, Bool)), unbox (Just (3 :: Int)), unbox [True, False])
  print (run (Call show (Named "four" 0)), run Function 1)
  print (natVal (Proxy @(If (2 <=? 3 && Not (Int == Bool)) (Div (2 ^ 70) 3 - Log2 9) 0)))
  print (natVal (Proxy @(Arity Maybe)), natVal (Proxy @(Arity Int)), symbolVal (Proxy @(AppendSymbol "λ" "x")))
  case (someNatVal 12, someSymbolVal "late") of
    (Just (SomeNat n), SomeSymbol s) -> print (natVal n, symbolVal s, sameNat n (Proxy @12), sameSymbol s (Proxy @"early"))
    _ -> pure ()

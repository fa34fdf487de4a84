{-# LANGUAGE AllowAmbiguousTypes, DataKinds, MagicHash, PolyKinds, RoleAnnotations #-}
{-# LANGUAGE ScopedTypeVariables #-}

-- | Types as values. The compiler makes every instance of the classes here.
module Kerr.Typeable where

import Kerr.Kind
import Kerr.List.Build (unpackString)
import Kerr.Prim (Addr#, unsafeCoerce)

data Proxy a = Proxy

instance Eq (Proxy a) where
  _ == _ = True

instance Ord (Proxy a) where
  compare _ _ = EQ

instance Show (Proxy a) where
  show _ = "Proxy"

-- | The kind is the one that it is used at. That may be infinite, so it is not compared.
data TyCon = TyCon {tyConPackage, tyConModule, tyConName :: String, tyConKind :: Shape}

instance Eq TyCon where
  TyCon p m name _ == TyCon q n other _ = name == other && m == n && p == q

instance Ord TyCon where
  compare (TyCon p m name _) (TyCon q n other _) = compare (p, m, name) (q, n, other)

-- | A type, without the index that 'TypeRep' adds.
data Shape
  = StarShape
  | ConShape TyCon [Shape] -- ^ With its hidden arguments.
  | AppShape Shape Shape

type role TypeRep nominal
newtype TypeRep (a :: k) = TypeRep Shape

-- | The kind has no name, so that a type application skips it.
class Typeable a where
  typeShape :: Shape

class KnownNat (n :: Nat) where
  natInteger :: Integer

class KnownSymbol (s :: Symbol) where
  symbolString :: String

instance Eq Shape where
  StarShape == StarShape = True
  ConShape a hidden == ConShape b others = a == b && hidden == others
  AppShape f a == AppShape g b = f == g && a == b
  _ == _ = False

instance Ord Shape where
  compare (ConShape a hidden) (ConShape b others) = compare (a, hidden) (b, others)
  compare (AppShape f a) (AppShape g b) = compare (f, a) (g, b)
  compare a b = compare (rank a) (rank b)
    where
      rank :: Shape -> Int
      rank StarShape = 0
      rank ConShape {} = 1
      rank AppShape {} = 2

instance Show TyCon where
  show = tyConName

instance Show Shape where
  showsPrec _ StarShape = showChar '*'
  showsPrec context shape = case (tyConName con, arguments) of
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) -> showParen (context > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (name@('(' : ',' : _), first : others) | length others == length name - 2 ->
      showParen True (showsPrec 10 first . each ',' others)
    (name, _) ->
      let everything = hiddenArguments shape ++ arguments
       in showParen (context > 9 && not (null everything)) (showString name . each ' ' everything)
    where
      (con, arguments) = splitShape shape
      each separator shapes rest = foldr (\s -> showChar separator . showsPrec 10 s) rest shapes

kindConstructor :: String -> Shape -> TyCon
kindConstructor = TyCon "base" "Kerr.Kind"

splitShape :: Shape -> (TyCon, [Shape])
splitShape = go []
  where
    go arguments (AppShape function argument) = go (argument : arguments) function
    go arguments (ConShape con _) = (con, arguments)
    go _ StarShape =
      (kindConstructor "TYPE" (typeShape @(RuntimeRep -> Type)), [typeShape @'LiftedRep])

hiddenArguments :: Shape -> [Shape]
hiddenArguments (AppShape function _) = hiddenArguments function
hiddenArguments (ConShape _ hidden) = hidden
hiddenArguments StarShape = []

-- | The parameter and result of a function type.
functionShape :: Shape -> Maybe (Shape, Shape)
functionShape (AppShape (AppShape (ConShape con _) from) to) | tyConName con == "->" = Just (from, to)
functionShape _ = Nothing

shapeKind :: Shape -> Shape
shapeKind (ConShape con _) = tyConKind con
shapeKind (AppShape function _) = maybe StarShape snd (functionShape (shapeKind function))
shapeKind StarShape = StarShape

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeShape @a == typeShape @b then Just (refined (unsafeCoerce x)) else Nothing

newtype Needing c r = Needing (c => r)

-- | Runs code that needs one of the classes here, given that class's method.
withWitness :: forall c method r. method -> (c => r) -> r
withWitness method code = unsafeCoerce (Needing @c @r code) (Witness method)

-- What the compiler builds evidence from

starWitness :: Witness Shape
starWitness = Witness StarShape

constructorWitness :: Addr# -> Addr# -> Addr# -> [Witness Shape] -> Witness Shape -> Witness Shape
constructorWitness package home name hidden kind =
  Witness (ConShape con (map contents hidden))
  where
    con = TyCon (unpackString package) (unpackString home) (unpackString name) (contents kind)
    contents (Witness shape) = shape
{-# NOINLINE constructorWitness #-}

applicationWitness :: forall f a. (Typeable f, Typeable a) => Witness Shape
applicationWitness = Witness (AppShape (typeShape @f) (typeShape @a))

kindWitness :: forall a. Typeable a => Witness Shape
kindWitness = Witness (shapeKind (typeShape @a))

natWitness :: forall n. KnownNat n => Witness Shape
natWitness = Witness (ConShape (kindConstructor (show (natInteger @n)) (typeShape @Nat)) [])

symbolWitness :: forall s. KnownSymbol s => Witness Shape
symbolWitness = Witness (ConShape (kindConstructor (show (symbolString @s)) (typeShape @Symbol)) [])

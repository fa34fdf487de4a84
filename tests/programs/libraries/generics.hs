{-# LANGUAGE DataKinds, DefaultSignatures, DeriveAnyClass, DeriveGeneric, DeriveTraversable #-}
{-# LANGUAGE FlexibleContexts, FlexibleInstances, GADTs, KindSignatures, MagicHash #-}
{-# LANGUAGE ScopedTypeVariables, StandaloneDeriving, TypeFamilies, TypeOperators #-}
-- GHC.Generics and its metadata, a generic NFData, and deriving for GADTs and data families.
import Control.DeepSeq
import Control.Exception
import Data.Kind (Type)
import GHC.Exts (Int#)
import GHC.Generics

infixr 4 :<

data Shape a = Dot | Line !Int a | a :< Shape a | Box {width, height :: Double, label :: [a]} | Five
  deriving (Show, Functor, Generic, Generic1, NFData, NFData1)

newtype Rose a = Rose [(a, Maybe (Rose a))] deriving (Show, Generic, NFData)

data Nest f a = Nest (f [a]) (Int, a) (Bool -> a) deriving Generic1

data Raw = Raw Int# deriving (Show, Generic)

data Never deriving Generic

data Stack :: Type -> Type where
  Empty :: Stack a
  Push :: b -> Stack b -> Stack b
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Generic, Generic1, NFData)

infixl 6 :+

data Term a where
  Number :: Int -> Term Int
  (:+) :: Term Int -> Term Int -> Term Int
  If :: {test :: Term Bool, yes, no :: Term a} -> Term a
  Truth :: Bool -> Term Bool
  Hold :: a -> Term a

deriving instance Eq a => Eq (Term a)
deriving instance Ord a => Ord (Term a)
deriving instance Show a => Show (Term a)
deriving instance Foldable Term

data Tagged a = forall b. Show b => Tagged b a

deriving instance Show a => Show (Tagged a)
deriving instance Functor Tagged

data family Store k v
data instance Store Bool v = Two v v deriving (Eq, Show, Functor, Generic, NFData)
newtype instance Store () v = One {one :: v} deriving (Show, Generic)
data instance Store Int Char = Low | High deriving (Show, Read, Enum, Bounded)

class Outline f where
  outline :: f p -> String

instance Outline V1 where outline _ = "V1"
instance Outline U1 where outline _ = "U1"
instance Outline (K1 i c) where outline _ = "K1"
instance Outline (URec a) where outline _ = "URec"

instance (Outline f, Outline g) => Outline (f :+: g) where
  outline _ = "(" ++ outline (undefined :: f p) ++ " | " ++ outline (undefined :: g p) ++ ")"

instance (Outline f, Outline g) => Outline (f :*: g) where
  outline _ = "(" ++ outline (undefined :: f p) ++ " * " ++ outline (undefined :: g p) ++ ")"

instance (Datatype d, Outline f) => Outline (D1 d f) where
  outline m = show (datatypeName m, moduleName m, packageName m, isNewtype m) ++ outline (unM1 m)

instance (Constructor c, Outline f) => Outline (C1 c f) where
  outline m = show (conName m, conFixity m, conIsRecord m) ++ outline (unM1 m)

instance (Selector s, Outline f) => Outline (S1 s f) where
  outline m = selName m ++ [head (drop 7 (show (selDecidedStrictness m))), ' '] ++ mark ++ outline (unM1 m)
    where
      mark = if selSourceStrictness m == SourceStrict then "!" else ""

mapped :: (Generic1 f, Functor (Rep1 f)) => (a -> b) -> f a -> f b
mapped f = to1 . fmap f . from1

both :: (Generic a, Semigroup (Rep a ())) => a -> a -> a
both x y = to (from x <> from y `asTypeOf` unit x)
  where
    unit :: Generic b => b -> Rep b ()
    unit = from

forces :: () -> IO ()
forces x = try (evaluate x) >>= putStrLn . either (\(ErrorCall text) -> text) show

main :: IO ()
main = do
  let shapes = [Dot, Line 1 'a', 'b' :< Dot, Box 1 2 "c", Five]
      stack = Push 1 (Push 2 Empty) :: Stack Int
      term = If (Truth True) (Number 1 :+ Number 2 :+ Hold 3) (Hold 4)
  mapM_ putStrLn [outline (from (head shapes)), outline (from (Rose [])), outline (from stack)]
  mapM_ putStrLn [outline (from (Raw 1#)), outline (from (undefined :: Never)), outline (from (One 'x'))]
  print (map (to . from) shapes `asTypeOf` shapes, map (mapped fromEnum) shapes, to (from (Raw 7#)) :: Raw)
  print (from (Just 'x') :: Rep (Maybe Char) (), from1 "ab", both ("a", [True]) ("b", []))
  case mapped succ (Nest (Just "ab") (0, 'c') (\b -> if b then 'y' else 'n')) of
    Nest inner pair f -> print (inner, pair, f True)
  mapM_ forces [rnf shapes, rnf ('a' :< Box 1 2 [error "deep"]), rnf (Push (error "top") stack)]
  mapM_ forces [rnf (Rose [('a', Just (Rose [(error "rose", Nothing)]))]), rnf (Two 'a' (error "two"))]
  mapM_ forces [rnf1 (Line 1 (error "lifted" :: Int)), liftRnf (const ()) (Box 1 2 [error "unseen"])]
  print (read (show stack) == stack, compare stack Empty, sum stack, traverse (\n -> [n, 0]) (mapped negate stack))
  print (term, term == term, compare term (Hold 0), sum term, fmap not (Tagged "tag" True))
  print (fmap succ (Two 'a' 'b'), Two 1 2 == Two 1 (2 :: Int), One (), [minBound .. read "High" :: Store Int Char])

{-# LANGUAGE PolyKinds #-}

-- | Takes representations of types apart and puts them together, unchecked, to serialise them.
--
-- A TyCon holds the kind that it is used at, so it has no kind variables.
module Type.Reflection.Unsafe
  ( TypeRep, mkTrApp, mkTrCon, TyCon, mkTyCon, tyConKindArgs, tyConKindRep
  , KindRep (..), TypeLitSort (..)
  ) where

import Kerr.Kind
import Kerr.Reflection
import Kerr.Typeable

data KindRep
  = KindRepTyConApp TyCon [KindRep]
  | KindRepVar Int
  | KindRepApp KindRep KindRep
  | KindRepFun KindRep KindRep
  | KindRepTYPE !RuntimeRep
  | KindRepTypeLit TypeLitSort String

data TypeLitSort = TypeLitSymbol | TypeLitNat deriving Show

mkTrApp :: TypeRep (f :: j -> k) -> TypeRep a -> TypeRep (f a)
mkTrApp (TypeRep function) (TypeRep argument) = TypeRep (AppShape function argument)

mkTrCon :: TyCon -> [SomeTypeRep] -> TypeRep (a :: k)
mkTrCon con hidden = TypeRep (ConShape con (map someShape hidden))

mkTyCon :: String -> String -> String -> Int -> KindRep -> TyCon
mkTyCon package home name _ kind = TyCon package home name (toShape kind)

tyConKindArgs :: TyCon -> Int
tyConKindArgs _ = 0

tyConKindRep :: TyCon -> KindRep
tyConKindRep = fromKind . tyConKind
  where
    fromKind kind | Just (from, to) <- functionShape kind = KindRepFun (fromKind from) (fromKind to)
    fromKind StarShape = KindRepTYPE LiftedRep
    fromKind (ConShape con hidden) = KindRepTyConApp con (map fromKind hidden)
    fromKind (AppShape function argument) = KindRepApp (fromKind function) (fromKind argument)

toShape :: KindRep -> Shape
toShape (KindRepTyConApp con hidden) = ConShape con (map toShape hidden)
toShape (KindRepApp function argument) = AppShape (toShape function) (toShape argument)
toShape (KindRepFun from to) = AppShape (AppShape (typeShape @(->)) (toShape from)) (toShape to)
toShape (KindRepTYPE LiftedRep) = StarShape
toShape _ = errorWithoutStackTrace "mkTyCon: a kind that tyConKindRep does not make"

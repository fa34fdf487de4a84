{-# LANGUAGE DataKinds, NoStarIsType, PolyKinds, TypeFamilies #-}

-- | The families that the type checker computes itself.
module Kerr.TypeLits where

import Kerr.Kind

infix 4 <=?, <=
infixl 6 +, -, :<>:
infixl 7 *, `Div`, `Mod`
infixr 8 ^
infixl 5 :$$:

type family (a :: Nat) + (b :: Nat) :: Nat where
type family (a :: Nat) - (b :: Nat) :: Nat where
type family (a :: Nat) * (b :: Nat) :: Nat where
type family (a :: Nat) ^ (b :: Nat) :: Nat where
type family Div (a :: Nat) (b :: Nat) :: Nat where
type family Mod (a :: Nat) (b :: Nat) :: Nat where
type family Log2 (a :: Nat) :: Nat where
type family (a :: Nat) <=? (b :: Nat) :: Bool where
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering where
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering where
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol where

type a <= b = (a <=? b) ~ 'True

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage -- ^ Side by side.
  | ErrorMessage :$$: ErrorMessage -- ^ One above the other.

-- | A constraint that is stuck on this is reported with the message.
type family TypeError (message :: ErrorMessage) :: b where

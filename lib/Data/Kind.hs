-- | Names for use in kind signatures. The type checker knows them, and they have no values.
module Data.Kind (Type, Constraint) where

data Type
data Constraint

-- | The part of Template Haskell's syntax tree that Lift instances build.
module Language.Haskell.TH.Tree
  ( Name, mkName, nameBase, nameModule
  , Exp (..), FieldExp, Lit (..), Pat (..), Type (..), TyLit (..), Dec
  , Cxt, TyVarBndr (..), Specificity (..)
  ) where

import Data.Char (isAlphaNum, isUpper)
import Data.Word (Word8)

-- | Its module, if it is qualified, and the rest.
data Name = Name (Maybe String) String deriving (Eq, Ord)

instance Show Name where
  show (Name qualifier base) = maybe base (++ '.' : base) qualifier

mkName :: String -> Name
mkName text = case span (\c -> isAlphaNum c || c == '_' || c == '\'') text of
  (first@(initial : _), '.' : rest@(_ : _)) | isUpper initial ->
    let Name qualifier base = mkName rest
     in Name (Just (first ++ maybe "" ('.' :) qualifier)) base
  _ -> Name Nothing text

nameBase :: Name -> String
nameBase (Name _ base) = base

nameModule :: Name -> Maybe String
nameModule (Name qualifier _) = qualifier

data Lit
  = CharL Char
  | StringL String
  | IntegerL Integer
  | RationalL Rational
  | IntPrimL Integer
  | WordPrimL Integer
  | FloatPrimL Rational
  | DoublePrimL Rational
  | StringPrimL [Word8]
  | CharPrimL Char
  deriving (Eq, Ord, Show)

data Exp
  = VarE Name
  | ConE Name
  | LitE Lit
  | AppE Exp Exp
  | AppTypeE Exp Type
  | InfixE (Maybe Exp) Exp (Maybe Exp)
  | LamE [Pat] Exp
  | TupE [Maybe Exp]
  | CondE Exp Exp Exp
  | ListE [Exp]
  | SigE Exp Type
  | RecConE Name [FieldExp]
  deriving (Eq, Ord, Show)

type FieldExp = (Name, Exp)

data Pat = LitP Lit | VarP Name | TupP [Pat] | ConP Name [Pat] | WildP | ListP [Pat]
  deriving (Eq, Ord, Show)

data Type
  = ForallT [TyVarBndr Specificity] Cxt Type
  | AppT Type Type
  | VarT Name
  | ConT Name
  | TupleT Int
  | ArrowT
  | ListT
  | StarT
  | LitT TyLit
  deriving (Eq, Ord, Show)

type Cxt = [Type]

data TyVarBndr flag = PlainTV Name flag | KindedTV Name flag Type deriving (Eq, Ord, Show)

data Specificity = SpecifiedSpec | InferredSpec deriving (Eq, Ord, Show)

data TyLit = NumTyLit Integer | StrTyLit String deriving (Eq, Ord, Show)

data Dec deriving (Eq, Ord, Show)

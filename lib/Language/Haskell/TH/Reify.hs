-- | The questions that a splice asks the compiler. Kerr runs no splice, so they fail, as they do
-- under GHC when a Q action is run in IO. They let a package that offers splices be compiled.
module Language.Haskell.TH.Reify
  ( Info (..), Loc (..), reify, location, recover, reportWarning, Ppr, pprint
  ) where

import Data.List (intercalate)
import Kerr.Quote (Q (..))
import Language.Haskell.TH.Tree
import System.IO (hPutStrLn, stderr)

data Info = ClassOpI Name Type Name | DataConI Name Type Name | VarI Name Type (Maybe Dec)
  deriving (Eq, Ord, Show)

data Loc = Loc
  { loc_filename, loc_package, loc_module :: String
  , loc_start, loc_end :: (Int, Int)
  }
  deriving (Eq, Ord, Show)

reportWarning :: String -> Q ()
reportWarning message = Q (hPutStrLn stderr ("Template Haskell error: " ++ message))

needsSplice :: String -> Q a
needsSplice question = do
  reportWarning ("Can't do `" ++ question ++ "' in the IO monad")
  Q (fail "Template Haskell failure")

reify :: Name -> Q Info
reify _ = needsSplice "reify"

location :: Q Loc
location = needsSplice "currentLocation"

recover :: Q a -> Q a -> Q a
recover _ _ = needsSplice "recover"

class Ppr a where
  pprint :: a -> String

instance Ppr Name where
  pprint = show

instance Ppr Type where
  pprint (ForallT binders context body) =
    unwords (["forall"] ++ map bound binders ++ ["."] ++ constraints ++ [pprint body])
    where
      bound (PlainTV name _) = show name
      bound (KindedTV name _ kind) = "(" ++ show name ++ " :: " ++ pprint kind ++ ")"
      constraints = ["(" ++ intercalate ", " (map pprint context) ++ ") =>" | not (null context)]
  pprint (AppT (AppT ArrowT from) to) = atom from ++ " -> " ++ pprint to
  pprint (AppT ListT item) = "[" ++ pprint item ++ "]"
  pprint (AppT function argument) = pprint function ++ " " ++ atom argument
  pprint other = atom other

atom :: Type -> String
atom (VarT name) = show name
atom (ConT name) = show name
atom (TupleT size) = "(" ++ replicate (size - 1) ',' ++ ")"
atom ArrowT = "(->)"
atom ListT = "[]"
atom StarT = "*"
atom (LitT (NumTyLit number)) = show number
atom (LitT (StrTyLit text)) = show text
atom compound = "(" ++ pprint compound ++ ")"

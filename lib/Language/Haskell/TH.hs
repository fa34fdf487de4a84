-- | Names, quotations and the builders of expressions that Lift instances use. Kerr runs no splice.
module Language.Haskell.TH
  ( Quote (..), Q, runQ, runIO, TExp, unType, Code (..), CodeQ, unTypeCode, unsafeCodeCoerce, liftCode
  , module Language.Haskell.TH.Reify, module Language.Haskell.TH.Tree
  , ExpQ, TypeQ, varE, conE, litE, appE, appsE, sigE, listE, stringE, conT, appT
  , charL, stringL, integerL, rationalL
  ) where

import Language.Haskell.TH.Reify
import Language.Haskell.TH.Syntax
import Language.Haskell.TH.Tree

type ExpQ = Q Exp
type TypeQ = Q Type

varE, conE :: Quote m => Name -> m Exp
varE = pure . VarE
conE = pure . ConE

litE :: Quote m => Lit -> m Exp
litE = pure . LitE

appE :: Quote m => m Exp -> m Exp -> m Exp
appE function argument = AppE <$> function <*> argument

appsE, listE :: Quote m => [m Exp] -> m Exp
appsE = foldl1 appE
listE items = ListE <$> sequence items

sigE :: Quote m => m Exp -> m Type -> m Exp
sigE value annotation = SigE <$> value <*> annotation

stringE :: Quote m => String -> m Exp
stringE = liftString

conT :: Quote m => Name -> m Type
conT = pure . ConT

appT :: Quote m => m Type -> m Type -> m Type
appT function argument = AppT <$> function <*> argument

charL :: Char -> Lit
charL = CharL

stringL :: String -> Lit
stringL = StringL

integerL :: Integer -> Lit
integerL = IntegerL

rationalL :: Rational -> Lit
rationalL = RationalL

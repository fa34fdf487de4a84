{-# LANGUAGE GeneralizedNewtypeDeriving, RankNTypes #-}

-- | The Lift class, and what quotes and derived Lift instances are compiled to.
module Kerr.Quote (module Kerr.Quote, mkName) where

import Control.Monad.Fix (MonadFix)
import Data.Unique (hashUnique, newUnique)
import Language.Haskell.TH.Tree

class Monad m => Quote m where
  newName :: String -> m Name

instance Quote IO where
  newName base = (\unique -> mkName (base ++ '_' : show (hashUnique unique))) <$> newUnique

newtype Q a = Q (IO a)
  deriving (Functor, Applicative, Monad, MonadFail, MonadFix, Quote, Semigroup, Monoid)

newtype TExp a = TExp {unType :: Exp}

newtype Code m a = Code {examineCode :: m (TExp a)}

unTypeCode :: Quote m => Code m a -> m Exp
unTypeCode = fmap unType . examineCode

unsafeCodeCoerce :: Quote m => m Exp -> Code m a
unsafeCodeCoerce = Code . fmap TExp

class Lift t where
  lift :: Quote m => t -> m Exp
  lift = unTypeCode . liftTyped
  liftTyped :: Quote m => t -> Code m t
  liftTyped = unsafeCodeCoerce . lift
  {-# MINIMAL lift | liftTyped #-}

liftConstructor :: Quote m => String -> [m Exp] -> m Exp
liftConstructor name fields = foldl AppE (ConE (mkName name)) <$> sequence fields

-- | A quote is checked, but keeps only its place: nothing could splice it.
unrunQuote :: String -> a
unrunQuote place = errorWithoutStackTrace (place ++ ": Template Haskell quotes cannot be run")

expressionQuote :: Quote m => String -> m Exp
expressionQuote = unrunQuote

declarationQuote :: Quote m => String -> m [Dec]
declarationQuote = unrunQuote

typeQuote :: Quote m => String -> m Type
typeQuote = unrunQuote

patternQuote :: Quote m => String -> m Pat
patternQuote = unrunQuote

-- | The function makes the quoted expression, given a way to splice.
typedQuote :: Quote m => String -> ((forall b. Code m b -> b) -> a) -> Code m a
typedQuote place _ = unrunQuote place

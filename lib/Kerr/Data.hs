{-# LANGUAGE RankNTypes, ScopedTypeVariables #-}

-- | The Data class, and its descriptions of types and constructors.
module Kerr.Data where

import Control.Monad (MonadPlus (..))
import Data.Typeable (Typeable, gcast1, gcast2)

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gfoldl _ start = start

  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType

  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast1 _ = Nothing

  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  dataCast2 _ = Nothing

  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapT f x = rebuilt (gfoldl (\(Rebuilt make) field -> Rebuilt (make (f field))) Rebuilt x)

  gmapQl :: (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQl combine start f x = gathered (gfoldl step (\_ -> Gathered start) x)
    where
      step (Gathered total) field = Gathered (combine total (f field))

  gmapQr :: (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr combine end f x = gathered (gfoldl step (\_ -> Gathered id) x) end
    where
      step (Gathered before) field = Gathered (before . combine (f field))

  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQ f = gmapQr (:) [] f

  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapQi position f x = gmapQ f x !! position

  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapM f = gfoldl (\before field -> before >>= \make -> fmap make (f field)) return

  gmapMp :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp f = attemptFields (const True) f

  gmapMo :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMo f = attemptFields not f

newtype Rebuilt a = Rebuilt {rebuilt :: a}

newtype Gathered r a = Gathered {gathered :: r}

-- | Each result says whether a field has been changed.
newtype Attempts m a = Attempts (m (Bool, a))

-- | Tries the action on each field for which the test passes, given whether one has changed so
-- far. It fails if none does.
attemptFields :: (Data a, MonadPlus m) => (Bool -> Bool) -> (forall d. Data d => d -> m d) -> a -> m a
attemptFields goesOn f x = case gfoldl step (\make -> Attempts (return (False, make))) x of
  Attempts results -> results >>= \(changed, result) -> if changed then return result else mzero
  where
    step (Attempts before) field = Attempts $ do
      (changed, make) <- before
      let kept = return (changed, make field)
      if goesOn changed then fmap (\new -> (True, make new)) (f field) `mplus` kept else kept

data DataType = DataType {tycon :: String, datarep :: DataRep}
  deriving Show

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
  deriving (Eq, Show)

data Constr = Constr
  { constrRep :: ConstrRep
  , showConstr :: String
  , constrFields :: [String]
  , constrFixity :: Fixity
  , constrType :: DataType
  }

instance Eq Constr where
  a == b = constrRep a == constrRep b

instance Show Constr where
  show = showConstr

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

-- | It counts from 1.
type ConIndex = Int

data Fixity = Prefix | Infix
  deriving (Eq, Show)

unsuitable :: String -> String -> a
unsuitable function what =
  errorWithoutStackTrace ("Data.Data." ++ function ++ " is not supported for " ++ what)

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs (DataType _ (AlgRep constructors)) = constructors
dataTypeConstrs (DataType name _) =
  unsuitable "dataTypeConstrs" (name ++ ", as it is not an algebraic data type.")

indexConstr :: DataType -> ConIndex -> Constr
indexConstr dataType index = dataTypeConstrs dataType !! (index - 1)

constrIndex :: Constr -> ConIndex
constrIndex (Constr (AlgConstr index) _ _ _ _) = index
constrIndex constructor =
  unsuitable "constrIndex" (tycon (constrType constructor) ++ ", as it is not an algebraic data type.")

-- What derived instances call; see compiler/derive/data.c.

-- | A constant function, for a type with this name and these constructors.
describeType :: String -> [(String, ([String], Fixity))] -> a -> DataType
describeType name constructors = const dataType
  where
    dataType = DataType name (AlgRep (zipWith describe [1 ..] constructors))
    describe index (text, (labels, fixity)) = Constr (AlgConstr index) text labels fixity dataType
{-# NOINLINE describeType #-}

constrOfTag :: DataType -> Int -> Constr
constrOfTag dataType tag = dataTypeConstrs dataType !! tag

castUnary :: (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
castUnary = gcast1

castBinary :: (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
castBinary = gcast2

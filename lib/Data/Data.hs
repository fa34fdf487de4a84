{-# LANGUAGE RankNTypes #-}

-- | Folds and maps over the fields of any type, chosen at run time.
module Data.Data
  ( module Data.Typeable, Data (..), fromConstr, fromConstrB, fromConstrM
  , DataType, DataRep (..), dataTypeName, dataTypeRep, dataTypeConstrs, maxConstrIndex, indexConstr
  , mkDataType, mkIntType, mkFloatType, mkCharType, mkNoRepType, isAlgType, isNorepType
  , Constr, ConIndex, ConstrRep (..), Fixity (..), constrType, constrRep, constrFields, constrFixity
  , constrIndex, showConstr, readConstr, repConstr
  , mkConstr, mkIntegralConstr, mkRealConstr, mkCharConstr, tyconModule, tyconUQname
  ) where

import Data.Typeable
import Kerr.Data
import Kerr.Data.Describe
import Kerr.Data.Instances ()
import Kerr.Data.Packed ()

fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (errorWithoutStackTrace "Data.Data.fromConstr")

-- | Gives every field the same generic value.
fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field = rebuilt . gunfold (\(Rebuilt make) -> Rebuilt (make field)) Rebuilt

fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (\before -> before >>= \make -> fmap make field) return

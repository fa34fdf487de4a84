-- | Making and querying the descriptions of types and constructors.
module Kerr.Data.Describe where

import Data.List (elemIndex, find)
import Kerr.Data
import Text.Read (readMaybe)

mkDataType :: String -> [Constr] -> DataType
mkDataType name constructors = DataType name (AlgRep constructors)

-- | The constructor finds its index by its name, among those of the type.
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr dataType name labels fixity = Constr (AlgConstr index) name labels fixity dataType
  where
    index = case elemIndex name (map showConstr (dataTypeConstrs dataType)) of
      Just position -> position + 1
      Nothing -> unsuitable "mkConstr" (name ++ ", as it is not among its type's constructors.")

mkIntType, mkFloatType, mkCharType, mkNoRepType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep
mkNoRepType name = DataType name NoRep

mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr dataType n = literal "mkIntegralConstr" IntRep dataType (IntConstr (toInteger n)) n

mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr dataType x = literal "mkRealConstr" FloatRep dataType (FloatConstr (toRational x)) x

mkCharConstr :: DataType -> Char -> Constr
mkCharConstr dataType c = literal "mkCharConstr" CharRep dataType (CharConstr c) c

literal :: Show a => String -> DataRep -> DataType -> ConstrRep -> a -> Constr
literal function wanted dataType rep value
  | datarep dataType == wanted = Constr rep (show value) [] Prefix dataType
  | otherwise = unsuitable function (tycon dataType ++ ", as it is not of that sort.")

dataTypeName :: DataType -> String
dataTypeName = tycon

dataTypeRep :: DataType -> DataRep
dataTypeRep = datarep

isAlgType, isNorepType :: DataType -> Bool
isAlgType dataType = case datarep dataType of
  AlgRep _ -> True
  _ -> False
isNorepType dataType = datarep dataType == NoRep

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . dataTypeConstrs

repConstr :: DataType -> ConstrRep -> Constr
repConstr dataType rep = case rep of
  AlgConstr index -> indexConstr dataType index
  IntConstr n -> mkIntegralConstr dataType n
  FloatConstr x -> mkRealConstr dataType x
  CharConstr c -> mkCharConstr dataType c

readConstr :: DataType -> String -> Maybe Constr
readConstr dataType text = case datarep dataType of
  AlgRep constructors -> find ((== text) . showConstr) constructors
  IntRep -> written IntConstr
  FloatRep -> written (FloatConstr . (toRational :: Double -> Rational))
  CharRep -> written CharConstr
  NoRep -> Nothing
  where
    written :: Read a => (a -> ConstrRep) -> Maybe Constr
    written rep = fmap (\value -> Constr (rep value) text [] Prefix dataType) (readMaybe text)

-- | The two parts of a qualified name.
tyconModule, tyconUQname :: String -> String
tyconModule = reverse . drop 1 . dropWhile (/= '.') . reverse
tyconUQname = reverse . takeWhile (/= '.') . reverse

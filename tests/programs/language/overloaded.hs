-- List syntax and labels at types other than the usual ones.
{-# LANGUAGE DataKinds, FlexibleInstances, MultiParamTypeClasses, OverloadedLabels #-}
{-# LANGUAGE OverloadedLists, OverloadedStrings, ScopedTypeVariables #-}
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Proxy
import Data.Sequence (Seq)
import Data.Set (Set)
import GHC.OverloadedLabels
import GHC.TypeLits

newtype Column = Column String deriving Show

instance KnownSymbol name => IsLabel name Column where
  fromLabel = Column (symbolVal (Proxy :: Proxy name))

describe :: Set Int -> String
describe [] = "none"
describe [n] = "only " ++ show n
describe _ = "several"

main :: IO ()
main = do
  mapM_ (putStrLn . describe) ([[], [3, 3], [1 .. 3]] :: NonEmpty (Set Int))
  print ([(2, #price), (1, #name)] :: Map Int Column)
  print ("ab" <> ['c', 'e' .. 'g'] :: Seq Char)

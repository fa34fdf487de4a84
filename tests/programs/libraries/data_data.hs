{-# LANGUAGE DeriveDataTypeable, RankNTypes #-}
-- Data.Data: derived instances, the library's, and the generic maps.
import Data.Data
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Monoid (Sum (..))
import qualified Data.Set as Set
import Data.Word (Word8)

infixl 6 :+

data Expr a = Lit a | Expr a :+ Expr a | Let {name :: String, bound, body :: Expr a} | Hole
  deriving (Show, Data)

newtype Env = Env (Map.Map String [Int]) deriving (Show, Data)

data Never deriving Data

everywhere :: (Typeable b, Data a) => (b -> b) -> a -> a
everywhere f = fromMaybe id (cast f) . gmapT (everywhere f)

outline :: Data a => a -> String
outline x = "(" ++ unwords (showConstr (toConstr x) : gmapQ outline x) ++ ")"

describe :: Data a => a -> String
describe x = show (tyconUQname (dataTypeName kind), dataTypeRep kind, constrRep c)
  where
    kind = dataTypeOf x
    c = toConstr x

newtype Query a = Query (a -> String)

-- Applies to a list, or an expression, of any type.
shape :: Data a => a -> String
shape x = case (dataCast1 (Query ofList), dataCast1 (Query ofExpr)) of
  (Just (Query f), _) -> f x
  (_, Just (Query f)) -> f x
  _ -> "other"
  where
    ofList :: Data d => [d] -> String
    ofList xs = "list of " ++ show (length xs)
    ofExpr :: Data d => Expr d -> String
    ofExpr = showConstr . toConstr

positive :: Data d => d -> Maybe d
positive x = case cast x of
  Just n | n > (0 :: Int) -> cast (negate n)
  _ -> Nothing

smallest :: Data a => a
smallest = result
  where
    result = fromConstrB smallest $ case dataTypeRep (dataTypeOf result) of
      AlgRep constructors -> head constructors
      IntRep -> mkIntegralConstr (dataTypeOf result) (0 :: Int)
      FloatRep -> mkRealConstr (dataTypeOf result) (0.5 :: Double)
      _ -> mkCharConstr (dataTypeOf result) 'a'

main :: IO ()
main = do
  let expr = Let "x" (Lit 1) (Lit 2 :+ Hole) :: Expr Int
      kind = dataTypeOf expr
      double = (* 2) :: Int -> Int
  print (everywhere double (expr, Env (Map.singleton "k" [3]), Set.fromList [4 :: Int], Sum (5 :: Int)))
  mapM_ putStrLn [outline expr, outline (1.5 :: Double, 'c', [()], Left (2 :: Word8) :: Either Word8 ())]
  mapM_ putStrLn [outline (True :| []), outline (Map.singleton 'k' (3 :: Integer))]
  mapM_ putStrLn [describe expr, describe (Hole :+ expr), describe 'c', describe (2.5 :: Float), describe "s"]
  print (kind, maxConstrIndex kind, [(constrFields c, constrFixity c) | c <- dataTypeConstrs kind], isAlgType kind)
  print (map (readConstr kind) ["Hole", "(:+)", "Nope"], readConstr (dataTypeOf (0 :: Int)) "42")
  print (toConstr expr == indexConstr kind 3, repConstr kind (AlgConstr 1), dataTypeConstrs (dataTypeOf (undefined :: Never)))
  print (gmapQi 1 toConstr expr, gmapQl (++) "" (take 2 . outline) expr, gmapQr (:) [] toConstr expr)
  let triple = (0, 1, 2) :: (Int, Int, Int)
  print (gmapM positive triple, gmapMp positive triple, gmapMo positive triple, gmapMp positive (0 :: Int, 'c'))
  print (smallest :: (Expr Int, Double, Char, Maybe Bool), fromConstrM (cast 'x') (toConstr (Just 'y')) :: Maybe (Maybe Char))
  print (shape "abc", shape expr, shape True, tyconModule "A.B.C", isNorepType (mkNoRepType "N"))

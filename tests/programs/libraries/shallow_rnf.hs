{-# LANGUAGE DeriveAnyClass #-}
-- With no Generic instance, which GHC would demand, NFData's default evaluates only the constructor.
import Control.DeepSeq

data Colour = Red | Green deriving NFData

data Box a = Box a deriving NFData

data Pair = Pair Int (Int -> Int)

instance NFData Pair

main :: IO ()
main = print (rnf [Red, Green], rnf (Box (undefined :: IO ())), rnf (Pair undefined undefined))

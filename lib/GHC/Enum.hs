module GHC.Enum
  ( Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen
  , toEnumError, fromEnumError, succError, predError
  ) where

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = map toEnum [fromEnum x .. fromEnum (maxBound `asTypeOf` x)]

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x next = map toEnum [fromEnum x, fromEnum next .. fromEnum (end `asTypeOf` x)]
  where
    end = if fromEnum next >= fromEnum x then maxBound else minBound

enumError :: String -> String -> String -> a
enumError method name problem =
  errorWithoutStackTrace ("Enum." ++ method ++ "{" ++ name ++ "}: " ++ problem)

toEnumError :: Show a => String -> Int -> (a, a) -> b
toEnumError name tag limits =
  enumError "toEnum" name ("tag (" ++ show tag ++ ") is outside of bounds " ++ show limits)

fromEnumError :: Show a => String -> a -> b
fromEnumError name x = enumError "fromEnum" name $
  "value (" ++ show x ++ ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int)

succError, predError :: String -> a
succError name = enumError "succ" name "tried to take `succ' of maxBound"
predError name = enumError "pred" name "tried to take `pred' of minBound"

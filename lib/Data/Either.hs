module Data.Either
  ( Either (..), either, lefts, rights, isLeft, isRight, fromLeft, fromRight, partitionEithers
  ) where

lefts :: [Either a b] -> [a]
lefts values = [x | Left x <- values]

rights :: [Either a b] -> [b]
rights values = [y | Right y <- values]

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = not . isLeft

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers = foldr place ([], [])
  where
    place (Left x) ~(xs, ys) = (x : xs, ys)
    place (Right y) ~(xs, ys) = (xs, y : ys)

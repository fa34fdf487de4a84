-- The cells are thunks that `map` makes, and the report must name the binding that called it.
import Data.Array

table :: Array Int Int
table = listArray (0, 5) (map cell [0 .. 5])

cell :: Int -> Int
cell i = 1 + table ! ((i + 1) `mod` 6)

main :: IO ()
main = print (table ! 0)

-- | The thunk f is only ever applied in tail position, so it becomes a join point.
pick :: Int -> Int -> Int
pick n m = (if n > 0 then f else if m > 1 then f else negate) 3
  where
    f = let go :: Int -> Int -> Int
            go k = if k <= 0 then \x -> x + n else go (k - 1)
        in go m
{-# NOINLINE pick #-}

main :: IO ()
main = do
  print [pick 1 2, pick 0 2, pick 0 0]
  -- Only a literal exponent is multiplied out from the left.
  let xs = [0.1, 0.2 .. 3] :: [Double]
  print (map (^ 4) xs == [x * x * x * x | x <- xs])
  print ([x ^ (5 :: Int) | x <- xs] == [x * x * x * x * x | x <- xs])
  print (map (^ length "four") xs == [(x * x) * (x * x) | x <- xs])

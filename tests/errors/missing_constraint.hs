largest :: [a] -> a
largest = foldr1 max

main :: IO ()
main = print (largest "abc")

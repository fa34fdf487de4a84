main :: IO ()
main = print (sortBy compare "cab")

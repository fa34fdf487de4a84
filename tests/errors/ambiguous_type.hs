main :: IO ()
main = getLine >>= print . read

-- Latin-1 is fine here: café
main = putStrLn "café"

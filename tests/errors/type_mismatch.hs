type Name = String

greet :: Name -> IO ()
greet name = putStrLn ("hello " ++ name)

main :: IO ()
main = greet True

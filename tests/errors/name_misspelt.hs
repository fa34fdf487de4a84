main :: IO ()
main = print (lenght "abc")

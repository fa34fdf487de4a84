data Tree a = Leaf | Node Tree a Tree

main :: IO ()
main = return ()

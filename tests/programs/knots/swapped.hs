-- Nothing but library code runs on this cycle.
swapped :: [Int]
swapped = map (swapped !!) [1, 0]

main :: IO ()
main = print swapped

import Data.Vector

main :: IO ()
main = return ()

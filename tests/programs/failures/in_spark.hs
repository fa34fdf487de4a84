-- A library's error says where it arose, whether a spark or the main thread got there first.
import Control.Parallel
import System.Environment

main :: IO ()
main = do
  n <- length <$> getArgs
  let bad = 1 + head (filter (> 9) [n .. 5])
      slow = length (show (product [1 .. 5000 :: Integer]))
  print (bad `par` slow `pseq` slow + bad)

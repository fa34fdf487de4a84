-- The place is that of the failure that ends the program, and not of one that was caught.
import Control.Exception
import System.Environment

main :: IO ()
main = do
  n <- length <$> getArgs
  let caught = 1 + 7 `mod` n
      uncaught = 1 + 7 `div` n
  result <- try (evaluate caught)
  print (result :: Either ArithException Int)
  print [uncaught, uncaught]

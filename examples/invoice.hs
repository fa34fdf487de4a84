-- A mistake: the total includes the tax, and the tax is worked out from the total.
-- Whichever tasks work on them, Kerr names the cycle as soon as it closes.
import Control.Parallel (par)

main :: IO ()
main = do
  let goods = sum [1 .. 1000000] :: Int
      total = goods + tax
      tax = total `div` 5
  print (tax `par` total)

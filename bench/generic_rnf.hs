{-# LANGUAGE DeriveAnyClass, DeriveGeneric #-}

-- Times a generic rnf beside a written one, on the same value. They take turns, and the best turn
-- of each counts.
import Control.DeepSeq
import Control.Exception (evaluate)
import Control.Monad (forM, forM_)
import GHC.Generics (Generic)
import System.CPUTime (getCPUTime)
import Text.Printf (printf)

data Expr
  = Number Int
  | Name String
  | Negate Expr
  | Add Expr Expr
  | Call String [Expr]
  | If {test, yes, no :: Expr}
  | Let Int Double (Maybe Expr) Expr Expr
  | Unit
  deriving (Generic, NFData)

written :: Expr -> ()
written expr = case expr of
  Number n -> rnf n
  Name name -> rnf name
  Negate a -> written a
  Add a b -> written a `seq` written b
  Call name args -> rnf name `seq` foldr (seq . written) () args
  If a b c -> written a `seq` written b `seq` written c
  Let n x a b c -> rnf n `seq` rnf x `seq` maybe () written a `seq` written b `seq` written c
  Unit -> ()

grow :: Int -> Int -> Expr
grow 0 seed = [Number seed, Name "x", Unit] !! (seed `mod` 3)
grow depth seed = case seed `mod` 5 of
  0 -> Negate (child 1)
  1 -> Add (child 1) (child 2)
  2 -> Call "f" [child 1, child 2]
  3 -> If (child 1) (child 2) (child 3)
  _ -> Let seed 0.5 (Just (child 1)) (child 2) (child 3)
  where
    child k = grow (depth - 1) ((seed * 31 + k * 7) `mod` 1009)

seconds :: (Expr -> ()) -> Expr -> IO Double
seconds walk expr = do
  start <- getCPUTime
  forM_ [1 .. 300] (\n -> evaluate (walk (Add (Number n) expr)))
  end <- getCPUTime
  return (fromIntegral (end - start) / 1e12)
{-# NOINLINE seconds #-}

main :: IO ()
main = do
  expr <- evaluate (force (grow 12 4))
  turns <- forM [1 .. 9 :: Int] (\_ -> (,) <$> seconds rnf expr <*> seconds written expr)
  let (generic, byHand) = (minimum (map fst turns), minimum (map snd turns))
  printf "generic %.4f s, written %.4f s, ratio %.2f\n" generic byHand (generic / byHand)

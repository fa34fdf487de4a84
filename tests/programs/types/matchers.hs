{-# LANGUAGE GADTs, MagicHash, PatternSynonyms, ViewPatterns #-}
-- Pattern synonyms with no signature, over existential, refining and unlifted constructors.
import GHC.Exts

data Shown = forall a. Show a => Shown a
data Fold a = forall s b. Eq b => Fold s (s -> a) b
data Cell = Cell Int# Double#

data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool
  Pair :: Term a -> Term b -> Term (a, b)

pattern Labelled name x = (name, Shown x)
pattern Running state finish <- Fold state finish _
pattern AfterZero x <- (0, Shown x)
pattern Large x <- Labelled ((> 3) . length -> True) x
pattern Origin d = Cell 0# d
pattern Zero = Number 0
pattern Leaf n = Number n
pattern Both a b = Pair a b

value :: Term a -> a
value Zero = -1
value (Leaf n) = n + 1
value (Both a b) = (value a, value b)
value (Truth b) = b

describe :: (String, Shown) -> String
describe (Large x) = "large " ++ show x
describe (Labelled name x) = name ++ show x

counted :: (Eq n, Num n) => (n, Shown) -> String
counted (AfterZero x) = show x
counted _ = "later"

main :: IO ()
main = do
  mapM_ (putStrLn . describe) [Labelled "a" 'x', Labelled "lengthy" [True]]
  mapM_ (putStrLn . counted) [(0.0, Shown ()), (1.5, Shown ())]
  case Fold "abc" length () of Running state finish -> print (finish state)
  case Origin 2.5## of Origin d -> print (D# d)
  print (value (Both Zero (Both (Leaf 4) (Truth True))))

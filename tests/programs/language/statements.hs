-- Forms that regroup statements, and the literals and operators that need an extension.
{-# LANGUAGE ApplicativeDo, BlockArguments, HexFloatLiterals, LexicalNegation #-}
{-# LANGUAGE MonadComprehensions, NegativeLiterals, NumDecimals, PackageImports #-}
{-# LANGUAGE ParallelListComp, PostfixOperators, RecordWildCards, RecursiveDo #-}
import Control.Applicative (ZipList (..))
import "base" Data.IORef
import Data.Int (Int8)
import "containers" Data.Map (Map, fromList)

-- Records how its actions were combined.
data Plan a = Plan String a

instance Functor Plan where
  fmap f (Plan shape a) = Plan shape (f a)

instance Applicative Plan where
  pure = Plan ""
  Plan "" f <*> Plan b x = Plan b (f x)
  Plan a f <*> Plan b x = Plan ("(" ++ a ++ " | " ++ b ++ ")") (f x)

instance Monad Plan where
  Plan a x >>= f = case f x of
    Plan "" y -> Plan a y
    Plan b y -> Plan ("(" ++ a ++ "; " ++ b ++ ")") y

instance MonadFail Plan where
  fail _ = Plan "fail" undefined

step :: String -> Int -> Plan Int
step = Plan

plans :: [Plan Int]
plans =
  [ do { a <- step "a" 1; b <- step "b" 2; return (a + b) }
  , do { a <- step "a" 1; b <- step "b" a; c <- step "c" 3; d <- step "d" c; pure $ b + d }
  , do { a <- step "a" 1; b <- step "b" 2; c <- step "c" (a + b); d <- step "d" a; step "e" (c * d) }
  , do { a <- step "a" 1; let { n = a + 1 }; step "b" 0; c <- step "c" 5; return (n + c) }
  , do { (a, b) <- Plan "a" (1, 2); c <- step "c" 3; d <- step "d" 4; return (a + b + c + d) }
  , do { a <- step "a" 1; Just b <- Plan "b" (Just 2); return (a + b) }
  , do { a <- step "a" 1; let { k = 7 }; b <- step "b" k; c <- step "c" (a + b); return c }
  , do { a <- step "a" 1; a <- step "b" (a + 1); b <- step "c" 1; a <- step "d" (a + b); return a }
  ]

-- ZipList is no monad.
sums :: ZipList Int
sums = do
  x <- ZipList [1, 2, 3]
  y <- ZipList [10, 20]
  pure (x + y)

data Node = Node {label :: Char, next :: IORef Node}

walk :: Int -> Node -> IO String
walk 0 _ = return ""
walk n Node {..} = (label :) <$> (walk (n - 1) =<< readIORef next)

-- The print would loop if it were inside the first knot.
segments :: IO [Int]
segments = mdo
  ones <- return (1 : twos)
  twos <- return (2 : ones)
  print (take 3 ones)
  let same x = x
  ~Node {..} <- Node 'n' <$> newIORef (Node label next)
  putStrLn (same [label])
  return (same (take 4 twos))

(!) :: Int -> Int
(!) n = product [1 .. n]

main :: IO ()
main = do
  mapM_ (\(Plan shape n) -> putStrLn (shape ++ " = " ++ show n)) plans
  print (getZipList sums)
  rec a <- Node 'a' <$> newIORef b
      b <- Node 'b' <$> newIORef c
      let c = Node 'c' (next b)
  putStrLn =<< walk 6 a
  print =<< segments
  print (fromList [(k, v + w) | k <- "abc", k /= 'b' | v <- [1 ..], let w = v * 10 | _ <- [(), (), ()]] :: Map Char Int)
  print [x + y | x <- Just 1, y <- Just 2, x < y]
  print [(x, y) | x <- Just 'x' | y <- Just 'y']
  print (5 !)
  print (0x1.8p1 :: Double, 0xF.Fp-4 :: Double, 0x10 :: Int, 1.5e3 :: Int, 2.50 :: Double)
  print (-128 :: Int8, abs -1, -1 `mod` 3, -0.0 :: Double, let n = 4 in (abs -n, (- 1) n))
  print do do { succ } do 1

-- A value has one type in one branch and another in the next, which the optimiser must not confuse.
{-# LANGUAGE GADTs, TypeFamilies, BangPatterns #-}
import Data.Typeable
import System.Environment

data Ty a where
  I :: Ty Int
  B :: Ty Bool
  D :: Ty Double
  P :: Ty a -> Ty b -> Ty (a, b)
  F :: Ty (Int -> Int)
size :: Ty a -> a -> Int
size I x = x + 1
size B b = if b then 1 else 0
size D d = truncate d
size (P a b) (x, y) = size a x + size b y
size F f = f 3
{-# NOINLINE size #-}
data Two a where { L :: Two Int; R :: Two Double }
num :: Two a -> a -> Int -> a
num L x 0 = x + 1
num R x 0 = x * 2
num t !x n = num t x (n - 1)
data Half a where { H :: Half Int; O :: Half a }
half :: Half a -> a -> Int -> Int
half H x 0 = x + 1
half O !_ 0 = 7
half t !x n = half t x (n - 1)
pick :: Half a -> a -> Int -> a
pick H x 0 = x + 1
pick O !x 0 = x
pick t !x n = pick t x (n - 1)
small :: Ty a -> a -> Int
small I x = x + 1
small B b = if b then 1 else 0
small F f = f 3
small D d = truncate (d + 1)
small (P _ _) (_, _) = 2
{-# INLINE small #-}
def :: Ty a -> a
def I = 4
def B = True
def D = 2.5
def (P a b) = (def a, def b)
def F = (+ 1)
opaque :: a -> a
opaque x = x
{-# NOINLINE opaque #-}
main = do
  n <- length <$> getArgs
  print (size I n, size B True, size D 2.5, size (P I (P B F)) (n, (False, (+ n))))
  print (num L n (n+5), num R 1.5 (n+5))
  print (half H n (n+5), half O "x" (n+5), half O (2.5::Double) (n+4), half O not (n+3), half O (1,2) 3)
  print (pick H n (n+5), pick O "x" (n+5), pick O (2.5::Double) (n+4), pick O not (n+3) True)
  print (small (opaque I) 3, small (opaque B) True, small (opaque F) (+ n), small (opaque D) 2.5, small (opaque (P I I)) (1, 2))
  print (def (opaque (P I (P B D))), def (opaque F) 2, def I + 1)
  print (bump n (n + 3), bump "x" (n + 3), bump (2.5 :: Double) (n + 3))
  print (nested H (n, n) 3, nested O ("x", n) 3, inner H (n + 4) 2, inner O not 2)
  print (aged Years (Age n) 3, aged Unknown "x" 3)
newtype Age = Age Int
data Unit a where { Years :: Unit Age; Unknown :: Unit a }
aged :: Unit a -> a -> Int -> Int
aged Years (Age years) 0 = years + 1
aged Unknown !_ 0 = 0
aged t x k = aged t x (k - 1)
bump :: Typeable a => a -> Int -> Int
bump !x 0 = maybe 0 (+ 1) (cast x)
bump x k = bump x (k - 1)
{-# NOINLINE bump #-}
nested :: Half a -> (a, Int) -> Int -> Int
nested H (x, y) 0 = x + y
nested O (!_, y) 0 = y
nested t pair k = nested t pair (k - 1)
inner :: Half a -> a -> Int -> Int
inner H 4 0 = 1
inner _ !_ 0 = 2
inner t x k = inner t x (k - 1)

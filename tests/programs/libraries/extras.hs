{-# LANGUAGE KindSignatures #-}
-- Lazy ST, Natural, and some small modules.
import Control.Exception
import Control.Monad.ST.Lazy
import qualified Control.Monad.ST as Strict
import Data.Containers.ListUtils
import Data.Kind (Type)
import Data.STRef.Lazy
import Data.Semigroup
import Data.Unique
import GHC.Stack (HasCallStack)
import Numeric.Natural
import Text.Printf
import Text.Read (readMaybe)

newtype Boxed (f :: Type -> Type) = Boxed (f Int)

unbox :: HasCallStack => Boxed Maybe -> Int
unbox (Boxed x) = maybe (error "empty") id x

doublings :: STRef s Int -> ST s [Int]
doublings ref = do
  n <- readSTRef ref
  modifySTRef ref (* 2)
  (n :) <$> doublings ref

main :: IO ()
main = do
  print (take 6 (runST (newSTRef 1 >>= doublings)), runST (undefined >> return 'x'))
  print (Strict.runST (do
    ref <- lazyToStrictST (newSTRef 'a')
    lazyToStrictST (writeSTRef ref 'b')
    lazyToStrictST (readSTRef ref)))
  print (divMod (2 ^ 70) (9 :: Natural), [4, 2 ..] :: [Natural], readMaybe "-1" :: Maybe Natural)
  try (evaluate (1 - 2 :: Natural)) >>= either (\e -> print (e :: ArithException)) (printf "%d\n")
  print (take 3 (nubOrd (cycle "abac")), nubIntOn (`mod` 3) [1 .. 9], unbox (Boxed (Just 1)))
  print (appEndo (diff "a") "b", WrapMonoid "a" <> mempty, stimesIdempotentMonoid (0 :: Int) "a")
  (<) <$> newUnique <*> newUnique >>= print

{-# LANGUAGE ExistentialQuantification, MagicHash, RankNTypes, RecordWildCards #-}
{-# LANGUAGE ScopedTypeVariables, UnboxedTuples #-}

-- Values that carry dictionaries or take them, and values that are not pointers.
import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef
import GHC.Exts

data Machine = forall s. (Show s, Ord s) => Machine {label :: String, state :: s, step :: s -> s}

advance :: Machine -> String
advance Machine {..} = label ++ show (step state) ++ show (step state == state)

data Printer = Printer {width :: Int, render :: forall a. Show a => a -> String}

both :: (forall a. Show a => a -> String) -> String
both f = f 'a' ++ f [True]

tagged :: Int -> forall a. Show a => a -> String
tagged 0 _ = "none"
tagged n a = show n ++ show a

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get set f s = set s <$> f (get s)

first :: Lens (a, b) a
first = lens fst (\(_, b) a -> (a, b))

view :: Lens s a -> s -> a
view l = getConst . l Const

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)

divide :: Int# -> Int# -> (# Int#, Double# #)
divide _ 0# = error "divide by zero"
divide a b = let q = quotInt# a b in (# q, int2Double# a /## int2Double# b #)

main :: IO ()
main = do
  let machines = [Machine "count" (1 :: Int) (+ 1), Machine "still" "s" id]
  mapM_ (putStrLn . advance) (machines ++ [m {label = "new"} | m <- machines])
  Machine _ s _ <- return (head machines)
  print s
  let printer = Printer {width = 2, render = show}
      padded = printer {render = \a -> replicate (width printer) '.' ++ render printer a}
  putStrLn (both (render padded) ++ (both $ tagged 1) ++ tagged 0 () ++ (2 `tagged`) 'b')
  putStrLn ((\(f :: forall a. [a] -> a) -> f "x" : show (f [True])) head)
  print (view (first . first) (over (first . first) succ (('a', ()), ())))
  print $ runST $ do
    total <- newSTRef 0
    mapM_ (\n -> modifySTRef total (+ n)) [1 .. 10]
    readSTRef total
  case divide 7# 2# of (# q, r #) -> print (I# q, D# r)

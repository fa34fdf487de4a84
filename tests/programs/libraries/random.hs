-- Seeded generators give GHC's numbers.
import Data.Int
import Data.Word
import System.Random

-- | A generator that defines only the oldest methods.
newtype Counter = Counter Int

instance RandomGen Counter where
  next (Counter n) = (n `mod` 1000, Counter (n * 7 + 3))
  genRange _ = (0, 999)
  split (Counter n) = (Counter (n + 1), Counter (n + 2))

main :: IO ()
main = do
  let g = mkStdGen 42
      ranged bounds = take 5 (randomRs bounds g)
  print (g, split g, fst (next g))
  print (ranged (1, 6 :: Int), ranged (10, -10 :: Int), ranged (minBound, maxBound :: Int))
  print (ranged (0, 100 :: Integer), ranged (-10 ^ 30, 10 ^ 30 :: Integer))
  print (ranged ('a', 'z'), ranged (False, True))
  print (ranged (-1, 1 :: Double), ranged (0, 5 :: Float))
  print (ranged (3, 200 :: Word8), ranged (-100, 100 :: Int8), ranged (5, 70000 :: Word32))
  print (take 3 (randoms g) :: [Double], take 3 (randoms g) :: [(Int, Bool)])
  print (take 3 (randoms g) :: [Integer], take 3 (randoms g) :: [Char])
  print (fst (uniformR (1, 100 :: Int) g), fst (uniform g) :: Word16)
  print (all (\n -> n >= 1 && n <= 6) (take 50 (randomRs (1, 6 :: Int) (Counter 1))))
  setStdGen g
  rolls <- mapM (const (randomRIO (1, 1000 :: Int))) "abc"
  other <- newStdGen
  print (rolls, other)

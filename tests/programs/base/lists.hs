-- The results and the laziness of the list, array and container-class functions.
import Control.Applicative
import Control.Arrow
import Control.Exception
import Control.Monad
import Control.Monad.Fix
import Control.Monad.ST
import Data.Array
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor.Identity
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid
import Data.Ord
import Data.STRef
import Data.Semigroup (Max (..), sconcat, stimes)

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

digits :: [Int]
digits = [3, 1, 4, 1, 5, 9, 2, 6]

results :: IO ()
results = do
  print (permutations "abcd", subsequences "abc", transpose ["abc", "d", "ef"])
  print (sort digits, sortOn Down digits, sortBy (comparing (`mod` 3)) digits, insert 4 [1, 5 :: Int])
  print (nub digits, digits \\ [1, 9], union digits [7, 7, 1], intersect digits [1, 2], nubBy (<) digits)
  print (groupBy (<) digits, inits "ab", tails "ab", partition even digits, dropWhileEnd even digits)
  print (scanl (-) 0 digits, scanr (-) 0 digits, scanl1 max digits, scanr1 (+) digits, foldr1 (-) digits)
  print (mapAccumL (\s x -> (s + x, s)) 0 digits, mapAccumR (\s x -> (s + x, s)) 0 digits)
  print (maximumBy (compare `on` even) digits, minimumBy (compare `on` even) digits, elemIndices 1 digits)
  print [f "ab" s | f <- [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf], s <- ["abc", "cab", "acb", "b"]]
  print (lines "a\n\nb\n", words " a\tb\n", unwords ["a", "b"], intercalate ", " ["a", "b"], splitAt 9 "ab")
  print (zip4 digits "ab" digits digits, unzip3 [(1 :: Int, 'a', True)], genericLength digits :: Integer)
  mapM_ attempt [head [], last [], maximum [], foldl1 (+) [], digits !! 8, digits !! (-1), minimum Nothing]

laziness :: IO ()
laziness = do
  print (take 0 undefined :: String, take 2 ('a' : 'b' : undefined), zip "" undefined :: [(Char, ())])
  print (take 3 (fst (span (> 0) [1 :: Int ..])), take 2 (fst (partition odd [1 :: Int ..])))
  print (map (take 3) (take 4 (permutations [1 :: Int ..])), take 4 (subsequences [1 :: Int ..]))
  print (take 3 (head (lines (cycle "ab"))), take 1 (intersperse ',' ('a' : undefined)))
  print (take 1 (inits undefined) :: [String], head (scanl (+) 0 undefined) :: Int, length [undefined, undefined])
  print (take 3 (fst (unzip (zip [1 :: Int ..] (repeat ())))), take 3 (snd (mapAccumL (\s x -> (x, s)) 0 [1 :: Int ..])))
  print (fmap (take 3) (mfix (\xs -> Just (1 : xs))) :: Maybe [Int], take 4 (fix (scanl (+) 1 . (0 :))) :: [Int])

arrays :: IO ()
arrays = do
  let fibs = listArray (0, 50) [if i < 2 then toInteger i else fibs ! (i - 1) + fibs ! (i - 2) | i <- [0 .. 50 :: Int]]
      grid = array ((0, 'a'), (1, 'b')) (zip (range ((0, 'a'), (1 :: Int, 'b'))) digits)
      counts = accumArray (+) 0 (1, 4) [(d `mod` 4 + 1, 1) | d <- digits] :: Array Int Int
  print (fibs ! 50, grid, Just (fmap negate counts // [(2, 7)]), sum counts, ixmap (1, 2) (+ 1) counts)
  print (read (show counts) == counts, index ((0, 0, 0), (1, 2, 3)) (1 :: Int, 1 :: Int, 1 :: Int), rangeSize ('b', 'a'))
  mapM_ attempt [grid ! (2, 'a'), listArray (0, 1 :: Int) [1] ! 1, listArray ('a', 'b') digits ! 'c']
  print (runST (newSTRef 0 >>= \total -> forM_ digits (modifySTRef' total . (+)) >> readSTRef total))

classes :: IO ()
classes = do
  print (foldMap (\d -> (Sum d, Any (d > 8), First (Just d), Dual [d])) digits, appEndo (foldMap (Endo . (-)) digits) 0)
  print (sconcat (Max 1 :| [Max (3 :: Int)]), stimes (3 :: Int) "ab", NonEmpty.group "aab", Identity (Down 'x'))
  print (traverse (\d -> guard (d > 0) >> Just d) digits, replicateM 2 "ab", filterM (const [True, False]) "ab")
  print (foldM (\a d -> if d < 9 then Right (a + d) else Left a) 0 digits, asum [Nothing, Just 'a'], foldr' (:) [] (Just 'b'))
  print ((,) <$> ZipList digits <*> ZipList "ab", (negate &&& show >>> first abs) (3 :: Int), partitionEithers [Left 'a', Right True])

main :: IO ()
main = results >> laziness >> arrays >> classes

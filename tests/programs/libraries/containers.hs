-- Maps and sets: seeded keys through every family of operations, strictness, and printed forms.
import Control.Exception
import qualified Data.IntMap as IntMap
import qualified Data.IntMap.Strict as StrictIntMap
import qualified Data.IntSet as IntSet
import Data.List (foldl')
import qualified Data.Map as Map
import qualified Data.Map.Strict as StrictMap
import qualified Data.Set as Set
import Data.Tree

keysFrom :: Int -> [Int]
keysFrom seed = take (seed * 7 `mod` 90) (map spread (tail (iterate step seed)))
  where
    step n = (n * 1103515245 + 12345) `mod` 2147483648
    spread n
      | n `mod` 41 == 0 = if odd n then minBound else maxBound
      | otherwise = n `div` 64 `mod` 300 - 150

entriesFrom :: Int -> [(Int, Int)]
entriesFrom seed = zip (keysFrom seed) [1 ..]

-- | Prints a checksum for each operation, over many pairs of inputs.
summarise :: String -> (Int -> Int -> [String]) -> IO ()
summarise name results = putStrLn (name ++ " " ++ show (foldl' add (repeat 0) rounds))
  where
    rounds = [results seed (seed * 5 `mod` 23 - 11) | seed <- [0 .. 40]]
    add totals texts = let sums = zipWith checksum totals texts in sum sums `seq` sums
    checksum = foldl' (\total c -> (total * 31 + fromEnum c) `mod` 9973)

halve :: Int -> Maybe Int
halve n = if even n then Just (n `div` 2) else Nothing

maps :: Int -> Int -> [String]
maps seed k =
  map (\m -> show (Map.valid m, m))
    [ a, b, Map.insert k 0 a, Map.delete k a, Map.alter (maybe (Just 0) halve) k a, Map.adjust negate k b
    , Map.union a b, Map.unionWith (-) a b, a Map.\\ b, Map.intersectionWith (-) a b
    , Map.differenceWith (\x y -> halve (x + y)) a b, Map.mapMaybe halve a, Map.filter odd b
    , Map.mapKeysWith (-) (`div` 9) a, Map.take k a, Map.drop k a, Map.deleteMin a, Map.updateMax halve b
    , Map.fromAscListWith (-) [(key `div` 9, x) | (key, x) <- Map.toList a]
    , Map.fromDescList (Map.toDescList b), Map.withoutKeys a (Map.keysSet b), foldr Map.delete a (keysFrom 9)
    , StrictMap.unionsWith (-) [a, b, a], StrictMap.insertWith (-) k 3 a, StrictMap.map succ a ]
  ++ [ show (Map.splitLookup k a), show (Map.partition even a), show (Map.maxViewWithKey a)
     , show [f k a | f <- [Map.lookupLT, Map.lookupLE, Map.lookupGT, Map.lookupGE]]
     , show (Map.lookupIndex k a, Map.spanAntitone (< k) b, Map.updateLookupWithKey (const halve) k a)
     , show (Map.mapAccumRWithKey (\s key x -> (s + x, s - key)) 0 a, Map.foldl' (-) 0 a, Map.foldr' (-) 0 a)
     , show (Map.disjoint a b, Map.isProperSubmapOf (Map.filter odd a) a, compare a b, traverse halve (fmap (* 2) a)) ]
  where
    a = Map.fromList (entriesFrom seed)
    b = StrictMap.fromListWith (-) (entriesFrom (seed + 3))

intMaps :: Int -> Int -> [String]
intMaps seed k =
  map (\m -> show (m == IntMap.fromList (IntMap.toDescList m), m))
    [ a, b, IntMap.insert k 0 a, IntMap.delete k a, IntMap.alter (maybe (Just 0) halve) k a
    , IntMap.union a b, IntMap.unionWith (-) a b, a IntMap.\\ b, IntMap.intersectionWith (-) a b
    , IntMap.mapMaybe halve a, IntMap.mapKeysWith (-) (`div` 9) a, IntMap.deleteMax a
    , IntMap.fromAscListWith (-) [(key `div` 9, x) | (key, x) <- IntMap.toList a]
    , IntMap.restrictKeys a (IntMap.keysSet b), fst (IntMap.split k a), snd (IntMap.split k b)
    , StrictIntMap.insertWith (-) k 3 a, StrictIntMap.fromSet negate (IntMap.keysSet a) ]
  ++ [ show (IntMap.splitLookup k a), show (IntMap.partition even a), show (IntMap.minViewWithKey a)
     , show [f k a | f <- [IntMap.lookupLT, IntMap.lookupLE, IntMap.lookupGT, IntMap.lookupGE]]
     , show (IntMap.size a, IntMap.updateLookupWithKey (const halve) k a, IntMap.foldl' (-) 0 a)
     , show (IntMap.disjoint a b, IntMap.isSubmapOf (IntMap.filter odd a) a, compare a b) ]
  where
    a = IntMap.fromList (entriesFrom seed)
    b = StrictIntMap.fromListWith (-) (entriesFrom (seed + 3))

sets :: Int -> Int -> [String]
sets seed k =
  [ show (a, Set.union a b, a Set.\\ b, Set.intersection a b, Set.map (`mod` 7) a)
  , show (Set.splitMember k a, Set.lookupGE k a, Set.minView a, Set.partition odd b, sum a)
  , show (Set.powerSet (Set.take 3 a), Set.cartesianProduct (Set.take 2 a) (Set.take 2 b))
  , show (c, IntSet.union c d, c IntSet.\\ d, IntSet.intersection c d, IntSet.map (`mod` 7) c)
  , show (IntSet.splitMember k c, IntSet.maxView c, IntSet.minView d, IntSet.partition odd d)
  , show [f k c | f <- [IntSet.lookupLT, IntSet.lookupLE, IntSet.lookupGT, IntSet.lookupGE]]
  , show (IntSet.size c, IntSet.toDescList c, IntSet.foldl' (-) 0 c, IntSet.isSubsetOf (IntSet.delete k c) c) ]
  where
    (a, b) = (Set.fromList (keysFrom seed), Set.fromList (keysFrom (seed + 3)))
    (c, d) = (IntSet.fromList (keysFrom seed), IntSet.fromList (keysFrom (seed + 3)))

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  summarise "Map" maps
  summarise "IntMap" intMaps
  summarise "sets" sets
  print (and [Map.valid (Map.fromDistinctAscList (zip [1 .. n] [n ..])) | n <- [0 .. 70 :: Int]])
  let one = Map.singleton 'a' ()
      forced = error "forced"
  mapM_ (attempt . Map.size)
    [ Map.insert 'b' forced one, StrictMap.insert 'b' forced one, Map.map (const forced) one
    , StrictMap.map (const forced) one, Map.unionWith forced one one, StrictMap.unionWith forced one one
    , StrictMap.insertWith (\_ old -> old) 'a' forced one, StrictMap.fromList [('a', forced)] ]
  attempt (one Map.! 'z')
  attempt (IntMap.singleton 1 () IntMap.! 2)
  attempt (Set.findMin (Set.empty :: Set.Set ()))
  print (Just one, read "fromList [(2,'b'),(-1,'a')]" :: IntMap.IntMap Char)
  let tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) (1 :: Int)
  putStr (drawTree (fmap show tree))
  print (flatten tree, levels tree, foldTree (\x below -> x + product below) tree, head (subForest tree))
  unfoldTreeM_BF (\n -> putStr (show n) >> return (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) 1
    >>= print . (== tree)

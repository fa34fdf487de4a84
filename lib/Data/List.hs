{-# LANGUAGE BangPatterns #-}

module Data.List
  ( -- * Basics
    (++), head, last, tail, init, uncons, singleton, null, length
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations

    -- * Folds, scans and unfolds
  , foldl, foldl', foldl1, foldl1', foldr, foldr1
  , concat, concatMap, and, or, any, all, sum, product, maximum, minimum, maximumBy, minimumBy
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr

    -- * Sublists
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf

    -- * Searching
  , elem, notElem, lookup, find, filter, partition
  , (!!), elemIndex, elemIndices, findIndex, findIndices

    -- * Zips
  , zip, zip3, zip4, zip5, zip6, zip7, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7
  , unzip, unzip3, unzip4, unzip5, unzip6, unzip7

    -- * Text, sets and order
  , lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy

    -- * Any integral count
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Maybe (listToMaybe)
import Data.Traversable (mapAccumL, mapAccumR)
import Kerr.Lex (stripPrefix)
import Kerr.List (foldl1')
import Kerr.List.Build (build)
import Kerr.List.Sort
import Kerr.List.Zip

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : foldr (\x rest -> separator : x : rest) [] others

intercalate :: [a] -> [[a]] -> [a]
intercalate separator lists = concat (intersperse separator lists)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) =
  (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

-- | In binary counting order, with the first element as the lowest bit.
subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : concatMap (\chosen -> [chosen, x : chosen]) (nonEmpty xs)

-- | Those that move only the first n elements come before any that moves the next, so the list
-- may be infinite. Stage n puts that element before each one of each order of the earlier ones.
permutations :: [a] -> [[a]]
permutations list = list : stages [] list
  where
    stages _ [] = []
    stages earlier (x : later) =
      foldr (placements x later id) (stages (x : earlier) later) (permutations earlier)
    placements _ _ _ [] rest = rest
    placements x later front back@(y : ys) rest =
      front (x : back ++ later) : placements x later (front . (y :)) ys rest

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f = go
  where
    go !total list = total : case list of
      [] -> []
      x : xs -> go (f total x) xs
{-# INLINE scanl' #-}

iterate' :: (a -> a) -> a -> [a]
iterate' f first = build (\cons _ -> let go x = let !next = f x in cons x (go next) in go first)
{-# INLINE iterate' #-}

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step start = build (\cons nil ->
  let go seed = case step seed of
        Just (x, next) -> cons x (go next)
        Nothing -> nil
   in go start)
{-# INLINE unfoldr #-}

-- Sublists

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd skip = foldr (\x rest -> if skip x && null rest then [] else x : rest) []

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy same = go
  where
    go [] = []
    go (x : xs) = let (run, rest) = span (same x) xs in (x : run) : go rest

inits, tails :: [a] -> [[a]]
inits list = [] : zipWith (\_ count -> take count list) list [1 ..]
tails list = build (\cons nil ->
  let go xs = cons xs (case xs of { [] -> nil; _ : rest -> go rest }) in go list)
{-# INLINE tails #-}

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf suffix list = measure suffix list
  where
    -- Runs one cursor ahead of the other by the length of the suffix.
    measure [] ahead = suffix == slide ahead list
    measure _ [] = False
    measure (_ : xs) (_ : ahead) = measure xs ahead
    slide (_ : ahead) (_ : behind) = slide ahead behind
    slide _ behind = behind
isInfixOf part list = any (isPrefixOf part) (tails list)
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

-- Searching

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition test xs = foldr place ([], []) xs
  where
    place x ~(passed, failed) = if test x then (x : passed, failed) else (passed, x : failed)
{-# INLINE partition #-}

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test xs = listToMaybe (findIndices test xs)
{-# INLINE findIndex #-}

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test xs = [i | (i, x) <- zip [0 ..] xs, test x]
{-# INLINE findIndices #-}

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go seen (x : xs)
      | any (\earlier -> same earlier x) seen = go seen xs
      | otherwise = x : go (x : seen) xs
{-# INLINE nubBy #-}

delete :: Eq a => a -> [a] -> [a]
delete x xs = deleteBy (==) x xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy same x list = go list
  where
    go [] = []
    go (y : ys) = if same x y then ys else y : go ys
{-# INLINE deleteBy #-}

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ ys = foldl (flip delete) xs ys
union xs ys = xs ++ (nub ys \\ xs)
intersect xs ys = intersectBy (==) xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same xs ys = foldl (flip (deleteBy same)) xs ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

-- Any integral count

genericLength :: Num n => [a] -> n
genericLength xs = foldr (\_ rest -> 1 + rest) 0 xs

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake n list
  | n > 0, x : xs <- list = x : genericTake (n - 1) xs
  | otherwise = []
genericDrop n list
  | n > 0, _ : xs <- list = genericDrop (n - 1) xs
  | otherwise = list

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n list
  | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], list)

genericIndex :: Integral n => [a] -> n -> a
genericIndex list n
  | n < 0 = errorWithoutStackTrace "List.genericIndex: negative argument."
  | x : _ <- genericDrop n list = x
  | otherwise = errorWithoutStackTrace "List.genericIndex: index too large."

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n x = genericTake n (repeat x)

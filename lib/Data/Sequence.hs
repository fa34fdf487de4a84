{-# LANGUAGE DeriveTraversable, PatternSynonyms, ViewPatterns, TypeFamilies, NoMonoLocalBinds #-}

-- | Finite sequences: constant time at both ends, and logarithmic time to index, split or join.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl
  , null, length, ViewL (..), viewl, ViewR (..), viewr
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR
  , findIndexL, findIndicesL, findIndexR, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex
  , reverse, intersperse, zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import Control.Applicative (Alternative)
import qualified Control.Applicative as Applicative
import Control.Monad (MonadPlus)
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Array (Array, Ix, elems)
import Data.Foldable (foldl', toList)
import Data.Functor.Classes
import qualified Data.List as List
import Data.Map.Printed
import Data.Maybe (fromMaybe, listToMaybe)
import Data.Sequence.Tree
import Data.String (IsString (..))
import qualified GHC.IsList as Exts
import Kerr.Generics (Generic, Generic1)
import Kerr.Monoid (Semigroup (..))
import Kerr.NFData (NFData (..))
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt
  , take, unzip, zip, zip3, zipWith, zipWith3 )

infixr 5 <|, :<, :<|
infixl 5 |>, :>, :|>

pattern Empty :: Seq a
pattern Empty <- (null -> True) where
  Empty = empty

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs) where
  x :<| xs = x <| xs

pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x) where
  xs :|> x = xs |> x

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

instance Eq a => Eq (Seq a) where
  xs == ys = size xs == size ys && toList xs == toList ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Seq a) where
  showsPrec context = showsFromList context . toList

instance Read a => Read (Seq a) where
  readsPrec = readsFromList fromList

instance Eq1 Seq where
  liftEq same xs ys = size xs == size ys && liftEq same (toList xs) (toList ys)

instance Ord1 Seq where
  liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Seq where
  liftShowsPrec _ list context = showsFromListWith list context . toList

instance Read1 Seq where
  liftReadsPrec _ list = readsFromListWith list fromList

instance MonadZip Seq where
  mzipWith = zipWith
  munzip = unzip

instance MonadFix Seq where
  mfix f = fromFunction (size (f unknown)) (\i -> fix (\x -> f x `index` i))
    where
      unknown = errorWithoutStackTrace "mfix for Data.Sequence.Seq applied to strict function."

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes times xs = cycleTaking (max 0 (fromIntegral times) * size xs) xs

instance Monoid (Seq a) where
  mempty = Nil

instance Applicative Seq where
  pure = singleton
  functions <*> xs = functions >>= \f -> fmap f xs

instance Monad Seq where
  xs >>= next = foldl' (\done x -> done >< next x) Nil xs

instance MonadFail Seq where
  fail _ = Nil

instance Alternative Seq where
  empty = Nil
  (<|>) = (><)

instance MonadPlus Seq

instance NFData a => NFData (Seq a) where
  rnf = rnf . toList

-- Building

empty :: Seq a
empty = Nil

singleton :: a -> Seq a
singleton x = Single (Leaf x)

(<|) :: a -> Seq a -> Seq a
x <| xs = pushFront (Leaf x) xs

(|>) :: Seq a -> a -> Seq a
xs |> x = pushBack xs (Leaf x)

fromList :: [a] -> Seq a
fromList = foldl' (|>) Nil

fromArray :: Ix i => Array i a -> Seq a
fromArray = fromList . elems

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = tabulate f (count "fromFunction" n)

count :: String -> Int -> Int
count function n
  | n < 0 = errorWithoutStackTrace ("Data.Sequence." ++ function ++ ": negative length " ++ show n)
  | otherwise = n

replicate :: Int -> a -> Seq a
replicate n x = cycleTaking (count "replicate" n) (singleton x)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = sequenceA (replicate n action)
replicateM = replicateA

-- | The halves of each doubling are shared, so the time is logarithmic.
cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n xs
  | n <= size xs = take n xs
  | null xs = errorWithoutStackTrace "Data.Sequence.cycleTaking: empty sequence"
  | n - size xs <= size xs = xs >< take (n - size xs) xs
  | otherwise = cycleTaking n (xs >< xs)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f = fromList . List.take (count "iterateN" n) . iterate f

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step = fromList . List.unfoldr step

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step = go Nil
  where
    go !done seed = maybe done (\(next, x) -> go (x <| done) next) (step seed)

-- The ends

null :: Seq a -> Bool
null xs = size xs == 0

length :: Seq a -> Int
length = size

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

viewl :: Seq a -> ViewL a
viewl xs = case popFront xs of
  Just (Leaf x, rest) -> x :< rest
  _ -> EmptyL

viewr :: Seq a -> ViewR a
viewr xs = case popBack xs of
  Just (Leaf x, rest) -> rest :> x
  _ -> EmptyR

-- Positions

has :: Seq a -> Int -> Bool
has xs i = 0 <= i && i < size xs

lookup :: Int -> Seq a -> Maybe a
lookup i xs = if xs `has` i then elementAt i xs else Nothing

(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

index :: Seq a -> Int -> a
index xs i = fromMaybe (errorWithoutStackTrace message) (lookup i xs)
  where
    message = "index out of bounds in call to: Data.Sequence.index " ++ show i

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i xs = if xs `has` i then replaceAt (\x -> Leaf (f x)) i xs else xs
adjust' f i xs = if xs `has` i then replaceAt (\x -> Leaf $! f x) i xs else xs

update :: Int -> a -> Seq a -> Seq a
update i new xs = if xs `has` i then replaceAt (\_ -> Leaf new) i xs else xs

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt i xs
  | i <= 0 = (Nil, xs)
  | i >= size xs = (xs, Nil)
  | otherwise = case splitAround i xs of (before, leaf, after) -> (before, pushFront leaf after)

take, drop, deleteAt :: Int -> Seq a -> Seq a
take i = fst . splitAt i
drop i = snd . splitAt i
deleteAt i xs
  | xs `has` i = case splitAround i xs of (before, _, after) -> before >< after
  | otherwise = xs

insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x xs = case splitAt i xs of (before, after) -> glue before [Leaf x] after

tails, inits :: Seq a -> Seq (Seq a)
tails xs = fromFunction (size xs + 1) (`drop` xs)
inits xs = fromFunction (size xs + 1) (`take` xs)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n = unfoldr chunk
  where
    chunk xs
      | null xs = Nothing
      | n <= 0 = errorWithoutStackTrace "Data.Sequence.chunksOf: the size must be positive"
      | otherwise = Just (splitAt n xs)

-- Searching

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL wanted = List.findIndices wanted . toList
findIndicesR wanted xs = [i | (i, x) <- List.zip [size xs - 1, size xs - 2 ..] backwards, wanted x]
  where
    backwards = List.unfoldr (\rest -> case viewr rest of
      EmptyR -> Nothing
      others :> x -> Just (x, others)) xs

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL wanted = listToMaybe . findIndicesL wanted
findIndexR wanted = listToMaybe . findIndicesR wanted

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)
elemIndicesR x = findIndicesR (x ==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)
elemIndexR x = findIndexR (x ==)

-- | Each gives first the part at the end that it starts from.
breakl, breakr, spanl, spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl stop xs = splitAt (fromMaybe (size xs) (findIndexL stop xs)) xs
breakr stop xs = case splitAt (maybe 0 (+ 1) (findIndexR stop xs)) xs of
  (before, after) -> (after, before)
spanl keep = breakl (not . keep)
spanr keep = breakr (not . keep)

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL keep = fst . spanl keep
takeWhileR keep = fst . spanr keep
dropWhileL skip = snd . spanl skip
dropWhileR skip = snd . spanr skip
filter keep = viaList (List.filter keep)

partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition keep = foldl' place (Nil, Nil)
  where
    place (!kept, !others) x = if keep x then (kept |> x, others) else (kept, others |> x)

-- Whole sequences

viaList :: ([a] -> [b]) -> Seq a -> Seq b
viaList f = fromList . f . toList

reverse :: Seq a -> Seq a
reverse = mirror

intersperse :: a -> Seq a -> Seq a
intersperse = viaList . List.intersperse

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f = viaList . List.scanl f

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f = viaList . List.scanr f

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f = viaList (List.scanl1 f) . nonEmpty "scanl1"
scanr1 f = viaList (List.scanr1 f) . nonEmpty "scanr1"

nonEmpty :: String -> Seq a -> Seq a
nonEmpty function xs
  | null xs = errorWithoutStackTrace ("Data.Sequence." ++ function ++ ": empty sequence")
  | otherwise = xs

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = viaList List.sort
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy = viaList . List.sortBy
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn = viaList . List.sortOn
unstableSortOn = sortOn

numbered :: Seq a -> [(Int, a)]
numbered = List.zip [0 ..] . toList

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = mapFrom f 0

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = foldMap (uncurry f) . numbered

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start = foldl (\total (i, x) -> f total i x) start . numbered

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end = foldr (uncurry f) end . numbered

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs = viaList (List.zipWith f (toList xs))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f xs ys = zipWith ($) (zipWith f xs ys)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f xs ys zs = zipWith ($) (zipWith3 f xs ys zs)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f = unzip . fmap f

instance Exts.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

deriving instance Generic (ViewL a)
deriving instance Generic (ViewR a)
deriving instance Generic1 ViewL
deriving instance Generic1 ViewR

{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns #-}

-- | The Prelude's list functions; see Note [Fusion]. One whose plain name belongs to Foldable
-- ends in List here.
module Kerr.List where

import Kerr.Char
import Kerr.Classes
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Types

infixl 9 !!

emptyListError :: Addr# -> a
emptyListError function = error ("Prelude." ++ unpackString function ++ ": empty list")
{-# NOINLINE emptyListError #-}

-- Taking a list apart

head, last :: [a] -> a
head (x : _) = x
head [] = emptyListError "head"#
last [] = emptyListError "last"#
last (first : others) = go first others
  where
    go x [] = x
    go _ (y : ys) = go y ys

tail, init :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyListError "tail"#
init [] = emptyListError "init"#
init (first : others) = go first others
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

nullList :: [a] -> Bool
nullList [] = True
nullList _ = False

(!!) :: [a] -> Int -> a
list !! index
  | index < 0 = failWith "Prelude.!!: negative index"#
  | otherwise = go list index
  where
    go :: [a] -> Int -> a
    go [] !_ = failWith "Prelude.!!: index too large"#
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

-- Folds

-- | The strict fold finishes each step before it looks at the next cell. Otherwise, in
-- sum (map length (lines text)), finding the next line would keep all of this one.
foldlList, foldlList' :: (b -> a -> b) -> b -> [a] -> b
foldlList f start xs = foldrList (\x next -> oneShot (\total -> next (f total x))) id xs start
{-# INLINE foldlList #-}
foldlList' f start xs =
  foldrList (\x next -> oneShot (\total -> total `seq` (next $! f total x))) id xs start
{-# INLINE foldlList' #-}

foldl1List, foldl1', foldr1List :: (a -> a -> a) -> [a] -> a
foldl1List f (x : xs) = foldlList f x xs
foldl1List _ [] = emptyListError "foldl1"#
{-# INLINE foldl1List #-}
foldl1' f (x : xs) = foldlList' f x xs
foldl1' _ [] = emptyListError "foldl1'"#
{-# INLINE foldl1' #-}
foldr1List f = go
  where
    go [x] = x
    go (x : xs) = f x (go xs)
    go [] = emptyListError "foldr1"#
{-# INLINE foldr1List #-}

lengthList :: [a] -> Int
lengthList xs = foldlList' (\n _ -> n + 1) 0 xs
{-# INLINE lengthList #-}

sumList, productList :: Num a => [a] -> a
sumList xs = foldlList' (+) 0 xs
{-# INLINE sumList #-}
productList xs = foldlList' (*) 1 xs
{-# INLINE productList #-}

maximumList, minimumList :: Ord a => [a] -> a
maximumList (x : xs) = foldlList' max x xs
maximumList [] = emptyListError "maximum"#
minimumList (x : xs) = foldlList' min x xs
minimumList [] = emptyListError "minimum"#

elemList :: Eq a => a -> [a] -> Bool
elemList wanted xs = foldrList (\x rest -> wanted == x || rest) False xs
{-# INLINE elemList #-}

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup wanted = go
  where
    go [] = Nothing
    go ((key, value) : rest) = if wanted == key then Just value else go rest

reverse :: [a] -> [a]
reverse xs = reverseOnto xs []

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

-- Scans

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f = go
  where
    go total list = total : case list of
      [] -> []
      x : xs -> go (f total x) xs
{-# INLINE scanl #-}

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr f end = go
  where
    go [] = [end]
    go (x : xs) = let rest = go xs in f x (head rest) : rest

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 f (x : xs) = scanl f x xs
scanl1 _ [] = []
scanr1 f = go
  where
    go [] = []
    go [x] = [x]
    go (x : xs) = let rest = go xs in f x (head rest) : rest

-- Making lists

iterate :: (a -> a) -> a -> [a]
iterate f first = build (\cons _ -> let go x = cons x (go (f x)) in go first)
{-# INLINE iterate #-}

repeat :: a -> [a]
repeat x = build (\cons _ -> let xs = cons x xs in xs)
{-# INLINE repeat #-}

replicate :: Int -> a -> [a]
replicate count x = build (\cons nil ->
  let go n = if n <= 0 then nil else cons x (go (n - 1)) in go count)
{-# INLINE replicate #-}

cycle :: [a] -> [a]
cycle [] = emptyListError "cycle"#
cycle xs = let ring = xs ++ ring in ring

-- Sublists

filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
filter keep xs =
  build (\cons nil -> foldrList (\x rest -> if keep x then cons x rest else rest) nil xs)
{-# INLINE filter #-}
takeWhile keep xs =
  build (\cons nil -> foldrList (\x rest -> if keep x then cons x rest else nil) nil xs)
{-# INLINE takeWhile #-}
dropWhile skip = go
  where
    go [] = []
    go list@(x : xs) = if skip x then go xs else list
{-# INLINE dropWhile #-}

take, drop :: Int -> [a] -> [a]
take count xs = build (\cons nil ->
  let step x next = oneShot (\n -> n `seq` cons x (if n == 1 then nil else next (n - 1)))
   in if count <= 0 then nil else foldrList step (\n -> n `seq` nil) xs count)
{-# INLINE take #-}
drop n list
  | n <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      x : xs -> let (front, back) = splitAt (n - 1) xs in (x : front, back)

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep = go
  where
    go [] = ([], [])
    go list@(x : xs)
      | keep x = let (front, back) = go xs in (x : front, back)
      | otherwise = ([], list)
break stop = span (not . stop)

-- Zips

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f xs ys = build (\cons nil ->
  let step x next = oneShot (\others -> case others of
        [] -> nil
        y : rest -> cons (f x y) (next rest))
   in foldrList step (\_ -> nil) xs ys)
{-# INLINE zipWith #-}

zip :: [a] -> [b] -> [(a, b)]
zip xs ys = zipWith (\x y -> (x, y)) xs ys
{-# INLINE zip #-}

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f as bs cs = build (\cons nil ->
  let go (x : xs) (y : ys) (z : zs) = cons (f x y z) (go xs ys zs)
      go _ _ _ = nil
   in go as bs cs)
{-# INLINE zipWith3 #-}

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 xs ys zs = zipWith3 (\x y z -> (x, y, z)) xs ys zs
{-# INLINE zip3 #-}

unzip :: [(a, b)] -> ([a], [b])
unzip = foldrList (\(x, y) ~(xs, ys) -> (x : xs, y : ys)) ([], [])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 = foldrList (\(x, y, z) ~(xs, ys, zs) -> (x : xs, y : ys, z : zs)) ([], [], [])

-- Text

lines, words :: String -> [String]
lines [] = []
lines text = line : rest
  where
    -- One pair holds both, so that the rest does not keep the start of a long line alive.
    (line, rest) = case break (== '\n') text of
      (front, back) -> (front, case back of { [] -> []; _ : more -> lines more })
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (first : others) = first ++ go others
  where
    go [] = []
    go (word : rest) = ' ' : word ++ go rest

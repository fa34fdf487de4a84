{-# LANGUAGE NoImplicitPrelude, MagicHash, RankNTypes #-}

-- | The list functions that need no class, and that everything else is built from.
--
-- Note [Fusion]
-- The optimiser rewrites foldrList k z (build g) to g k z, and inlines both afterwards.
-- So a producer is written with build, a consumer with foldrList, and each is INLINE.
-- A left fold is a right fold that makes a function of the accumulator; oneShot lets the
-- optimiser turn that function into one more parameter of the loop.
module Kerr.List.Build where

import Kerr.Prim
import Kerr.Types

infixr 5 ++

foldrList :: (a -> b -> b) -> b -> [a] -> b
foldrList cons nil list = go list
  where
    go [] = nil
    go (x : xs) = cons x (go xs)

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

map :: (a -> b) -> [a] -> [b]
map f xs = build (\cons nil -> foldrList (\x rest -> cons (f x) rest) nil xs)
{-# INLINE map #-}

-- | Not a good producer, since build would copy the second list.
(++) :: [a] -> [a] -> [a]
xs ++ ys = appendWith (:) ys xs
{-# INLINE (++) #-}

-- | foldrList, for when the first argument is (:). The optimiser fuses it in the same way, and
-- makes nested appends associate to the right. Where nothing fuses, all uses share one loop.
appendWith :: (a -> [a] -> [a]) -> [a] -> [a] -> [a]
appendWith _ ys xs = append xs ys

append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys
{-# NOINLINE append #-}

-- | Keeps the rest of a long list expression in a thunk of its own.
laterItems :: [a] -> [a]
laterItems items = items
{-# NOINLINE laterItems #-}

-- | The characters of a string literal, or of any other C string that is never freed.
unpackString :: Addr# -> [Char]
unpackString text = unpackOnto text []
{-# INLINE unpackString #-}

-- | The optimiser turns an append to a literal into one call of this.
unpackOnto :: Addr# -> [Char] -> [Char]
unpackOnto text end = case byteAt# text of
  0# -> end
  _ -> case utf8Char# text of
    c -> case utf8Next# text of
      rest -> C# c : unpackOnto rest end
{-# NOINLINE unpackOnto #-}

-- | Matches a string against a literal pattern, without building the literal.
isLiteral :: String -> Addr# -> Bool
isLiteral [] text = isTrue# (byteAt# text ==# 0#)
isLiteral (x : xs) text = case byteAt# text of
  0# -> False
  _ -> case x of C# c -> isTrue# (ord# c ==# ord# (utf8Char# text)) && isLiteral xs (utf8Next# text)
{-# NOINLINE isLiteral #-}

eqString :: String -> String -> Bool
eqString [] [] = True
eqString (C# x : xs) (C# y : ys) = isTrue# (ord# x ==# ord# y) && eqString xs ys
eqString _ _ = False

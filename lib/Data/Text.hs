{-# LANGUAGE CPP, MagicHash, NoImplicitPrelude #-}

module Data.Text
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf
  , commonPrefixes, compareLength, concat, concatMap, cons, copy, count, drop, dropAround, dropEnd
  , dropWhile, dropWhileEnd, elem, empty, filter, find, findIndex, foldl, foldl', foldl1, foldl1'
  , foldr, foldr1, group, groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf
  , isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last, length, lines, map, mapAccumL
  , mapAccumR, maximum, minimum, null, pack, partition, replace, replicate, reverse, scanl, scanl1
  , scanr, scanr1, singleton, snoc, span, split, splitAt, splitOn, strip, stripEnd, stripPrefix
  , stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold
  , toLower, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unpack
  , unpackCString#, unsnoc, unwords, words, zip, zipWith
  ) where

import Data.Char (isAscii, isSpace)
import qualified Data.Char as Char
import qualified Data.List as List
import Data.Packed.Prelude
import Data.Text.Case
import Data.Text.Type
import Kerr.List.Build (unpackString)
import Kerr.Prim (Addr#)

#define COUNT Int
#include "Text/Common.inc"

extent :: Text -> Int
extent = units

splitAtExtent :: Int -> Text -> (Text, Text)
splitAtExtent = cutAt

unpackCString# :: Addr# -> Text
unpackCString# address = pack (unpackString address)

replicate :: Int -> Text -> Text
replicate = times

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit step = fst . unfoldUpTo limit step
{-# INLINE unfoldrN #-}

index :: Text -> Int -> Char
index t i
  | i < 0 = failure "index" "Negative index"
  | otherwise = maybe (failure "index" "Index too large") fst (uncons (drop i t))

elem :: Char -> Text -> Bool
elem c = any (== c)

split :: (Char -> Bool) -> Text -> [Text]
split stops t = fieldsBy (runEnd (not . stops) t) t
{-# INLINE split #-}

lines :: Text -> [Text]
lines t = linesBy (unitFrom '\n' t) t
{-# INLINE lines #-}

toUpper, toLower, toCaseFold :: Text -> Text
toUpper t = changeCase Char.toUpper upperCase t
toLower t = changeCase Char.toLower lowerCase t
toCaseFold t = changeCase Char.toLower foldedCase t

changeCase :: (Char -> Char) -> (Char -> String) -> Text -> Text
changeCase ascii other t = made (units t) (pour put t)
  where
    put sink c = if isAscii c then emit sink (ascii c) else foldM emit sink (other c)
{-# INLINE changeCase #-}

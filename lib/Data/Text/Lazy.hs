{-# LANGUAGE CPP, NoImplicitPrelude #-}

module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf
  , commonPrefixes, compareLength, concat, concatMap, cons, count, cycle, drop, dropAround
  , dropEnd, dropWhile, dropWhileEnd, elem, empty, filter, find, foldl, foldl', foldl1, foldl1'
  , foldlChunks, foldr, foldr1, foldrChunks, fromChunks, fromStrict, group, groupBy, head, index
  , init, inits, intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, iterate, justifyLeft
  , justifyRight, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, null, pack
  , partition, repeat, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc
  , span, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix, tail
  , tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toChunks, toLower, toStrict
  , toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unpack, unsnoc, unwords
  , words, zip, zipWith
  ) where

import Data.Char (isSpace)
import qualified Data.List as List
import Data.Packed.Prelude
import qualified Data.Text as S (toCaseFold, toLower, toUpper)
import Data.Text.Case (titleCase)
import Data.Text.Lazy.Type
import qualified Data.Text.Type as S

#define COUNT Int64
#include "Common.inc"

extent :: Text -> Int64
extent = length

splitAtExtent :: Int64 -> Text -> (Text, Text)
splitAtExtent = splitAt

replicate :: Int64 -> Text -> Text
replicate times t
  | times <= 0 || null t = Empty
  | Chunk c Empty <- t, S.units c < smallChunkSize, times > 1 =
      let batch = min times 64
      in Chunk (S.times (fromIntegral batch) c) (replicate (times - batch) t)
  | otherwise = append t (replicate (times - 1) t)

iterate :: (Char -> Char) -> Char -> Text
iterate f c = cons c (iterate f (f c))

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit step = pack . List.genericTake limit . List.unfoldr step

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f = maybe Empty (uncurry (scanl f)) . uncons
scanr1 f = fromStrict . S.scanr1 f . toStrict

scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr f end = fromStrict . S.scanr f end . toStrict

toUpper, toLower, toCaseFold :: Text -> Text
toUpper = mapChunks S.toUpper
toLower = mapChunks S.toLower
toCaseFold = mapChunks S.toCaseFold

-- The far end

takeEnd, dropEnd :: Int64 -> Text -> Text
takeEnd size t = if size <= 0 then Empty else drop (length t - size) t
dropEnd size t = take (length t - max 0 size) t

takeWhileEnd, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
takeWhileEnd passes = reverse . takeWhile passes . reverse
dropWhileEnd passes = foldrChunks keep Empty
  where
    keep c later = if null later then fromStrict (S.dropWhileEnd passes c) else Chunk c later
dropAround passes = dropWhile passes . dropWhileEnd passes

-- Searching

split :: (Char -> Bool) -> Text -> [Text]
split stops = fieldsBy (S.break stops)
{-# INLINE split #-}

lines :: Text -> [Text]
lines = linesBy (\c -> S.cutAt (S.unitFrom '\n' c 0) c)

isInfixOf :: Text -> Text -> Bool
isInfixOf needle t = null needle || not (null (snd (breakSubstring needle t)))

-- | A match that starts in a chunk lies within it, or else within the seam with those after it.
breakSubstring :: Text -> Text -> (Text, Text)
breakSubstring lazyNeedle = go
  where
    needle = toStrict lazyNeedle
    reach = S.length needle - 1
    go Empty = (Empty, Empty)
    go (Chunk c rest)
      | within >= 0 = matchAt within
      | across >= 0 = matchAt (S.units c - S.units end + across)
      | otherwise = onFront c (go rest)
      where
        within = S.search needle c
        end = S.takeEnd reach c
        across = S.search needle (S.append end (toStrict (take (fromIntegral reach) rest)))
        matchAt i = (fromStrict (S.before i c), chunk (S.after i c) rest)

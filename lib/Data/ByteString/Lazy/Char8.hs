{-# LANGUAGE CPP, NoImplicitPrelude #-}

module Data.ByteString.Lazy.Char8
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count
  , cycle, drop, dropWhile, elem, elemIndex, elemIndices, empty, filter, find, findIndex
  , findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1, fromChunks, fromStrict
  , getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking
  , hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate, intersperse, isPrefixOf
  , isSuffixOf, iterate, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem
  , null, pack, partition, putStr, putStrLn, readFile, readInt, readInteger, repeat, replicate
  , reverse, scanl, singleton, snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix
  , tail, tails, take, takeWhile, toChunks, toStrict, transpose, uncons, unfoldr, unlines, unpack
  , unsnoc, unwords, words, writeFile, zip, zipWith
  ) where

import qualified Data.ByteString.Chars as S
import Data.ByteString.Lazy (group, reverse, transpose)
import Data.ByteString.Lazy.Type
import qualified Data.List as List
import Data.Packed.Prelude

#define ELEM Char
#define SECOND_VIEW
#include "View.inc"

lines, words :: ByteString -> [ByteString]
lines = linesBy (S.breakByte '\n')
words = wordsBy S.isSpaceChar8

unlines, unwords :: [ByteString] -> ByteString
unlines = List.foldr (\line later -> append line (cons '\n' later)) Empty
unwords = intercalate (singleton ' ')

-- | Only a number that reaches the end of a chunk needs its digits gathered.
readWith :: (S.ByteString -> Maybe (a, S.ByteString)) -> ByteString -> Maybe (a, ByteString)
readWith _ Empty = Nothing
readWith parse (Chunk c rest) = case parse c of
  Just (n, left) | not (S.null left) -> Just (n, Chunk left rest)
  Nothing | c /= S.singleton '-' && c /= S.singleton '+' -> Nothing
  _ -> case span S.isDigit rest of
    (digits, later) -> fmap (\(n, _) -> (n, later)) (parse (toStrict (Chunk c digits)))
{-# INLINE readWith #-}

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = readWith S.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = readWith S.readInteger

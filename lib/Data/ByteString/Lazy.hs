{-# LANGUAGE CPP, NoImplicitPrelude, TypeFamilies #-}

module Data.ByteString.Lazy
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count
  , cycle, drop, dropWhile, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find
  , findIndex, findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldlChunks, foldr
  , foldr1, foldrChunks, fromChunks, fromStrict, getContents, group, groupBy, hGet, hGetContents
  , hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, head, index, init, inits, interact
  , intercalate, intersperse, isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL
  , mapAccumR, maximum, minimum, notElem, null, pack, partition, putStr, putStrLn, readFile
  , repeat, replicate, reverse, scanl, singleton, snoc, span, split, splitAt, splitWith
  , stripPrefix, stripSuffix, tail, tails, take, takeWhile, toChunks, toStrict, transpose, uncons
  , unfoldr, unpack, unsnoc, unzip, writeFile, zip, zipWith
  ) where

import qualified Data.ByteString.Bytes as S
import Data.ByteString.Lazy.Type
import qualified Data.List as List
import Data.Packed.Prelude
import qualified GHC.IsList as Exts

#define ELEM Word8
#include "Lazy/View.inc"

{-# LANGUAGE NoImplicitPrelude #-}

module Data.ByteString
  ( ByteString, all, any, append, appendFile, break, breakByte, breakEnd, breakSubstring, concat
  , concatMap, cons, copy, count, drop, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd
  , elemIndices, empty, filter, find, findIndex, findIndexEnd, findIndices, findSubstring
  , findSubstrings, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', getContents
  , getLine, group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut
  , hPutNonBlocking, hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate
  , intersperse, isInfixOf, isPrefixOf, isSuffixOf, last, length, map, mapAccumL, mapAccumR
  , maximum, minimum, notElem, null, pack, packCString, packCStringLen, partition, putStr
  , putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, sort
  , span, spanEnd, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take
  , takeWhile, takeWhileEnd, transpose, uncons, unfoldr, unfoldrN, unpack, unsnoc, unzip
  , useAsCString, useAsCStringLen, writeFile, zip, zipWith
  ) where

import Data.ByteString.Bytes
import Data.ByteString.IO

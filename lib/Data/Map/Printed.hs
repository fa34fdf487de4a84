-- | The printed form that maps and sets share: "fromList" and a list.
module Data.Map.Printed where

import Data.Functor.Classes

showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList context items = showParen (context > 10) (showString "fromList " . shows items)

readsFromList :: Read a => ([a] -> b) -> Int -> ReadS b
readsFromList = readsFromListWith readList

showsFromListWith :: ([a] -> ShowS) -> Int -> [a] -> ShowS
showsFromListWith list = showsUnaryWith (const list) "fromList"

readsFromListWith :: ReadS [a] -> ([a] -> b) -> Int -> ReadS b
readsFromListWith list build context = readParen (context > 10) $ \text ->
  [(build items, rest) | ("fromList", after) <- lex text, (items, rest) <- list after]

-- | The printed form that maps and sets share: "fromList" and a list.
module Data.Map.Printed where

showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList context items = showParen (context > 10) (showString "fromList " . shows items)

readsFromList :: Read a => ([a] -> b) -> Int -> ReadS b
readsFromList build context = readParen (context > 10) $ \text ->
  [(build items, rest) | ("fromList", after) <- lex text, (items, rest) <- readsPrec 11 after]

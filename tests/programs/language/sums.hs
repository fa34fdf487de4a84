-- Unboxed sums of every representation, and constructors made from their tags.
{-# LANGUAGE MagicHash, PatternSynonyms, UnboxedSums, UnboxedTuples #-}
import GHC.Exts
import GHC.ST (ST (..), runST)

type Found a = (# (# #) | a #)

pattern Here :: a -> Found a
pattern Here x = (# | x #)

search :: Eq k => k -> [(k, a)] -> Found a
search _ [] = (# (# #) | #)
search key ((k, x) : rest) = if key == k then Here x else search key rest

type Token = (# Int# | Double# | (# Char, Int #) | ByteArray# #)

token :: Int -> Token
token 0 = (# 7# | | | #)
token 1 = (# | 2.5## | | #)
token 2 = (# | | (# 'x', 3 #) | #)
token (I# n) = case runST (ST (\s -> case newByteArray# n s of
  (# s', new #) -> case unsafeFreezeByteArray# new s' of (# s'', bytes #) -> (# s'', Bytes bytes #))) of
    Bytes bytes -> (# | | | bytes #)
{-# NOINLINE token #-}

data Bytes = Bytes ByteArray#

describe :: Token -> String
describe (# n | | | #) = show (I# n)
describe (# | x | | #) = show (D# x)
describe (# | | (# c, n #) | #) = replicate n c
describe (# | | | bytes #) = show (I# (sizeofByteArray# bytes)) ++ " bytes"

data Cell = Cell (# Int | Bool #)

main :: IO ()
main = do
  print [case search k [(1, 'a'), (2, 'b')] of { Here c -> c; _ -> '?' } | k <- [1 .. 3 :: Int]]
  mapM_ (\n -> putStrLn (describe (token n))) [0, 1, 2, 9]
  print [n | Cell (# n | #) <- [Cell (# 1 | #), Cell (# | undefined #), Cell (# 2 | #)]]
  print (sum [length (describe (token (n `mod` 5))) | n <- [1 .. 200000]])
  print [tagToEnum# n :: Ordering | I# n <- [0, 1, 2]]

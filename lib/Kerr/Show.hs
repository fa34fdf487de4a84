{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | The Show class, and the printed forms of integers, text and the basic containers.
module Kerr.Show where

import Kerr.Classes
import Kerr.Integer
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Types

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x []
  showList xs rest = showListWith shows xs rest

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen wanted inner rest = if wanted then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith showItem xs rest = '[' : showCommas showItem xs (']' : rest)

showTuple :: [ShowS] -> ShowS
showTuple parts rest = '(' : showCommas id parts (')' : rest)

showCommas :: (a -> ShowS) -> [a] -> ShowS
showCommas _ [] rest = rest
showCommas showItem (first : others) rest = showItem first (go others)
  where
    go [] = rest
    go (x : xs) = ',' : showItem x (go xs)

-- | A constructor applied to one argument.
showApplied :: Show a => String -> Int -> a -> ShowS
showApplied name context x =
  showParen (context > 10) (showString name . showChar ' ' . showsPrec 11 x)

-- Numbers

showWord# :: Word# -> ShowS
showWord# w rest = case chr# (48# +# word2Int# (remWord# w (int2Word# 10#))) of
  digit
    | isTrue# (ltWord# w (int2Word# 10#)) -> C# digit : rest
    | otherwise -> showWord# (quotWord# w (int2Word# 10#)) (C# digit : rest)

showSignedInt :: Int -> Int -> ShowS
showSignedInt context (I# n) rest
  | isTrue# (n >=# 0#) = showWord# (int2Word# n) rest
  | context > 6 = '(' : '-' : showWord# (int2Word# (negateInt# n)) (')' : rest)
  | otherwise = '-' : showWord# (int2Word# (negateInt# n)) rest
{-# NOINLINE showSignedInt #-}

-- | The characters of a byte array, up to its first NUL.
showAscii# :: ByteArray# -> Int# -> ShowS
showAscii# text i rest = case digitAt# text i of
  0# -> rest
  c -> C# (chr# c) : showAscii# text (i +# 1#) rest

instance Show Int where
  showsPrec = showSignedInt

instance Show Word where
  showsPrec _ (W# w) rest = showWord# w rest

instance Show Integer where
  showsPrec context (IS n) rest = showSignedInt context (I# n) rest
  showsPrec context (IB n) rest =
    showParen (context > 6 && isTrue# (bigSign# n <# 0#)) (showAscii# (bigToDigits# n) 0#) rest

-- Text

-- | The names of the characters from NUL to space.
asciiNames :: [String]
asciiNames = split "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE \
                   \DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP" []
  where
    split [] name = [name]
    split (' ' : rest) name = name : split rest []
    split (c : rest) name = split rest (name ++ [c])

showLitChar :: Char -> ShowS
showLitChar c@(C# code) rest
  | c == '\\' = '\\' : '\\' : rest
  | c >= ' ' && c < '\DEL' = c : rest
  | otherwise = '\\' : showEscape (I# (ord# code)) rest

showEscape :: Int -> ShowS
showEscape code rest
  | code > 127 = shows code (separateFrom '0' '9' rest)
  | code == 127 = "DEL" ++ rest
  | code == 14 = "SO" ++ separateFrom 'H' 'H' rest
  | code >= 7 && code <= 13 = nth (code - 7) "abtnvfr" : rest
  | otherwise = nth code asciiNames ++ rest
  where
    nth :: Int -> [a] -> a
    nth n (x : xs) = if n == 0 then x else nth (n - 1) xs
{-# NOINLINE showEscape #-}

-- | Adds an empty escape if the next character, being in the range, would extend the last one.
separateFrom :: Char -> Char -> ShowS
separateFrom low high text@(c : _) | c >= low && c <= high = '\\' : '&' : text
separateFrom _ _ text = text

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

-- Containers

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show () where
  show () = "()"

instance Show Bool where
  show False = "False"
  show True = "True"

instance Show Ordering where
  show LT = "LT"
  show EQ = "EQ"
  show GT = "GT"

instance Show a => Show (Maybe a) where
  showsPrec _ Nothing = showString "Nothing"
  showsPrec context (Just x) = showApplied "Just" context x

instance (Show a, Show b) => Show (Either a b) where
  showsPrec context (Left x) = showApplied "Left" context x
  showsPrec context (Right y) = showApplied "Right" context y

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) rest = '(' : shows a (',' : shows b (')' : rest))

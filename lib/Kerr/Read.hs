{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | The Read class and its basic instances. Numbers are read without lex, which is large.
module Kerr.Read where

import Kerr.Char
import Kerr.Classes
import Kerr.Float
import Kerr.Float.Single
import Kerr.Foldable
import Kerr.Lex
import Kerr.List
import Kerr.List.Build
import Kerr.Num
import Kerr.Raise
import Kerr.Real
import Kerr.Types

-- | A parser that knows the precedence of its context.
newtype ReadPrec a = ReadPrec (Int -> ReadS a)

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec context = case readPrec of ReadPrec parse -> parse context
  readList text = readListWith reads text
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)

reads :: Read a => ReadS a
reads text = readsPrec 0 text

read :: Read a => String -> a
read text = case completeParses (reads text) of
  [x] -> x
  [] -> failWith "Prelude.read: no parse"#
  _ -> failWith "Prelude.read: ambiguous parse"#
{-# NOINLINE read #-}

-- | The results that leave nothing but white space.
completeParses :: [(a, String)] -> [a]
completeParses [] = []
completeParses ((x, rest) : others) = case skipSpace rest of
  [] -> x : completeParses others
  _ -> completeParses others

-- | The text after a punctuation mark, if that comes next.
afterMark :: Char -> String -> [String]
afterMark mark text = case skipSpace text of
  c : rest | c == mark -> [rest]
  _ -> []

readParen :: Bool -> ReadS a -> ReadS a
readParen required parse text
  | required = enclosed
  | otherwise = parse text ++ enclosed
  where
    enclosed = case skipSpace text of
      '(' : inside -> closeParen (readParen False parse inside)
      _ -> []
{-# NOINLINE readParen #-}

-- | Allows any number of parentheses, inside which the precedence starts again.
inParens :: (Int -> ReadS a) -> Int -> ReadS a
inParens parse context text =
  parse context (skipSpace text) ++ concatMap (closeParen . inParens parse 0) (afterMark '(' text)

closeParen :: [(a, String)] -> [(a, String)]
closeParen [] = []
closeParen ((x, text) : others) = case skipSpace text of
  ')' : rest -> (x, rest) : closeParen others
  _ -> closeParen others

readListWith :: ReadS a -> ReadS [a]
readListWith readItem = readParen False $ \text -> concatMap open (afterMark '[' text)
  where
    open text = close [] text ++ item [] text
    item seen text = concatMap (\(x, rest) -> continue (x : seen) rest) (readItem text)
    continue seen text = close seen text ++ concatMap (item seen) (afterMark ',' text)
    close seen text = [(reverse seen, rest) | rest <- afterMark ']' text]

-- | Reads the components, with the parser given, between parentheses.
readTuple :: ReadS a -> ReadS a
readTuple components = readParen True components

readAfterComma :: Read a => ReadS a
readAfterComma text = concatMap reads (afterMark ',' text)

-- | One of some constructors without fields.
readNamed :: [(String, a)] -> ReadS a
readNamed names = readParen False $ \text ->
  [(x, rest) | (token, rest) <- lex text, Just x <- [lookup token names]]

-- | A constructor applied to one argument.
readApplied :: Read a => String -> (a -> b) -> Int -> ReadS b
readApplied name construct context = readParen (context > 10) $ \text ->
  [(construct x, rest) | (token, after) <- lex text, token == name, (x, rest) <- readsPrec 11 after]

-- Numbers

-- | Adds white space, parentheses and a minus sign to a parser that gives at most one result.
readNumber :: (a -> a) -> ReadS a -> ReadS a
readNumber negative unsigned text = case skipSpace text of
  '(' : inside -> closeParen (readNumber negative unsigned inside)
  '-' : after -> case unsigned (skipSpace after) of
    (x, rest) : _ -> [(negative x, rest)]
    [] -> []
  start -> unsigned start
{-# NOINLINE readNumber #-}

-- | Takes a reader of the digits in a given base.
readNatural :: (Int -> String -> (a, String)) -> ReadS a
readNatural readInBase text@(first : _) | isDigit first = case numberBase text of
  (base, digits) -> case readInBase base digits of
    result@(_, rest)
      | base == 10 && (startsFraction rest || startsExponent rest) -> []
      | otherwise -> [result]
readNatural _ _ = []
{-# NOINLINE readNatural #-}

readFractional :: Fractional a => ReadS a
readFractional text@(first : _) | isDigit first = case numberBase text of
  (10, _) -> case splitDecimal text of
    (whole, fraction, scale, rest) -> [(fromRational (decimalValue whole fraction scale), rest)]
  _ -> [(fromInteger n, rest) | (n, rest) <- readNatural readInteger text]
readFractional text = case span isNameChar text of
  ("NaN", rest) -> [(0 / 0, rest)]
  ("Infinity", rest) -> [(1 / 0, rest)]
  _ -> []

-- | An exponent far outside every floating type is brought nearer, to save time and memory.
decimalValue :: String -> String -> String -> Rational
decimalValue whole fraction scale
  | shift >= 0 = (mantissa * 10 ^ min shift limit) :% 1
  | otherwise = mantissa % (10 ^ min (negate shift) limit)
  where
    value digits = fst (readInteger 10 digits)
    mantissa = value (whole ++ fraction)
    limit = 5000 + toInteger (length whole + length fraction)
    shift = stated - toInteger (length fraction)
    stated = case scale of
      '-' : digits -> negate (value digits)
      '+' : digits -> value digits
      digits -> value digits

instance Read Int where
  readsPrec _ text = readNumber negate (readNatural (readDigits id)) text

instance Read Word where
  readsPrec _ text = readNumber negate (readNatural (readDigits fromIntegral)) text

instance Read Integer where
  readsPrec _ text = readNumber negate (readNatural readInteger) text

instance Read Double where
  readsPrec _ text = readNumber negate readFractional text

instance Read Float where
  readsPrec _ text = readNumber negate readFractional text

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec context = readParen (context > 7) $ \text ->
    [ (n % d, rest)
    | (n, afterTop) <- readsPrec 8 text
    , ("%", afterBar) <- lex afterTop
    , (d, rest) <- readsPrec 8 afterBar
    ]

-- Everything else

instance Read Char where
  readsPrec _ = readParen False $ \text ->
    [(c, rest) | body <- afterMark '\'' text, (c, '\'' : rest) <- readCharBody body]
  readList text =
    readParen False (\start -> concatMap readStringBody (afterMark '"' start)) text
      ++ readListWith reads text

instance Read a => Read [a] where
  readsPrec _ = readList

instance Read () where
  readsPrec _ = readTuple (\text -> [((), text)])

instance Read Bool where
  readsPrec _ = readNamed [("False", False), ("True", True)]

instance Read Ordering where
  readsPrec _ = readNamed [("LT", LT), ("EQ", EQ), ("GT", GT)]

instance Read a => Read (Maybe a) where
  readsPrec context text =
    readNamed [("Nothing", Nothing)] text ++ readApplied "Just" Just context text

instance (Read a, Read b) => Read (Either a b) where
  readsPrec context text =
    readApplied "Left" Left context text ++ readApplied "Right" Right context text

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ = readTuple $ \text ->
    [((a, b), rest) | (a, after) <- reads text, (b, rest) <- readAfterComma after]

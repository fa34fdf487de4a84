{-# LANGUAGE NoImplicitPrelude, ExistentialQuantification, MagicHash #-}

-- | What derived instances call; see compiler/derive. A module that derives Enum, Ix, Show or
-- Read must be loaded after this one, as every module outside the Prelude is.
module Kerr.Derive () where

import Kerr.Classes
import Kerr.Lex
import Kerr.List.Build
import Kerr.Num
import Kerr.Prim
import Kerr.Raise
import Kerr.Read
import Kerr.Show
import Kerr.Types

-- Enumerations. Each helper takes the name of the type, its last tag, and a tag.

badTag :: String -> Int -> Int -> a
badTag name final tag =
  error ("toEnum{" ++ name ++ "}: tag (" ++ shows tag (") is outside of " ++ limits))
  where
    limits = "enumeration's range (0," ++ shows final ")"
{-# NOINLINE badTag #-}

nextTag, previousTag :: String -> Int -> Int -> Int
nextTag name final tag = if tag == final then steppedOffEnd "succ" "last" name else tag + 1
{-# INLINE nextTag #-}
previousTag name _ tag = if tag == 0 then steppedOffEnd "pred" "first" name else tag - 1
{-# INLINE previousTag #-}

steppedOffEnd :: String -> String -> String -> a
steppedOffEnd method end name =
  error (method ++ "{" ++ name ++ "}: tried to take `" ++ method ++ rest)
  where
    rest = "' of " ++ end ++ " tag in enumeration"
{-# NOINLINE steppedOffEnd #-}

-- Eq and Ord, for wide constructors

data FieldPairs r = NoFieldPair | forall a. FieldPair (a -> a -> r) a a (FieldPairs r)

equalPairs :: FieldPairs Bool -> Bool
equalPairs NoFieldPair = True
equalPairs (FieldPair equal x y rest) = equal x y && equalPairs rest
{-# NOINLINE equalPairs #-}

comparePairs :: FieldPairs Ordering -> Ordering
comparePairs NoFieldPair = EQ
comparePairs (FieldPair order x y rest) = case order x y of
  EQ -> comparePairs rest
  unequal -> unequal
{-# NOINLINE comparePairs #-}

-- Note [Templates]
-- A derived Show or Read instance is data, so that a large type makes little code. A constructor's
-- template is its text with a newline in place of each field, as in "Point {x = \n, y = \n}".

-- | The highest precedence at which it needs no parentheses, that of its fields, and the text.
data Template = Template Int Int Addr#

data ShowFields = ShowNoField | forall a. ShowField (Int -> a -> ShowS) a ShowFields

showTemplate :: Int -> Template -> ShowFields -> ShowS
showTemplate context (Template precedence inner template) fields rest
  | context > precedence = '(' : fillTemplate inner template fields (')' : rest)
  | otherwise = fillTemplate inner template fields rest
{-# NOINLINE showTemplate #-}

fillTemplate :: Int -> Addr# -> ShowFields -> ShowS
fillTemplate inner template fields rest = case byteAt# template of
  0# -> rest
  10# | ShowField shower x others <- fields ->
    shower inner x (fillTemplate inner (utf8Next# template) others rest)
  _ -> case utf8Char# template of
    c -> C# c : fillTemplate inner (utf8Next# template) fields rest

-- | An unboxed number never has parentheses.
showsUnboxed :: Show a => Int -> a -> ShowS
showsUnboxed _ = shows

-- | A constructor, and parsers for its fields. The last field is outermost.
data ReadFields a = ReadNoField a | forall b. ReadField (ReadFields (b -> a)) (Int -> ReadS b)

readTemplates :: [(Template, ReadFields a)] -> Int -> ReadS a
readTemplates forms context text =
  [ result
  | (Template precedence inner template, fields) <- forms
  , let parse start =
          [(x, rest) | (x, _, rest) <- readFields inner fields (unpackString template) start]
  , result <- readParen (context > precedence) parse text
  ]
{-# NOINLINE readTemplates #-}

-- | Each result comes with what is left of the template and of the text.
readFields :: Int -> ReadFields a -> String -> String -> [(a, String, String)]
readFields _ (ReadNoField x) template text = readTokens x template text
readFields inner (ReadField earlier parse) template text =
  [ result
  | (f, later, after) <- readFields inner earlier template text
  , (x, rest) <- parse inner after
  , result <- readTokens (f x) later rest
  ]

-- | Matches the template's tokens, up to its next field. Most attempts fail at the first character.
readTokens :: a -> String -> String -> [(a, String, String)]
readTokens x [] text = [(x, [], text)]
readTokens x ('\n' : template) text = [(x, template, text)]
readTokens x (' ' : template) text = readTokens x template text
readTokens x template@(first : _) text = case skipSpace text of
  start@(c : _)
    | c == first
    , [(wanted, later)] <- lex template
    , [(token, rest)] <- lex start
    , token == wanted -> readTokens x later rest
  _ -> []

{-# LANGUAGE NoImplicitPrelude #-}

-- | What derived instances call; see compiler/derive. A module that derives Enum, Ix, Show or
-- Read must be loaded after this one, as every module outside the Prelude is.
module Kerr.Derive () where

import Kerr.Classes
import Kerr.Lex
import Kerr.List.Build
import Kerr.Num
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

-- Show. Each helper takes the precedence of the context first.

showPrefixForm :: Int -> String -> [ShowS] -> ShowS
showPrefixForm context name fields = showParen (context > 10) (\rest -> name ++ spaced fields rest)
  where
    spaced [] rest = rest
    spaced (field : others) rest = ' ' : field (spaced others rest)
{-# NOINLINE showPrefixForm #-}

showInfixForm :: Int -> Int -> String -> ShowS -> ShowS -> ShowS
showInfixForm context precedence name left right =
  showParen (context > precedence) (\rest -> left (' ' : name ++ ' ' : right rest))
{-# NOINLINE showInfixForm #-}

showRecordForm :: Int -> String -> [String] -> [ShowS] -> ShowS
showRecordForm context name labels fields =
  showParen (context > 10) (\rest -> name ++ labelled " {" labels fields rest)
  where
    labelled before (label : moreLabels) (field : moreFields) rest =
      before ++ label ++ " = " ++ field (labelled ", " moreLabels moreFields rest)
    labelled _ _ _ rest = '}' : rest
{-# NOINLINE showRecordForm #-}

-- Read

readNothing :: a -> ReadS a
readNothing x text = [(x, text)]

readNextToken :: ReadS a -> String -> ReadS a
readNextToken parse wanted text =
  [(x, rest) | (x, after) <- parse text, (token, rest) <- lex after, token == wanted]
{-# NOINLINE readNextToken #-}

readNextField :: Read a => ReadS (a -> b) -> Int -> ReadS b
readNextField parse precedence = readNextWith parse (readsPrec precedence)
{-# INLINE readNextField #-}

readNextWith :: ReadS (a -> b) -> ReadS a -> ReadS b
readNextWith parse field text = [(f x, rest) | (f, after) <- parse text, (x, rest) <- field after]
{-# NOINLINE readNextWith #-}

-- | Each form comes with the highest precedence at which it needs no parentheses.
readForms :: [(Int, ReadS a)] -> Int -> ReadS a
readForms forms context text =
  [ result
  | (precedence, parse) <- forms
  , result <- readParen (context > precedence) parse text
  ]
{-# NOINLINE readForms #-}

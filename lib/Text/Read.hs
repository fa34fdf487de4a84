module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault
  , module Text.ParserCombinators.ReadPrec
  ) where

import Data.Char (isAlpha, isDigit)
import Kerr.Read
import Text.ParserCombinators.ReadPrec

readEither :: Read a => String -> Either String a
readEither text = case completeParses (reads text) of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

-- | A number keeps its source text.
data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String
  | Number String | EOF
  deriving (Eq, Show)

lexP :: ReadPrec Lexeme
lexP = classify <$> readS_to_Prec (const lex)
  where
    classify [] = EOF
    classify token@(c : _)
      | c == '\'' = Char (read token)
      | c == '"' = String (read token)
      | isDigit c = Number token
      | isAlpha c || c == '_' = Ident token
      | c `elem` ",;()[]{}`" || token `elem` words ".. :: = \\ | <- -> @ ~ =>" = Punc token
      | otherwise = Symbol token

-- | Allows any number of parentheses, inside which the precedence starts again.
parens :: ReadPrec a -> ReadPrec a
parens (ReadPrec parse) = ReadPrec (\context -> parse context <> readParen True (parse minPrec))

readListDefault :: Read a => ReadS [a]
readListDefault = readListWith reads

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = ReadPrec (const readListDefault)

module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault
  , module Text.ParserCombinators.ReadPrec
  ) where

import Kerr.Read
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))
import qualified Text.Read.Lex as Lex

readEither :: Read a => String -> Either String a
readEither text = case completeParses (reads text) of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

lexP :: ReadPrec Lexeme
lexP = lift Lex.lex

parens :: ReadPrec a -> ReadPrec a
parens (ReadPrec parse) = ReadPrec (inParens parse)

readListDefault :: Read a => ReadS [a]
readListDefault = readListWith reads

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = ReadPrec (const readListDefault)

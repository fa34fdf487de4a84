module GHC.Read
  ( Read (..), ReadS, lex, lexLitChar, readLitChar, lexDigits, lexP, expectP, paren, parens, list
  , choose, readListDefault, readListPrecDefault, readNumber, readParen
  , readField, readFieldHash, readSymField
  ) where

import Data.Char (lexLitChar, readLitChar)
import Kerr.Read (ReadPrec (..), readListWith)
import Numeric (lexDigits)
import Text.Read
import qualified Text.Read.Lex as Lex

expectP :: Lexeme -> ReadPrec ()
expectP = lift . Lex.expect

paren :: ReadPrec a -> ReadPrec a
paren inner = expectP (Punc "(") *> reset inner <* expectP (Punc ")")

list :: ReadPrec a -> ReadPrec [a]
list (ReadPrec item) = ReadPrec (\_ -> readListWith (item minPrec))

-- | Reads a name, and goes on with the parser of that name.
choose :: [(String, ReadPrec a)] -> ReadPrec a
choose parsers = lexP >>= \token ->
  choice [parser | (name, parser) <- parsers, token == Ident name || token == Symbol name]

readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens $ lexP >>= \token ->
  if token == Symbol "-" then prec 6 (negate <$> (lexP >>= convert)) else convert token

readField, readFieldHash, readSymField :: String -> ReadPrec a -> ReadPrec a
readField name = labelled [Ident name]
readFieldHash name = labelled [Ident name, Symbol "#"]
readSymField name = labelled [Punc "(", Symbol name, Punc ")"]

labelled :: [Lexeme] -> ReadPrec a -> ReadPrec a
labelled label value = mapM_ expectP (label ++ [Punc "="]) *> value

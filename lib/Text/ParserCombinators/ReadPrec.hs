module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Control.Monad (MonadPlus, ap, liftM)
import Kerr.Alternative (Alternative (empty, (<|>)))
import Kerr.Read (ReadPrec (..))
import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)

type Prec = Int

instance Functor ReadPrec where
  fmap = liftM

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ text -> [(x, text)])
  (<*>) = ap

instance Monad ReadPrec where
  ReadPrec first >>= next = ReadPrec $ \context text ->
    [result | (x, rest) <- first context text, result <- readPrec_to_S (next x) context rest]

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift parser = readP_to_Prec (const parser)

prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (ReadPrec parse) =
  ReadPrec (\context -> if context <= level then parse level else const [])

step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec parse) = ReadPrec (\context -> parse (context + 1))
reset (ReadPrec parse) = ReadPrec (\_ -> parse minPrec)

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec left +++ ReadPrec right = ReadPrec (left <> right)
ReadPrec left <++ ReadPrec right = ReadPrec $ \context text -> case left context text of
  [] -> right context text
  results -> results

pfail :: ReadPrec a
pfail = ReadPrec mempty

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parse) = readS_to_P . parse

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec parser = ReadPrec (readP_to_S . parser)

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parse) = parse

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec

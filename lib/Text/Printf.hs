module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg, IsChar (..)) where

import Data.Bits (FiniteBits (finiteBitSize))
import Data.Int
import Data.Word
import Kerr.Format
import Kerr.Prim (unsafeCoerce)
import System.IO (Handle, hPutStr)

printf :: PrintfType r => String -> r
printf template = collect template []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle template = collectFor handle template []

-- Each gathers its arguments in reverse.

class PrintfType r where
  collect :: String -> [Argument] -> r

class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

instance IsChar c => PrintfType [c] where
  collect template arguments = map fromChar (format template (reverse arguments))

-- The result is always (). GHC says so with a type equality, which Kerr does not have.
instance PrintfType (IO a) where
  collect template arguments = unsafeCoerce (putStr (collect template arguments))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect template arguments x = collect template (toArgument x : arguments)

instance HPrintfType (IO a) where
  collectFor handle template arguments = unsafeCoerce (hPutStr handle (collect template arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle template arguments x = collectFor handle template (toArgument x : arguments)

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

class PrintfArg a where
  toArgument :: a -> Argument

sized :: (FiniteBits a, Integral a) => a -> Argument
sized n = Whole (Just (finiteBitSize n)) (toInteger n)

instance PrintfArg Char where
  toArgument = Character

instance IsChar c => PrintfArg [c] where
  toArgument = Text . map toChar

instance PrintfArg Double where
  toArgument = floating

instance PrintfArg Float where
  toArgument = floating

instance PrintfArg Integer where
  toArgument = Whole Nothing

instance PrintfArg Int where
  toArgument = sized

instance PrintfArg Int8 where
  toArgument = sized

instance PrintfArg Int16 where
  toArgument = sized

instance PrintfArg Int32 where
  toArgument = sized

instance PrintfArg Int64 where
  toArgument = sized

instance PrintfArg Word where
  toArgument = sized

instance PrintfArg Word8 where
  toArgument = sized

instance PrintfArg Word16 where
  toArgument = sized

instance PrintfArg Word32 where
  toArgument = sized

instance PrintfArg Word64 where
  toArgument = sized

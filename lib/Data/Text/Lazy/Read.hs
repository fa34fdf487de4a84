{-# LANGUAGE CPP #-}

module Data.Text.Lazy.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Bits ((.|.))
import Data.Char (isDigit, isHexDigit, ord)
import Data.Ratio ((%))
import qualified Data.Text.Lazy as T

#include "../Readers.inc"

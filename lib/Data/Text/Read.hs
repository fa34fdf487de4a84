{-# LANGUAGE CPP #-}

module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Bits ((.|.))
import Data.Char (isDigit, isHexDigit, ord)
import Data.Ratio ((%))
import qualified Data.Text as T

#include "Readers.inc"

module GHC.Char (chr) where

import Kerr.Char

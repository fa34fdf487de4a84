{-# LANGUAGE NoImplicitPrelude #-}

-- | The types on the way to CInt, which an IOException holds. Their instances are in Kerr.Narrow,
-- Data.Int and Foreign.C.Types, which the Prelude need not load.
module Kerr.Narrow.Types where

import Kerr.Types

-- | The Int is always in the range that the parameter describes.
newtype Narrow w = Narrow Int

newtype Int32 = Int32 (Narrow Int32)

newtype CInt = CInt Int32

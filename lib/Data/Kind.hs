module Data.Kind (Type, Constraint) where

import Kerr.Kind

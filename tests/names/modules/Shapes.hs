module Shapes (Shape (Dot), Box (..), area) where

data Shape = Dot | Line
data Box = Box { width :: Box }

area = ()
secret = ()

module Odd where

data Odd

instance Show Odd

oddOf :: Int -> Odd

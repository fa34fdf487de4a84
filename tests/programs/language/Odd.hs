module Odd where

import Even

newtype Odd = AfterEven Even

instance Show Odd where
  show (AfterEven n) = "O" ++ show n

oddOf n = AfterEven (evenOf (n - 1))

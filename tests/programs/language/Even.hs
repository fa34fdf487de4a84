module Even where

import {-# SOURCE #-} Odd

data Even = Zero | AfterOdd Odd

instance Show Even where
  show Zero = "0"
  show (AfterOdd n) = "E" ++ show n

evenOf :: Int -> Even
evenOf n = if n == 0 then Zero else AfterOdd (oddOf (n - 1))

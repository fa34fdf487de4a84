-- | What the two transactional queues share.
module Kerr.STM.Queue (oldestFirst) where

-- | Reverses a list that is not empty. The first cell is there at once, so the work falls after
-- the commit, and a long queue does not make a long transaction.
oldestFirst :: [a] -> [a]
oldestFirst [x] = [x]
oldestFirst newest = oldest : rest
  where
    (oldest, rest) = case reverse newest of
      x : xs -> (x, xs)
      [] -> errorWithoutStackTrace "oldestFirst: empty list"

-- Counts the ways to place n queens so that none attacks another, on every core.
-- Usage: kerr run queens.hs [N]
import Control.Parallel.Strategies (parMap, rseq)
import System.Environment (getArgs)

-- The columns of the queens placed so far, latest row first.
type Board = [Int]

safe :: Int -> Board -> Bool
safe column board = and [c /= column && abs (c - column) /= d | (d, c) <- zip [1 ..] board]

-- Every way to add a number of rows to a board of width n.
extend :: Int -> Int -> Board -> [Board]
extend _ 0 board = [board]
extend n rows board = [full | c <- [1 .. n], safe c board, full <- extend n (rows - 1) (c : board)]

-- One spark for each way to fill the first two rows.
queens :: Int -> Int
queens n = sum (parMap rseq (length . extend n (n - top)) (extend n top []))
  where
    top = min 2 n

main :: IO ()
main = do
  args <- getArgs
  let n = case args of
        [size] -> read size
        _ -> 10
  putStrLn (show n ++ " queens: " ++ show (queens n) ++ " solutions")

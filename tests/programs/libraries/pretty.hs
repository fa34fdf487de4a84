-- Lays out hand-written and seeded documents at several widths and in every mode.
import Data.List (foldl')
import Prelude hiding ((<>))
import Text.PrettyPrint

data Term = Name String | Call String [Term] | Let [(String, Term)] Term

term :: Term -> Doc
term (Name name) = text name
term (Call name args) = hang (text name) 2 (parens (fsep (punctuate comma (map term args))))
term (Let bindings body) =
  sep [text "let" <+> vcat [hang (text n <+> equals) 4 (term t) | (n, t) <- bindings],
       text "in" <+> term body]

sample :: Term
sample = Let [("short", Name "x"), ("longer", Call "combine" (map (Name . show) [995 .. 1010 :: Int]))]
             (Call "pair" [Call "first" [Name "short"], Call "second" [Name "longer", Name "y"]])

step :: Int -> Int
step seed = (seed * 1103515245 + 12345) `mod` 2147483648

generate :: Int -> Int -> Doc
generate depth seed
  | depth == 0 = if pick 7 == 0 then empty else text (replicate (pick 6) (toEnum (97 + pick 26)))
  | otherwise = case pick 13 of
      0 -> a <> b
      1 -> a <+> b
      2 -> a $$ b
      3 -> a $+$ b
      4 -> nest (pick 9) a
      5 -> hang a (pick 8) b
      6 -> generate 0 (step seed)
      n -> ([sep, cat, fsep, fcat, vcat, hsep] !! (n - 7)) (take (pick 5) children)
  where
    pick n = (step seed `div` 256) `mod` n
    children@(a : b : _) = [generate (depth - 1) (step (seed * 7 + i)) | i <- [1 ..]]

checksum :: String -> Int
checksum = foldl' (\total c -> (total * 31 + fromEnum c) `mod` 1000000007) 0

main :: IO ()
main = do
  mapM_ (\width -> putStrLn (renderStyle style {lineLength = width} (term sample))) [200, 60, 24]
  print (text "label" $$ nest 8 (text "overlaps") $+$ nest 20 (text "does not"))
  print (nest 4 (text "in" $$ nest (-3) (text "out" $$ nest (-5) (text "past the margin"))))
  print (isEmpty (sep [empty, nest 2 empty]), isEmpty (text ""), quotes (int 1) == text "'1'")
  putStrLn (take 20 (render (vcat (map int [1 ..]))))
  sequence_
    [ print (how, width, checksum (concatMap (renderStyle (Style how width 1.5) . generate 4) [1 .. 300]))
    | how <- [PageMode, ZigZagMode, LeftMode, OneLineMode], width <- [12, 40] ]

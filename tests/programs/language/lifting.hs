-- A module may define Lift instances, with quotes or by deriving, though nothing is spliced.
{-# LANGUAGE DeriveLift, TemplateHaskellQuotes #-}
import Language.Haskell.TH.Syntax

data Tree a = Leaf | Node (Tree a) a [Bool] deriving Lift

newtype Age = Age Int

instance Lift Age where
  lift (Age n) = [| Age $(lift n) |]
  liftTyped (Age n) = [|| Age ($$(liftTyped n) + 0) ||]

data Tag = Tag Char

instance Lift Tag where
  lift (Tag c) = AppE (ConE 'Tag) <$> lift c
  liftTyped = unsafeCodeCoerce . lift

declarations :: Q [Dec]
declarations = [d| twice x = x + x |]

main :: IO ()
main = do
  print =<< lift (Node Leaf (Tag 'x', Just (2 :: Int)) [True])
  print (''Tree, nameBase 'declarations, nameModule 'Leaf)

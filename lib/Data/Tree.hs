{-# LANGUAGE DeriveTraversable #-}

-- | Trees with any number of children at each node.
module Data.Tree where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Functor.Classes
import Kerr.NFData

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Tree where
  Node x children >>= next = case next x of
    Node y first -> Node y (first ++ map (>>= next) children)

instance NFData a => NFData (Tree a) where
  rnf (Node x children) = x `deepseq` rnf children

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node x children -> Node x [mfix ((!! i) . subForest . f) | (i, _) <- zip [0 ..] children]

instance MonadZip Tree where
  mzipWith f (Node x xs) (Node y ys) = Node (f x y) (zipWith (mzipWith f) xs ys)
  munzip (Node (x, y) children) =
    let (xs, ys) = unzip (map munzip children) in (Node x xs, Node y ys)

instance Eq1 Tree where
  liftEq same (Node x xs) (Node y ys) = same x y && liftEq (liftEq same) xs ys

instance Ord1 Tree where
  liftCompare order (Node x xs) (Node y ys) = order x y <> liftCompare (liftCompare order) xs ys

instance Show1 Tree where
  liftShowsPrec one list context (Node x children) = showParen (context > 10) $
    showString "Node {rootLabel = " . one 0 x
      . showString ", subForest = " . liftShowList one list children . showChar '}'

instance Read1 Tree where
  liftReadsPrec one list context = readParen (context > 10) $ \text -> do
    (x, middle) <- past "Node { rootLabel =" text >>= one 0
    (children, end) <- past ", subForest =" middle >>= liftReadList one list
    (,) (Node x children) <$> past "}" end
    where
      past tokens text = foldl (\texts token -> concatMap (after token) texts) [text] (words tokens)
      after token text = [rest | (found, rest) <- lex text, found == token]

flatten :: Tree a -> [a]
flatten = foldr (:) []

levels :: Tree a -> [[a]]
levels tree = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [tree]))

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x (map (foldTree f) children)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = let (x, seeds) = grow seed in Node x (unfoldForest grow seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

-- | The _BF forms run the actions level by level; the others, depth first.
unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(x, seeds) -> Node x <$> unfoldForestM grow seeds
unfoldTreeM_BF grow seed = grow seed >>= \(x, seeds) -> Node x <$> unfoldForestM_BF grow seeds

unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  attach level <$> unfoldForestM_BF grow (concatMap snd level)
  where
    attach [] _ = []
    attach ((x, own) : others) below = case splitAt (length own) below of
      (children, rest) -> Node x children : attach others rest

drawTree :: Tree String -> String
drawTree = unlines . draw
  where
    draw (Node text children) = lines text ++ branches children
    branches [] = []
    branches [final] = hang "`- " "   " final
    branches (child : others) = hang "+- " "|  " child ++ branches others
    hang first later tree = "|" : zipWith (++) (first : repeat later) (draw tree)

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree

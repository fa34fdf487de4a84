{-# LANGUAGE DeriveTraversable #-}

-- | Directed graphs as arrays of successors, and the algorithms that depth-first search gives.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG
  , vertices, edges, outdegree, indegree, transposeG
  , dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  , Tree (..), Forest
  ) where

import Control.Monad.ST (ST, runST)
import Data.Array
import Data.Array.ST (STUArray, newArray, readArray, writeArray)
import Data.Functor.Classes
import Data.List (sortOn)
import Data.Maybe (mapMaybe)
import Data.Tree (Forest, Tree (..), flatten)
import Kerr.Generics (Generic, Generic1)
import Kerr.NFData (NFData (..))

type Vertex = Int
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)
type Table a = Array Vertex a
type Graph = Array Vertex [Vertex]

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (\later vertex -> vertex : later) []

-- | Numbers the nodes in order of key. Edges to unknown keys are dropped.
graphFromEdges
  :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap successors table, (table !), vertexOf)
  where
    table = listArray (0, length nodes - 1) (sortOn (\(_, key, _) -> key) nodes)
    vertexOf key = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | middle <- (low + high) `div` 2, (_, found, _) <- table ! middle =
              case compare key found of
                LT -> search low (middle - 1)
                EQ -> Just middle
                GT -> search (middle + 1) high
    successors (_, _, keys) = mapMaybe vertexOf keys

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = let (graph, nodeOf, _) = graphFromEdges nodes in (graph, nodeOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(from, to) | (from, successors) <- assocs graph, to <- successors]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree = outdegree . transposeG

transposeG, undirected :: Graph -> Graph
transposeG graph = buildG (bounds graph) (backEdges graph)
undirected graph = buildG (bounds graph) (edges graph ++ backEdges graph)

backEdges :: Graph -> [Edge]
backEdges graph = [(to, from) | (from, to) <- edges graph]

-- | A spanning forest of what the roots reach, searched in the order given.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> search seen roots)
  where
    search :: STUArray s Vertex Bool -> [Vertex] -> ST s (Forest Vertex)
    search _ [] = return []
    search seen (vertex : others) = readArray seen vertex >>= \visited ->
      if visited then search seen others else do
        writeArray seen vertex True
        below <- search seen (graph ! vertex)
        (Node vertex below :) <$> search seen others

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components = dff . undirected
scc graph = dfs graph (topSort (transposeG graph))

topSort, reverseTopSort :: Graph -> [Vertex]
topSort = reverse . reverseTopSort
reverseTopSort graph = foldr finish [] (dff graph)
  where
    finish (Node vertex below) later = foldr finish (vertex : later) below

reachable :: Graph -> Vertex -> [Vertex]
reachable graph from = concatMap flatten (dfs graph [from])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | The biconnected components of a graph that has each edge both ways. Each hangs below the one
-- with which it shares its first vertex.
bcc :: Graph -> Forest [Vertex]
bcc graph = [component root (climb child) | Node root below <- forest, child <- below]
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    component top (_, members, hanging) = Node (top : members []) (hanging [])

    -- The earliest vertex that a subtree has an edge to, the vertices that stay in its root's
    -- component, and the components that hang from those.
    climb (Node vertex below) = (earliest, (vertex :) . members, hanging)
      where
        parts = map climb below
        earliest = minimum (map (order !) (vertex : graph ! vertex) ++ [low | (low, _, _) <- parts])
        (members, hanging) = foldr add (id, id) parts
        add part@(low, inner, lower) (others, rest)
          | low < order ! vertex = (inner . others, lower . rest)
          | otherwise = (others, (component vertex part :) . rest)

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData a => NFData (SCC a) where
  rnf = rnf . flattenSCC

instance Eq1 SCC where
  liftEq same (AcyclicSCC x) (AcyclicSCC y) = same x y
  liftEq same (CyclicSCC xs) (CyclicSCC ys) = liftEq same xs ys
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ context (AcyclicSCC x) = showsUnaryWith one "AcyclicSCC" context x
  liftShowsPrec _ list context (CyclicSCC xs) = showsUnaryWith (const list) "CyclicSCC" context xs

instance Read1 SCC where
  liftReadsPrec one list = readsData $
    readsUnaryWith one "AcyclicSCC" AcyclicSCC <> readsUnaryWith (const list) "CyclicSCC" CyclicSCC

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC vertex) = [vertex]
flattenSCC (CyclicSCC members) = members

flattenSCCs :: [SCC vertex] -> [vertex]
flattenSCCs = concatMap flattenSCC

-- | Each component comes after those that it has edges to.
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map (fmap nodeOf . classify) (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` graph ! vertex = AcyclicSCC vertex
    classify tree = CyclicSCC (flatten tree)

deriving instance Generic (SCC vertex)
deriving instance Generic1 SCC

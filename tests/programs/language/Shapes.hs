{-# LANGUAGE ExistentialQuantification, PatternSynonyms, ViewPatterns #-}
module Shapes (Queue (.., Done, (:>)), Point (Polar, radius, angle), Box, pattern Shown, pattern Origin) where

newtype Queue a = Queue [a] deriving Show

infixr 5 :>

pattern Done :: Queue a
pattern Done = Queue []

pattern (:>) :: a -> Queue a -> Queue a
pattern x :> rest <- Queue (x : (Queue -> rest)) where
  x :> Queue xs = Queue (x : xs)

{-# COMPLETE Done, (:>) #-}

data Point = Point Int Int deriving Show

pattern Polar :: Int -> Int -> Point
pattern Polar {radius, angle} = Point angle radius

pattern Origin = Point 0 0

data Box = forall a. Show a => Box Int a

pattern Shown :: () => Show a => a -> Box
pattern Shown x = Box 42 x

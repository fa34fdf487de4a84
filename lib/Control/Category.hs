{-# LANGUAGE PolyKinds #-}

module Control.Category (Category (..), (<<<), (>>>)) where

import Prelude hiding (id, (.))

infixr 9 .
infixr 1 >>>, <<<

class Category arrow where
  id :: arrow a a
  (.) :: arrow b c -> arrow a b -> arrow a c

instance Category (->) where
  id = \x -> x
  f . g = \x -> f (g x)

(<<<) :: Category arrow => arrow b c -> arrow a b -> arrow a c
f <<< g = f . g

(>>>) :: Category arrow => arrow a b -> arrow b c -> arrow a c
f >>> g = g . f

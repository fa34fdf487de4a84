-- | Once the home of the instances for functions, pairs and Either.
module Control.Monad.Instances (Functor (..), Monad (..)) where

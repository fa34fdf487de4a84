module Data.Proxy (Proxy (..), asProxyTypeOf) where

import Kerr.Typeable (Proxy (..))

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

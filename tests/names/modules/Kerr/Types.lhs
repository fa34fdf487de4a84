This takes the name of a module that the Prelude imports.

> module Kerr.Types where
> not = ()

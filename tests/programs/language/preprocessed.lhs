A literate program that also uses CPP, tabs and the Strict extension.

> {-# LANGUAGE CPP, Strict #-}
> import Debug.Trace (trace)

#define SQUARE(x) ((x) * (x))

> keep, ignore :: Int -> Int -> Int
> keep x _ = x
> ignore x ~_ = x

> main :: IO ()
> main = do
#if defined(SQUARE) && __GLASGOW_HASKELL__ >= 800
>	print (SQUARE(1 + 2))
#else
>	This is not Haskell.
#endif
>	let ~lazy = error "never needed"
>       print (ignore 1 lazy)
>       print (keep 2 (trace "the argument was forced" 0))

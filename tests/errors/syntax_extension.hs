{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE StaticPointers #-}
main = return ()

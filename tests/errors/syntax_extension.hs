{-# LANGUAGE BangPatterns #-}
{-# LANGUAGE TemplateHaskell #-}
main = return ()

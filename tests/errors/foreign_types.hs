import Foreign

foreign import ccall "puts" puts :: String -> IO Int
foreign import ccall "&errno" errno :: Int
foreign import ccall "dynamic" call :: FunPtr (Int -> Int) -> Double -> Int
foreign import ccall "wrapper" wrap :: (Int -> Int) -> FunPtr (Int -> Int)
foreign import ccall "free" release :: Show a => Ptr a -> IO ()
foreign export ccall "count" length :: [Int] -> Int

main :: IO ()
main = return ()

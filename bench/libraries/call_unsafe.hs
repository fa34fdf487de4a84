-- Calls a trivial C function many times, unsafely.
import Foreign.C
import System.Environment (getArgs)

foreign import ccall unsafe "labs" magnitude :: CLong -> IO CLong

total :: CLong -> CLong -> IO CLong
total 0 acc = return acc
total n acc = magnitude (negate n) >>= \m -> total (n - 1) $! acc + m

main :: IO ()
main = do
  [count] <- map read <$> getArgs
  total count 0 >>= print

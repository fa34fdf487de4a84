import Prelude (Eq, Bool (True), IO, return)

data T = T

instance Eq T where
  _ == _ = True

main :: IO ()
main = return ()

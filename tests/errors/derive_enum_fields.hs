data Shape = Dot | Circle Double
  deriving (Eq, Enum)

main :: IO ()
main = return ()

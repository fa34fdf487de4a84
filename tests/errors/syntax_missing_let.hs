main = do
  x = 1
  print x

-- The standard handles and whole files, for a strict or a lazy Text.

getLine, getContents :: IO Text
getLine = hGetLine IO.stdin
getContents = hGetContents IO.stdin

putStr, putStrLn :: Text -> IO ()
putStr = hPutStr IO.stdout
putStrLn = hPutStrLn IO.stdout

interact :: (Text -> Text) -> IO ()
interact f = getContents >>= putStr . f

readFile :: FilePath -> IO Text
readFile path = IO.openFile path IO.ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path t = IO.withFile path IO.WriteMode (`hPutStr` t)
appendFile path t = IO.withFile path IO.AppendMode (`hPutStr` t)

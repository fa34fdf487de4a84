-- | Command lines in the style of GNU's getopt.
module System.Console.GetOpt
  (getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)) where

import Data.List (intercalate, isPrefixOf)

data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving Functor

-- | Its letters, its long names, its argument and its explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving Functor

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving Functor

usageInfo :: String -> [OptDescr a] -> String
usageInfo header options = unlines (header : zipWith3 row (padded shorts) (padded longs) texts)
  where
    (shorts, longs, texts) = unzip3 (concatMap usageRows options)
    row short long text = concatMap ("  " ++) [short, long, text]
    padded column = [take (maximum (map length column)) (cell ++ repeat ' ') | cell <- column]

usageRows :: OptDescr a -> [(String, String, String)]
usageRows (Option letters names argument explanation) =
  (listed short letters, listed long names, concat first) : [("", "", line) | line <- others]
  where
    (first, others) = splitAt 1 (lines explanation)
    listed describe = intercalate ", " . map describe
    short letter = '-' : letter : placeholder " " ""
    long name = "--" ++ name ++ placeholder "=" "="
    placeholder beforeRequired beforeOptional = case argument of
      NoArg _ -> ""
      ReqArg _ name -> beforeRequired ++ name
      OptArg _ name -> "[" ++ beforeOptional ++ name ++ "]"

-- | The options, the other arguments, and messages for the mistakes.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments = (found, operands, mistakes ++ map unrecognised unknown)
  where
    (found, operands, unknown, mistakes) = getOpt' order options arguments
    unrecognised option = "unrecognized option " ++ quoted option ++ "\n"

data Item a = Found a | Operand String | Unknown String | Mistake String

-- | The same, but unknown options are listed apart, before the messages.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ( [x | Found x <- items], [x | Operand x <- items]
  , [x | Unknown x <- items], [x | Mistake x <- items] )
  where
    items = scan arguments
    scan [] = []
    scan ("--" : rest) = map operand rest
    scan (('-' : '-' : text) : rest) = continue (longOption options text rest)
    scan (('-' : letter : text) : rest) = continue (shortOption options letter text rest)
    scan (word : rest) | RequireOrder <- order = map Operand (word : rest)
                       | otherwise = operand word : scan rest
    continue (item, rest) = item : scan rest
    operand | ReturnInOrder wrap <- order = Found . wrap
            | otherwise = Operand

-- | A name may be cut short, if it is then the start of only one.
longOption :: [OptDescr a] -> String -> [String] -> (Item a, [String])
longOption options text rest = case if null exact then having (name `isPrefixOf`) else exact of
  [] -> (Unknown ("--" ++ text), rest)
  [Option _ _ argument _] -> case (argument, value) of
    (NoArg x, Nothing) -> (Found x, rest)
    (NoArg _, Just _) -> (mistake spelling "doesn't allow an argument\n", rest)
    (ReqArg wrap what, _) -> required spelling wrap what (maybe rest (: rest) value)
    (OptArg wrap _, _) -> (Found (wrap value), rest)
  several -> (ambiguous spelling several, rest)
  where
    (name, after) = break (== '=') text
    value = if null after then Nothing else Just (drop 1 after)
    spelling = "--" ++ name
    having test = [option | option@(Option _ names _ _) <- options, any test names]
    exact = having (== name)

shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Item a, [String])
shortOption options letter text rest = case matching of
  [] -> (Unknown spelling, moreLetters)
  [Option _ _ (NoArg x) _] -> (Found x, moreLetters)
  [Option _ _ (ReqArg wrap what) _] -> required spelling wrap what (maybe rest (: rest) value)
  [Option _ _ (OptArg wrap _) _] -> (Found (wrap value), rest)
  several -> (ambiguous spelling several, rest)
  where
    matching = [option | option@(Option letters _ _ _) <- options, c <- letters, c == letter]
    spelling = ['-', letter]
    value = if null text then Nothing else Just text
    moreLetters = ['-' : text | not (null text)] ++ rest

required :: String -> (String -> a) -> String -> [String] -> (Item a, [String])
required _ wrap _ (value : rest) = (Found (wrap value), rest)
required spelling _ what [] = (mistake spelling ("requires an argument " ++ what ++ "\n"), [])

ambiguous :: String -> [OptDescr a] -> Item a
ambiguous spelling = mistake spelling . usageInfo "is ambiguous; could be one of:"

mistake :: String -> String -> Item a
mistake spelling problem = Mistake ("option " ++ quoted spelling ++ " " ++ problem)

quoted :: String -> String
quoted text = "`" ++ text ++ "'"

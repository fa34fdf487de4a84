-- | How documents choose their line breaks.
--
-- A document is a function that lays itself out from a cursor and then calls the rest. At a
-- choice it lays out the wider alternative, with all that follows it, and keeps that if its first
-- line fits. Laziness means that only that line is computed.
module Text.PrettyPrint.Layout where

data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

data Output
  = End
  | Text TextDetails !Int Output -- ^ With its width.
  | Newline !Int Output -- ^ With the next line's indentation.
  | Impossible -- ^ A line had to break where none may.

-- | The widths of a line with and without its indentation; or a wish for every break.
data Page = Page !Int !Int | Narrowest

data Cursor = Cursor
  { page :: !Page
  , indentation :: !Int
  , column :: !Int
  , breaks :: !Int -- ^ Counts line breaks and refused alternatives.
  , unbroken :: !Bool -- ^ Whether this part must stay on one line.
  }

type Placer = (Cursor -> Output) -> Cursor -> Output

-- | The number is the indentation of the first line. The placer starts after it.
data Doc = Empty | Doc !Int Placer

-- | A document that is not empty.
data Part = Part !Int Placer

parts :: [Doc] -> [Part]
parts docs = [Part lead place | Doc lead place <- docs]

layOut :: Page -> Doc -> Output
layOut _ Empty = End
layOut shape (Doc lead place) = Newline lead (place (const End) (Cursor shape lead lead 0 False))

emit :: TextDetails -> Int -> Placer
emit details width next cursor = Text details width (next cursor {column = column cursor + width})

-- | Moves to a column of the next line, or with `overlap` of this one if it is still ahead.
moveTo :: Bool -> Int -> Placer
moveTo overlap target next cursor
  | overlap && gap > 0 = emit (Str (replicate gap ' ')) gap next cursor
  | unbroken cursor = Impossible
  | otherwise = Newline target (next (countBreak cursor) {indentation = target, column = target})
  where
    gap = target - column cursor

countBreak :: Cursor -> Cursor
countBreak cursor = cursor {breaks = breaks cursor + 1}

onOneLine :: Placer -> Placer
onOneLine place next cursor =
  place (\after -> next after {unbroken = unbroken cursor}) cursor {unbroken = True}

choose :: Placer -> Placer -> Placer
choose wide narrow next cursor
  | unbroken cursor = attempt
  | Page line ribbon <- page cursor
  , fits (min line (indentation cursor + ribbon) - column cursor) attempt = attempt
  | otherwise = narrow next (countBreak cursor)
  where
    attempt = wide next cursor

fits :: Int -> Output -> Bool
fits room _ | room < 0 = False
fits room (Text _ width rest) = fits (room - width) rest
fits _ Impossible = False
fits _ _ = True

-- | Places the parts side by side, with the gap before each.
inRow :: Placer -> [Part] -> Placer
inRow gap items next = foldr (\(Part _ place) rest -> gap (place rest)) next items

-- | Places each part on a new line, indented from the origin.
inColumn :: Bool -> Int -> [Part] -> Placer
inColumn overlap origin items next = foldr below next items
  where
    below (Part lead place) rest = moveTo overlap (origin + lead) (place rest)

-- | Places the first document that is not empty. `continue` gets the column from which the
-- documents are indented, whether that first one stayed on one line, and the others.
headed :: (Int -> Bool -> [Part] -> Placer) -> [Doc] -> Doc
headed continue docs = case parts docs of
  [] -> Empty
  Part lead place : others -> Doc lead $ \next start ->
    watching place (\whole -> continue (column start - lead) whole others) next start

watching :: Placer -> (Bool -> Placer) -> Placer
watching place continue next start =
  place (\after -> continue (breaks after == breaks start) next after) start

row :: Placer -> [Doc] -> Doc
row gap = headed (\_ _ others -> inRow gap others)

stack :: Bool -> [Doc] -> Doc
stack overlap = headed (\origin _ others -> inColumn overlap origin others)

-- | All in a row if that fits, or else all in a column.
rowOrStack :: Placer -> [Doc] -> Doc
rowOrStack gap = headed continue
  where
    continue origin True others@(_ : _) =
      choose (onOneLine (inRow gap others)) (inColumn True origin others)
    continue origin _ others = inColumn True origin others

-- | As many on each line as fit.
paragraph :: Placer -> [Doc] -> Doc
paragraph gap = headed continue
  where
    continue _ _ [] = id
    continue origin whole (Part lead place : others) = if whole then choose beside below else below
      where
        beside next = gap (onOneLine place (continue origin True others next))
        below next =
          moveTo True (origin + lead) (watching place (\fit -> continue origin fit others) next)

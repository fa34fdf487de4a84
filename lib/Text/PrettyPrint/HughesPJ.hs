-- | Pretty printing: documents that adapt their layout to the width of the page.
module Text.PrettyPrint.HughesPJ
  ( Doc, TextDetails (..), empty, isEmpty
  , char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
  , parens, brackets, braces, quotes, doubleQuotes
  , maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes
  , (<>), (<+>), ($$), ($+$), hcat, hsep, vcat, sep, cat, fsep, fcat, nest, hang, punctuate
  , render, Style (..), style, renderStyle, Mode (..), fullRender, txtPrinter
  , first, reduceDoc
  ) where

import Data.String (IsString (..))
import Kerr.Generics (Generic)
import Kerr.NFData (NFData (..))
import Prelude hiding ((<>))
import qualified Prelude
import Text.PrettyPrint.Layout

infixl 6 <>, <+>
infixl 5 $$, $+$

instance Semigroup Doc where
  (<>) = (<>)

instance Monoid Doc where
  mempty = Empty

instance Show Doc where
  showsPrec _ doc rest =
    fullRender (mode style) (lineLength style) (ribbonsPerLine style) txtPrinter rest doc

instance IsString Doc where
  fromString = text

instance Eq Doc where
  a == b = render a == render b

instance NFData Doc where
  rnf = rnf . render

instance NFData TextDetails where
  rnf details = rnf (txtPrinter details "")

-- | A Doc has one form, and never one with no layout.
first :: Doc -> Doc -> Doc
first = const

reduceDoc :: Doc -> Doc
reduceDoc = id

empty :: Doc
empty = Empty

isEmpty :: Doc -> Bool
isEmpty Empty = True
isEmpty _ = False

-- Text

char :: Char -> Doc
char c = Doc 0 (emit (Chr c) 1)

text, ptext, zeroWidthText :: String -> Doc
text string = sizedText (length string) string
ptext string = Doc 0 (emit (PStr string) (length string))
zeroWidthText = sizedText 0

sizedText :: Int -> String -> Doc
sizedText width string = Doc 0 (emit (Str string) width)

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens doc = hcat [lparen, doc, rparen]
brackets doc = hcat [lbrack, doc, rbrack]
braces doc = hcat [lbrace, doc, rbrace]
quotes doc = hcat [char '\'', doc, char '\'']
doubleQuotes doc = hcat [char '"', doc, char '"']

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens wanted = if wanted then parens else id
maybeBrackets wanted = if wanted then brackets else id
maybeBraces wanted = if wanted then braces else id
maybeQuotes wanted = if wanted then quotes else id
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id

-- Combining

oneSpace, noSpace :: Placer
oneSpace = emit (Chr ' ') 1
noSpace = id

-- | With ($$), the second document starts on the last line of the first if there is room.
(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
a <> b = hcat [a, b]
a <+> b = hsep [a, b]
a $$ b = stack True [a, b]
a $+$ b = stack False [a, b]

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc] -> Doc
hcat = row noSpace
hsep = row oneSpace
vcat = stack True
sep = rowOrStack oneSpace
cat = rowOrStack noSpace
fsep = paragraph oneSpace
fcat = paragraph noSpace

nest :: Int -> Doc -> Doc
nest _ Empty = Empty
nest amount (Doc lead place) = Doc (lead + amount) place

hang :: Doc -> Int -> Doc -> Doc
hang header amount body = sep [header, nest amount body]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : rest@(_ : _)) = (doc <> mark) : punctuate mark rest
punctuate _ docs = docs

-- Rendering

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

style :: Style
style = Style {mode = PageMode, lineLength = 100, ribbonsPerLine = 1.5}

render :: Doc -> String
render = renderStyle style

renderStyle :: Style -> Doc -> String
renderStyle (Style how width ribbons) = fullRender how width ribbons txtPrinter ""

txtPrinter :: TextDetails -> String -> String
txtPrinter (Chr c) rest = c : rest
txtPrinter (Str string) rest = string ++ rest
txtPrinter (PStr string) rest = string ++ rest

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender how width ribbons put end doc = foldr put end (startLine 0 (layOut shape doc))
  where
    ribbon = round (fromIntegral width / ribbons)
    unlimited = maxBound `div` 4
    shape = case how of
      PageMode -> Page width ribbon
      ZigZagMode -> Page unlimited ribbon
      LeftMode -> Page unlimited unlimited
      OneLineMode -> Narrowest

    -- ZigZagMode shifts all later lines sideways when one starts too far out.
    margin = width - ribbon
    step = margin `quot` 2
    startLine shift (Newline indent rest)
      | how == LeftMode || how == OneLineMode = inLine shift rest
      | how == ZigZagMode && indent + shift >= margin = zigZag '/' (shift - step)
      | how == ZigZagMode && indent + shift < 0 = zigZag '\\' (shift + step)
      | otherwise = indented shift
      where
        indented by = Str (replicate (indent + by) ' ') : inLine by rest
        zigZag mark by = Chr '\n' : Str (replicate step mark) : Chr '\n' : indented by
    startLine _ _ = []

    inLine shift (Text details _ rest) = details : inLine shift rest
    inLine shift next@(Newline _ _) =
      Chr (if how == OneLineMode then ' ' else '\n') : startLine shift next
    inLine _ _ = []

deriving instance Generic Mode
deriving instance Generic Style
deriving instance Generic TextDetails

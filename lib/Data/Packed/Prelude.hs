-- | What the files in this folder need in scope: the Prelude less its lists and text, and a little
-- more. See Note [Packed sequences].
module Data.Packed.Prelude (module X) where

import Control.DeepSeq as X (NFData (..))
import Control.Monad as X (foldM, unless, when)
import Data.Int as X (Int64)
import Data.List.NonEmpty as X (NonEmpty (..))
import Data.Maybe as X (isJust, listToMaybe, maybeToList)
import Data.Packed as X
import Data.Semigroup as X (Semigroup (..))
import Data.String as X (IsString (..))
import Data.Word as X (Word16, Word8)
import GHC.Base as X (build, oneShot, ord, unsafeChr)
import Prelude as X hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, getContents, getLine, head, init, interact, iterate, last, length, lines
  , map, maximum, minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse
  , scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip
  , words, writeFile, zip, zipWith
  )
import System.IO as X (Handle, IOMode (..), hClose, stdin, stdout)
import System.IO.Unsafe as X (unsafeInterleaveIO)

"""Projects: .cabal files, cabal.project, and packages in vendor/."""

import re

from harness.support import Sandbox, require

SHOP = """\
cabal-version: 3.0
name: shop
version: 1.2.3
description:
  Sells things.
  .
  name: not a field
data-dir: data
data-files: motto.txt

flag loud
  default: False
  manual: True

flag old-words
  default: True

common shared
  default-language: Haskell2010
  default-extensions: CPP, BlockArguments
  build-depends: base >=4.13 && <5

library
  import: shared
  hs-source-dirs: src
  exposed-modules: Shop
  other-modules: Internal, Paths_shop
  reexported-modules: Words as Shop.Words
  c-sources: cbits/price.c
  include-dirs: include
  cc-options: -DMARKUP=2
  if flag(old-words)
    build-depends: words <2
  else
    build-depends: words ^>=2.1, containers
    cpp-options: -DNEW_WORDS
  if flag(loud) && !os(windows)
    cpp-options: -DENDING="!"
  elif impl(ghc >= 9.0) || arch(sparc)
    cpp-options: -DENDING="."
  else
    buildable: False

executable till
  import: shared
  hs-source-dirs: app
  main-is: Main.hs
  ghc-options: -O2 -threaded "-with-rtsopts=-N3 -A1m"
  build-depends: shop

test-suite sums
  import: shared
  type: exitcode-stdio-1.0
  main-is: test/Sums.hs
  build-depends: shop
"""

FILES = {
    "data/motto.txt": "cheap\n",
    "include/price.h": "#define BASE 20\n",
    "cbits/price.c": '#include "price.h"\nint price(void) { return BASE * MARKUP; }\n',
    "src/Internal.hs": 'module Internal where\nsecret = "shop"\n',
    "src/Shop.hs": """module Shop (sign, price, motto) where
import Data.Version
import Foreign.C.Types
import Internal
import Paths_shop
import Words
#include "price.h"
#if !defined NEW_WORDS || !MIN_VERSION_words(2,1,4) || MIN_VERSION_words(2,2,0)
#error wrong words
#endif
foreign import ccall "price" price :: CInt
sign = unwords [secret, word, showVersion version, VERSION_words, show BASE] ++ ENDING
motto = getDataFileName "motto.txt" >>= readFile
""",
    "app/Main.hs": """import Control.Concurrent
import Shop
import qualified Shop.Words
import System.Environment
main = do
  putStrLn sign
  motto >>= putStr
  print =<< (,,,,) price Shop.Words.word <$> getProgName <*> getArgs <*> getNumCapabilities
""",
    "test/Sums.hs": 'import Shop\nmain = readFile "data/motto.txt" >>= \\m -> print (price + 2, m)\n',
    "vendor/any name/words.cabal": "name: words\nversion: 2.1.4\nlibrary\n"
    "  exposed-modules: Words\n  other-modules: Internal\n  build-depends: base <4.14\n",
    "vendor/any name/Words.hs": "module Words (word) where\nimport Internal\nword = secret\n",
    "vendor/any name/Internal.hs": 'module Internal where\nsecret = "words"\n',
}


def till_output(arguments: str = "", ending: str = ".") -> str:
    return f'shop words 1.2.3 2.1.4 20{ending}\ncheap\n(40,"words","till",[{arguments}],3)\n'


def write_shop(box: Sandbox, folder: str = ".") -> None:
    for name, text in {**FILES, "shop.cabal": SHOP}.items():
        box.write(f"{folder}/{name}", text)


def test_build_run_and_test(box: Sandbox) -> None:
    write_shop(box)
    box.kerr("build", "-O0").exits(0).prints("dist-kerr/till\n")
    box.run(box.folder / "dist-kerr/till", cwd=box.folder / "src").exits(0).prints(till_output())
    box.kerr("run", "-O0", ".", "--", "a", "--b").exits(0).prints(till_output('"a","--b"'))
    box.kerr("run", "-O0", "--flags=+loud", "till").exits(0).prints(till_output(ending="!"))
    box.write("shop.cabal", SHOP.replace('ENDING="."', 'ENDING="?"'))
    box.kerr("run", "-O0", ".").exits(0).prints(till_output(ending="?"))

    box.write("shop.cabal", SHOP + "test-suite wrong\n  main-is: Wrong.hs\n")
    box.write("Wrong.hs", 'main = fail "no"\n')
    passed = '(42,"cheap\\n")\nTest suite sums: PASS\n'
    box.kerr("test", "-O0").exits(1).prints(f"{passed}Test suite wrong: FAIL\n1 of 2 test suites passed.\n")
    box.kerr("test", "-O0", "sums").exits(0).prints(f"{passed}1 of 1 test suites passed.\n")
    box.kerr("run", "absent").exits(1).complains("no executable called absent", "exe:till")


def test_any_spelling(box: Sandbox) -> None:
    write_shop(box)
    expected = box.kerr("check", "--dump-c", "till").exits(0).stdout
    braces = "if flag(old-words) { build-depends: words <2 } else {\n build-depends: words ^>=2.1\n"
    spellings = {
        "case": re.sub(r"(?m)^ *[a-z-]+(?=:| |$)", lambda name: name[0].upper(), SHOP),
        "CRLF and a mark": "\ufeff" + SHOP.replace("\n", "\r\n"),
        "tabs": SHOP.replace("  ", "\t"),
        "comments": SHOP.replace("\n", "\n-- a: b\n").replace("\nlibrary", "\nlibrary -- it"),
        "commas": SHOP.replace("build-depends: ", "build-depends:\n       , "),
        "braces": re.sub(r"if flag\(old.*NEW_WORDS", braces + " cpp-options: -DNEW_WORDS\n}", SHOP, flags=re.S),
        "no last line end": SHOP.replace(": ", " :   ").rstrip(),
    }
    for name, text in spellings.items():
        (box.folder / "shop.cabal").write_bytes(text.encode())
        result = box.kerr("check", "--dump-c", "till").exits(0)
        require(result.stdout == expected and not result.stderr, f"{name}: {result.stderr}")


def test_mistakes_have_lines(box: Sandbox) -> None:
    write_shop(box)
    mistakes = [
        ("version: 1.2.3", "version: 1.x", "expected a version"),
        ("data-dir: data", "build-type: Custom", "custom Setup.hs"),
        ("  hs-source-dirs: app", "  hs-source-dirs app", "expected a colon"),
        ("  main-is: Main.hs", "  main-is: Absent.hs", "no Absent.hs"),
        ("  include-dirs: include", "  signatures: A", "Backpack is not supported"),
        ("base >=4.13 && <5", "base >=4.13 & <5", "expected a comma"),
        ("base >=4.13 && <5", "base >=4.17", "Kerr has version 4.15.1.0\n--allow-older"),
        ("base >=4.13 && <5", "base, left-pad", "left-pad is not in vendor/\nrun `kerr fetch`"),
        ("base >=4.13 && <5", "base, shop", "shop depend on itself"),
        ("CPP, BlockArguments", "CPP, Blocks", "extension Blocks"),
        ("flag(loud) &&", "flag(quiet) &&", "no section 'flag quiet'"),
        ("executable till", "executible till", "no section called 'executible'"),
        ("  hs-source-dirs: app", "  import: sharde", "no 'common sharde'"),
        ('-A1m"', "-A1m", "never closed"),
    ]
    for old, new, complaint in mistakes:
        box.write("shop.cabal", SHOP.replace(old, new))
        line = SHOP[: SHOP.index(old)].count("\n") + 1
        box.kerr("check", "till").exits(1).complains(f"shop.cabal:{line}:", complaint)
    box.write("shop.cabal", SHOP.replace("cc-options", "c-options").replace(">=4.13", ">=4.17"))
    box.kerr("check", "--allow-older").exits(0).complains("shop.cabal:31:3: warning: 'c-options'")


def test_several_packages(box: Sandbox) -> None:
    place = 'my [2] "shops"'
    write_shop(box, f"{place}/packages/shop")
    root = box.folder / place
    (root / "packages/shop/vendor").rename(root / "vendor")
    box.write(f"{place}/cabal.project", "packages: packages/*\n\npackage shop\n  flags: +loud\n")
    tool = "name: tool\nversion: 1\nlibrary core\n  hs-source-dirs: core\n  exposed-modules: Words\n"
    tool += "executable tool\n  main-is: Tool.hs\n  ghc-options: -main-is Tool.start\n"
    box.write(f"{place}/packages/tool/tool.cabal", tool + "  build-depends: shop, core\n")
    box.write(f"{place}/packages/tool/core/Words.hs", 'module Words where\nword = "own"\n')
    box.write(f"{place}/packages/tool/Tool.hs",
              "module Tool where\nimport Shop\nimport Words\nstart = putStrLn (word ++ [last sign])\n")
    box.kerr("run", place).exits(2).complains("exe:till, exe:tool")
    box.kerr("run", "-O0", f"{place}/packages/tool").exits(0).prints("own!\n")
    box.kerr("run", "-O0", f"{place}/packages/shop/shop.cabal").exits(0).prints(till_output(ending="!"))
    box.write(f"{place}/packages/tool/tool.cabal", tool + "  build-depends: shop, tool:core, words\n")
    box.kerr("check", place).exits(1).complains("Tool.hs:3:8", "Words is in both tool and words")


def test_lone_file(box: Sandbox) -> None:
    write_shop(box)
    (box.folder / "shop.cabal").unlink()
    box.write("one.hs", "import Words\nmain = putStrLn word\n")
    box.kerr("run", "-O0", "-package", "words-2.1.4", "one.hs").exits(0).prints("words\n")
    box.kerr("eval", "-package", "words", "-m", "Words", "word").exits(0).prints('"words"\n')
    box.kerr("check", "one.hs").exits(1).complains("one.hs:1:8", "pass `-package words`")
    advice = {"Internal": "in other-modules", "Data.Vector.Unboxed": "`kerr fetch vector`", "Lexer": "alex"}
    box.write("Lexer.x", "")
    for module, complaint in advice.items():
        box.write("one.hs", f"import {module}\nmain = return ()\n")
        box.kerr("check", "-package", "words", "one.hs").exits(1).complains(complaint)

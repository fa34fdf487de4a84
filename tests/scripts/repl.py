"""kerr repl, from a pipe and at a terminal."""

import os
import pty
import select

from harness.support import Sandbox, require

SHAPES = """module Shapes (area) where
import qualified Data.Map as Map
import Prelude hiding (lookup)
area side = side * side + hidden
hidden = 1 :: Int
main = putStrLn "the file's main"
"""

SCRIPT = """\
area 3 + Map.size Map.empty
main
let hidden = 'x'
twice f = f . f
print = reverse
data Tree a = Leaf | Node (Tree a) a deriving Show
:{
depth Leaf = 0
depth (Node t _) = 1 + depth t
:}
import Data.List (sort)
(hidden, area 0, print (sort "bca"), depth (twice (`Node` ()) Leaf), [])
:type twice
let n = m + 1; m = n * 2 :: Int in n
broken = 1 +
x <- getLine
:wrong
:reload
depth
getLine
a line for the program
"""


def test_from_a_pipe(box: Sandbox) -> None:
    box.write("src/Shapes.hs", SHAPES)
    result = box.run(box.executable, "repl", "src/Shapes.hs", stdin=SCRIPT.encode()).exits(0)
    loaded = "Loaded src/Shapes.hs.\n"
    values = "10\nthe file's main\n('x',1,\"cba\",2,[])\ntwice :: (t -> t) -> t -> t\n"
    result.prints(f'{loaded}{values}{loaded}"a line for the program"\n')
    result.complains("<<loop>>", "m at <eval>:1:16", "<eval>:1:13: error", "cannot be kept")
    result.complains("no command :wrong", "`depth` is not in scope")


def test_at_a_terminal(box: Sandbox) -> None:
    child, terminal = pty.fork()
    if child == 0:
        os.execve(box.executable, ["kerr", "repl"], box.environment(TERM="xterm"))

    def expect(text: bytes, keys: bytes) -> None:
        shown = b""
        while text not in shown:
            require(select.select([terminal], [], [], box.settings.timeout)[0], f"only {shown!r}")
            shown += os.read(terminal, 1)
        os.write(terminal, keys)

    try:
        expect(b"kerr> ", b'* 7\x016 \r')  # Ctrl-A goes to the start of the line.
        expect(b"42\r\nkerr> ", b"print (2 ^ 20) >> print (length [1 ..])\r")
        expect(b"1048576\r\n", b"\x03")
        expect(b"kerr> ", b"\x1b[A\x1b[A + 1\r")  # Up, twice.
        expect(b"43\r\nkerr> ", b":quit\r")
        require(os.waitpid(child, 0)[1] == 0, "the prompt failed")
    finally:
        os.close(terminal)

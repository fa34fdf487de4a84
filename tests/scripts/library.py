"""What the library does with pipes, full devices, uncaught exceptions and long input."""

import os
import re
import subprocess
from pathlib import Path

from harness.support import Sandbox, require

PROGRAM = """import Control.Concurrent
import Control.Exception
import System.Environment
import System.IO
import System.Timeout
main = getArgs >>= \\[mode] -> case mode of
  "endless" -> mapM_ print [1 :: Int ..]
  "short" -> putStrLn "one line"
  "nested" -> putStrLn "before" >> error ("outer" ++ error "inner")
  "rethrown" -> error "boom" `catch` \\e -> throwIO (e :: SomeException)
  "waiting" -> timeout 1000 getLine >>= print >> hFlush stdout >> getLine >>= putStrLn
  "lengths" -> getContents >>= print . sum . map length . lines
"""


def build(box: Sandbox) -> Path:
    executable = box.folder / "program"
    box.kerr("build", "-O0", box.write("program.hs", PROGRAM), "-o", executable).exits(0)
    return executable


def check_lost_output(box: Sandbox, program: Path) -> None:
    timeout = box.settings.timeout
    reader, writer = os.pipe()
    os.close(reader)
    for mode in ("endless", "short"):
        run = subprocess.run(
            [program, mode], stdout=writer, stderr=subprocess.PIPE, timeout=timeout, check=False
        )
        require((run.returncode, run.stderr) == (0, b""), f"a closed pipe is not quiet: {run}")
    os.close(writer)
    with open("/dev/full", "wb") as full:
        run = subprocess.run(
            [program, "short"], stdout=full, stderr=subprocess.PIPE, timeout=timeout, check=False
        )
    require(run.returncode == 1 and b"No space left" in run.stderr, f"output was lost: {run}")


def check_interrupted_read(box: Sandbox, program: Path) -> None:
    """The line is sent only after the first read has given up."""
    pipe = subprocess.PIPE
    with subprocess.Popen([program, "waiting"], stdin=pipe, stdout=pipe, bufsize=0) as child:
        assert child.stdout
        first = child.stdout.readline()
        rest, _ = child.communicate(b"late\n", timeout=box.settings.timeout)
    require((first, rest) == (b"Nothing\n", b"late\n"), f"it printed {first!r} and {rest!r}")


def check_long_line(box: Sandbox, program: Path) -> None:
    length = 500_000
    result = box.run(program, "lengths", "+RTS", "-s", "-RTS", stdin=b"x" * length)
    result.exits(0).prints(f"{length}\n")
    peak = re.search(r"peak live words: (\d+)", result.stderr)
    result.require(peak and int(peak[1]) < length, "the line was kept in memory")


def test_input_output_and_failure(box: Sandbox) -> None:
    """One program serves every check, since compiling it takes most of the time."""
    program = build(box)
    box.run(program, "nested").exits(1).prints("before\n").complains("program: inner")
    box.run(program, "rethrown").exits(1).complains("program: boom", "program.hs:10:17")
    check_lost_output(box, program)
    check_interrupted_read(box, program)
    check_long_line(box, program)

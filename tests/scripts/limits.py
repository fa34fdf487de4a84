"""Running out of memory, addresses and descriptors."""

import os
import subprocess

from harness.support import Sandbox, require

HUNGRY = """import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.Bits (bit, popCount)
import System.Environment

main = getArgs >>= \\[task, size] -> let n = read size :: Int in case task of
  "recurse" -> print (foldr (+) 0 [1 .. toInteger n])
  "list" -> let xs = [1 .. n] in print (sum xs + length xs)
  "square" -> let x = bit n - 1 :: Integer in print (popCount (x * x))
  "open" -> print . sum =<< replicateM n (readFile "/dev/zero" >>= evaluate . fromEnum . head)
  "fork" -> do
    gate <- newEmptyMVar
    replicateM_ n (forkIO (readMVar gate)) `catch` \\e -> print (e :: AsyncException)
    putMVar gate ()
    putStrLn "after"
"""
ENDLESS = str(10**10)


def peak_kib(box: Sandbox, *command: str) -> int:
    child = subprocess.Popen(command, cwd=box.folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = status
    require(status == 0, f"{command} ended with status {status}")
    return usage.ru_maxrss


def test_limits(box: Sandbox) -> None:
    box.kerr("build", "-O0", box.write("hungry.hs", HUNGRY), "-o", "hungry").exits(0)

    def under(limit: str, arguments: str):
        return box.run("sh", "-c", f"ulimit {limit} && exec ./hungry {arguments}")

    under("-n 40", "open 500").exits(0).prints("0\n")
    forking = ["./hungry", "fork", ENDLESS, "+RTS", "-M32m"]
    box.run(*forking).exits(0).prints("heap overflow\nafter\n")

    # A sanitizer maps far more than these limits, and has its own idea of resident memory.
    if "-fsanitize" in box.settings.configured("SANITIZER_CFLAGS"):
        return
    peak = peak_kib(box, *forking)
    require(peak < 48 * 1024, f"threads took {peak} KiB under -M32m")
    for limit in ("-v 200000", "-d 200000"):
        under(limit, "recurse 200000").exits(0).prints("20000100000\n")
        under(limit, "list 500000 +RTS -N4").exits(0).prints("125000750000\n")
        under(limit, f"fork {ENDLESS}").exits(0).prints("heap overflow\nafter\n")
        for task in (f"recurse {ENDLESS}", f"list {ENDLESS}", "square 90000000"):
            under(limit, task).exits(251).complains("Heap exhausted: the limit is")

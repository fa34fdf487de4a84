"""Statistics, traces, heap profiles, cycle graphs and signals, on running programs."""

import ast
import json
import re
import shutil
import signal
import subprocess
from collections import Counter
from pathlib import Path

from harness.support import SOURCE, Sandbox, require

# Three threads wait for `shared`, whatever the timing. Then the mode decides the end.
PROGRAM = """\
import Control.Concurrent
import Control.Exception
import Control.Monad
import Control.Parallel
import System.Environment
import System.IO
import System.IO.Unsafe
import System.Mem

data Chain = Link Int Chain | End | DATE Chain | STACK Chain

size :: Chain -> Int
size (Link _ rest) = 1 + size rest
size End = 0; size (DATE rest) = size rest; size (STACK rest) = size rest

spin :: Int -> Int
spin n = if n == 0 then 0 else spin (if even n then n `div` 2 else 3 * n + 1)

main :: IO ()
main = do
  [mode] <- getArgs
  gate <- newEmptyMVar
  done <- newEmptyMVar
  let shared = unsafePerformIO (readMVar gate) + 1 :: Int
      chain = foldr Link (DATE (STACK (if null mode then Link 0 End else End))) [1 .. 5000 + length mode]
  replicateM_ 4 (forkIO (evaluate shared >>= putMVar done) >> yield)
  replicateM_ 50 yield >> (size chain `pseq` performGC)
  putMVar gate (size chain)
  answers <- replicateM 4 (takeMVar done)
  let total = sum answers
      (<+>) = length (replicate (<+>) total)
  total `par` putStr "buffered"
  when (mode == "loop") (print (<+>))
  when (mode == "spin") (hPutStrLn stderr "ready" >> print (spin total))
  when (mode == "read") (hPutStrLn stderr "ready" >> getLine >>= putStrLn)
"""
AWKWARD_NAME = 'a "b" &\\ (é).hs'


def build(box: Sandbox) -> Path:
    box.kerr("build", "-O0", box.write(AWKWARD_NAME, PROGRAM), "-o", "watched").exits(0)
    return box.folder / "watched"


def check_trace(box: Sandbox) -> list[dict]:
    events = json.loads((box.folder / "trace.json").read_text(encoding="utf-8"))["traceEvents"]
    depth: Counter[int] = Counter()
    for event in events:
        depth[event.get("tid")] += {"B": 1, "E": -1}.get(event["ph"], 0)
        require(depth[event.get("tid")] >= 0, f"a slice ends before it begins: {event}")
    require(not +depth, f"slices are left open: {depth}")
    return events


def lacks(tool: str) -> bool:
    """Other people's tools check the files. CI installs them; Kerr's own tests do not need them."""
    if not shutil.which(tool):
        print(f"skipping a test: {tool} is not installed")
    return not shutil.which(tool)


def test_statistics(box: Sandbox) -> None:
    result = box.run(build(box), "end", "+RTS", "-N1", "-s", "--stats-json=s.json").exits(0)
    result.complains("bytes allocated in the heap", "SPARKS: 1 (", "BLACKHOLES: 3 blocks, 3 wakes")
    result.require(re.search(r" 3 +[\d.]+s  shared at .*hs:24:", result.stderr), "no contention")
    stats = json.loads((box.folder / "s.json").read_text(encoding="utf-8"))
    worst = stats["contended"][0]
    require((worst["name"], worst["line"], worst["tasks_blocked"]) == ("shared", 24, 3), str(worst))
    require(worst["file"].endswith(AWKWARD_NAME), str(worst))
    require(0 < stats["critical_path_seconds"] <= stats["work_seconds"], str(stats))


def test_ghc_s_options(box: Sandbox) -> None:
    program = build(box)
    line = box.run(program, "end", GHCRTS="-t -T -G3").exits(0).stderr
    figures = re.fullmatch(r"<<ghc: \d+ bytes, \d+ GCs, (\d+)/(\d+) avg/max .* :ghc>>\n", line)
    require(figures and 0 < int(figures[1]) <= int(figures[2]), line)
    box.run(program, "end", "+RTS", "-tlist", "--machine-readable").exits(0)
    listed = dict(ast.literal_eval((box.folder / "list").read_text().strip()))
    require(int(listed["max_bytes_used"]) > 5003 * 24, str(listed))
    info = dict(ast.literal_eval(box.run(program, "+RTS", "--info").exits(0).stdout.strip()))
    require(info["Kerr version"] == box.settings.configured("PACKAGE_VERSION"), str(info))

    words = [program, "spin", "+RTS", "--install-signal-handlers=no"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stderr.readline()
        caught = re.search(r"SigCgt:\s*(\w+)", Path(f"/proc/{child.pid}/status").read_text())
        child.kill()
    sanitizer_catches_all = box.settings.configured("SANITIZER_CFLAGS")
    require(sanitizer_catches_all or not int(caught[1], 16) & 0b110, "a handler was installed")


def test_trace_after_a_cycle(box: Sandbox) -> None:
    options = ["-N1", "--trace=trace.json"]
    box.run(build(box), "loop", "+RTS", *options).exits(1).complains("<<loop>>", "<+> at ")
    events = check_trace(box)
    names = Counter(event.get("name") for event in events)
    require(names["update shared"] == 3 and names["mark"] and names["<<loop>>"] == 1, str(names))
    starts, ends = ({event["id"] for event in events if event["ph"] == kind} for kind in "sf")
    require(len(ends) >= 3 and ends <= starts, f"arrows start at {starts} and end at {ends}")


def test_eventlog(box: Sandbox) -> int:
    if lacks("ghc-events"):
        return 0
    box.run(build(box), "loop", "+RTS", "-N1", "-l").exits(1)
    log = box.run("ghc-events", "show", "watched.eventlog").exits(0).stdout
    require(log.count("blocked on black hole owned by thread") == 3, log)
    require("generation 1" in log and "marker: <<loop>>" in log and "deleted cap 0" in log, log)
    verdict = box.run("ghc-events", "validate", "threads", "watched.eventlog").stdout
    require(verdict.startswith("Valid"), verdict)
    return 1


def test_eventlog_of_racing_wakes(box: Sandbox) -> int:
    """A thread is often woken while its worker is still letting go of it."""
    if lacks("ghc-events"):
        return 0
    source = SOURCE / "tests" / "programs" / "threads" / "kill_storm.hs"
    box.kerr("build", "-O0", source, "-o", "storm").exits(0)
    for seed in (1, 2, 3):
        box.run("./storm", "+RTS", "-N4", "-l", f"--yield-seed={seed}").exits(0)
        verdict = box.run("ghc-events", "validate", "threads", "storm.eventlog").stdout
        require(verdict.startswith("Valid"), verdict[:2000])
    return 1


def test_loop_graph(box: Sandbox) -> int:
    if lacks("dot"):
        return 0
    box.run(build(box), "loop", "+RTS", "--loop-graph=loop.dot").exits(1)
    picture = box.run("dot", "-Tsvg", "loop.dot").exits(0).stdout
    require("&lt;+&gt;" in picture and "a &quot;b&quot; &amp;\\ (é).hs:31:" in picture, picture)
    return 1


def test_heap_profile(box: Sandbox) -> int:
    box.run(build(box), "end", "+RTS", "-hT").exits(0)
    profile = (box.folder / "watched.hp").read_text()
    require(f"\nLink\t{5003 * 24}\n" in profile, profile)
    require("\nCONSTR:DATE\t16\n" in profile and "\nCONSTR:STACK\t16\n" in profile, profile)
    if lacks("hp2ps"):
        return 1
    box.run("hp2ps", "watched.hp").exits(0)
    require("(Link)" in (box.folder / "watched.ps").read_text(), "hp2ps drew no band for Link")
    return 2


def test_signals(box: Sandbox) -> None:
    program = build(box)
    for mode, state in (("spin", "runs on worker"), ("read", "waits for input or output")):
        words = [program, mode, "+RTS", "-N2", "--trace=trace.json"]
        pipe = subprocess.PIPE
        with subprocess.Popen(
            words, cwd=box.folder, stdin=pipe, stdout=pipe, stderr=pipe, text=True
        ) as child:
            try:
                require(child.stderr.readline() == "ready\n", "the program did not start")
                # Just after the message, main may still be on its way.
                line = ""
                while state not in line:
                    child.send_signal(signal.SIGQUIT)
                    while "main thread" not in (line := child.stderr.readline()):
                        require(line, "the program ended at SIGQUIT")
                child.send_signal(signal.SIGINT)
                status = child.wait(box.settings.timeout)
                require(status == -signal.SIGINT, f"Ctrl-C gave status {status}")
                require(child.stdout.read() == "buffered", "the output was not flushed")
            finally:
                child.kill()
        check_trace(box)


def test_bad_options_and_files(box: Sandbox) -> None:
    program = build(box)
    box.run(program, "end", "+RTS", "-Y").exits(1).complains("unknown runtime option -Y")
    box.run(program, "end", "+RTS", "--trace=no/t").exits(1).complains("cannot write no/t")
    box.run(program, "end", "+RTS", "--trace=/dev/full").complains("could not be written in full")
    box.run(program, "end", "+RTS", "-K1k").exits(2).complains("Stack space overflow", "-K")
    listed = re.findall(r"^  (-[-\w]+?)(?=[=\[ ]|[A-Z]{4})", box.run(program, "+RTS", "--help").stdout, re.M)
    manual = (SOURCE / "docs" / "commands.md").read_text(encoding="utf-8")
    missing = [option for option in listed if f"`{option}" not in manual]
    require(len(listed) > 20 and not missing, f"the manual lacks {missing}")

"""What the scheduler promises beyond a program's output, and its programs under hostile options."""

import json

from harness.programs import check_run, words
from harness.support import SOURCE, Sandbox, require

PROGRAMS = SOURCE / "tests" / "programs"
BENCHMARKS = SOURCE / "bench" / "threads"

TIMEOUTS = """
import Control.Concurrent
import Control.Monad
import System.Timeout

main :: IO ()
main = do
  busy <- forkIO (forever yield)
  never <- newEmptyMVar
  met <- replicateM 10000 (timeout 60000000 yield)
  missed <- replicateM 100 (timeout 1 (takeMVar never))
  killThread busy >> putMVar never ()
  print (all (== Just ()) met, all (== Nothing) missed)
"""


def test_timeouts_stop_nobody_else(box: Sandbox) -> None:
    box.write("timeouts.hs", TIMEOUTS)
    options = ["+RTS", "-N4", "--stats-json=stats.json", "-RTS"]
    box.kerr("run", "-O0", *options, "timeouts.hs").exits(0).prints("(True,True)\n")
    stats = json.loads((box.folder / "stats.json").read_text())
    collections = stats["young_collections"] + stats["full_collections"]
    others = stats["world_stops"] - collections - 1  # The exit stops the world too.
    require(stats["tasks"] > 10100 and others == 0, f"{others} stops were not collections: {stats}")


def test_concurrent_programs_under_a_stressed_collector(box: Sandbox) -> None:
    names = ("threads/kill_storm", "threads/interrupts", "threads/placement", "deadlock/mutual")
    names += ("stm/contention", "stm/semantics")
    sources = [PROGRAMS / f"{name}.hs" for name in names]
    sources += [BENCHMARKS / f"{name}.hs" for name in ("hedges", "races", "turnstile")]
    stressed = ["--gc-stress", "--gc-parallel"]
    for source in sources:
        box.kerr("build", "-O0", source, "-o", source.stem).exits(0)
        for runtime in (["-N2", *stressed], ["-N4", *stressed, "--yield-seed=1"]):
            command = [f"./{source.stem}", "+RTS", *runtime, "-RTS", *words(source, ".args")]
            check_run(source, box.run(*command))

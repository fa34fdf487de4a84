"""Rules of the source: includes run one way, and atomics name their order."""

import re

from harness.support import SOURCE, Sandbox, require

RUNTIME = ["os", "sched", "gc", "blackhole", "reducer", "observe", "api", "prims"]
APART = {("blackhole", "gc")}
HASKELL_ONLY = ("gmp.h", "utf8proc.h", "ffi.h", "kerr/prims")


def includes(folder: str) -> list[tuple[str, str]]:
    found = [
        (str(path.relative_to(SOURCE)), name)
        for path in sorted((SOURCE / folder).rglob("*.[ch]"))
        for name in re.findall(r'^\s*#\s*include\s+["<](.+?)[">]', path.read_text(), re.MULTILINE)
    ]
    require(found, f"{folder}/ includes nothing")
    return found


def may_include(folder: str, name: str) -> bool:
    other = name.split("/")[0]
    if name.startswith(HASKELL_ONLY):
        return folder == "prims"
    if other in RUNTIME:
        return RUNTIME.index(other) <= RUNTIME.index(folder) and (folder, other) not in APART
    return other not in ("compiler", "cli", "stress", "tests", "..")


def test_runtime_includes_run_one_way(box: Sandbox) -> None:
    wrong = [
        f"{path} includes {name}"
        for folder in RUNTIME
        for path, name in includes(folder)
        if not may_include(folder, name)
    ]
    require(not wrong, "\n".join(wrong))


def test_the_compiler_and_stress_keep_out_of_the_runtime(box: Sandbox) -> None:
    wrong = [
        f"{path} includes {name}"
        for path, name in includes("compiler") + includes("stress")
        if name.split("/")[0] in RUNTIME
    ]
    require(not wrong, "\n".join(wrong))


def test_atomics_name_their_order(box: Sandbox) -> None:
    implicit = re.compile(r"\batomic_(load|store|exchange|fetch_[a-z]+|compare_exchange_[a-z]+)\(")
    wrong = [
        f"{path.relative_to(SOURCE)}: {line.strip()}"
        for folder in ("sched", "blackhole", "reducer")
        for path in sorted((SOURCE / folder).rglob("*.[ch]"))
        for line in path.read_text().splitlines()
        if implicit.search(line)
    ]
    require(not wrong, "\n".join(wrong))

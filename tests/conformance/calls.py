"""Runs the same seeded calls through GHC and Kerr, and compares the results.

The calls come from the types: each pure function of lib/, and each method of each instance, is
given total arguments and then partial ones. A finding is a different `result`, or that Kerr is
`stricter` or `lazier`. GHC's answers are kept in the build folder, so it runs each call once.
"""

import json
import os
import select
import subprocess
import sys
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Iterator

from libraries import (
    HERE,
    Inexpressible,
    Instance,
    Libraries,
    Type,
    digest,
    errors_in,
    module_text,
    render,
    unquantify,
)
from solver import INT, STRING, match
from values import Values, quote

TESTS_IN_PROGRAM = 700
CPU_SECONDS_FOR_TEST = 1
HEAP_LIMIT = ["+RTS", "-M1g", "-RTS"]
NO_END = "does not end"
BOTTOM = "_|_"

Answers = dict[str, list[str]]


def instance_subjects(values: Values, instance: Instance, methods: list) -> Iterator[tuple]:
    name = render(unquantify(instance.type)[2])
    for head in values.solver.instantiate(instance.type, {}):
        for method in methods:
            if match(unquantify(method.type)[1][0], head, bindings := {}):
                for tree in values.solver.instantiate(method.type, bindings):
                    takes_precedence = method.name in ("showsPrec", "readsPrec")
                    source = f"({method.source} . min 11)" if takes_precedence else method.source
                    yield f"{name}.{method.name}", source, tree, head[1:] == (INT,)
        if head[0] == "GHC.Read Read" and values.has("GHC.Show Show", head[1]):
            parses = ("GHC.Types []", ("GHC.Tuple (,)", head[1], STRING))
            source = "(\\d x rest -> readsPrec (min 11 (d + 4)) (showsPrec 6 x rest))"
            tree = ("->", INT, ("->", head[1], ("->", STRING, parses)))
            yield f"{name}.shown", source, tree, False


def subjects(values: Values) -> Iterator[tuple[str, str, Type, bool]]:
    """The name, source and type of each thing to call, and whether an Int may be huge."""
    libraries = values.libraries
    methods = defaultdict(list)
    for export in values.callable:
        if export.parent in values.solver.rules:
            methods[export.parent].append(export)
        elif export.sort == "value" and libraries.is_wanted(export.module):
            for tree in values.solver.instantiate(export.type, {}):
                yield f"{export.module}.{export.name}", export.source, tree, False
    for instance in libraries.instances:
        if libraries.instance_is_wanted(instance) and values.kerr_has(instance):
            class_name = unquantify(instance.type)[2][0]
            yield from instance_subjects(values, instance, methods[class_name])


def write_tests(values: Values) -> dict[str, str]:
    tests = {}
    for name, source, tree, extreme in subjects(values):
        with suppress(Inexpressible):
            if not values.libraries.is_allowed(f"skip {name}"):
                tests[name] = f"test {quote(name)} {extreme} {values.see(tree)} {source}"
    return tests


def cpu_seconds(process: subprocess.Popen) -> float:
    fields = Path(f"/proc/{process.pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def watch(command: list, skipped: int, errors: Path) -> list[list[str]]:
    """The lines of each test that starts. A test that spends too long ends the run."""
    pipe = subprocess.PIPE
    with errors.open("w") as log:
        process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=log, bufsize=0)
    with process:
        process.stdin.write(f"{skipped}\n".encode())
        output = bytearray(b"\n")
        deadline = float("inf")
        while cpu_seconds(process) < deadline:
            if select.select([process.stdout], [], [], 0.2)[0]:
                if not (chunk := process.stdout.read(1 << 16)):
                    break
                output += chunk
                deadline = cpu_seconds(process) + CPU_SECONDS_FOR_TEST
        process.kill()
    return [block.split("\n")[1:] for block in output.decode().split("\n#")[1:]]


def run_program(values: Values, compiler: str, tests: dict[str, str]) -> Answers:
    """Starts the program again after each test that does not end, or that does not compile."""
    folder = values.libraries.folder
    path, errors = folder / "Calls.hs", folder / "calls.log"
    needs = {name: values.needed_by(line) for name, line in tests.items()}
    shared = sorted(set().union(*needs.values()))
    lines = [values.definitions[name] for name in shared]
    lines += [f"t{i} :: Test; t{i} = {line}" for i, line in enumerate(tests.values())]
    lines += [f"main = runTests [{', '.join(f't{i}' for i in range(len(tests)))}]"]
    text, first = module_text(["import Prelude", "import Probe"], lines)
    path.write_text(text)
    if compiler == "ghc":
        command = ["ghc", "-ignore-dot-ghci", "-w", f"-i{HERE}", "-e", "main", path, *HEAP_LIMIT]
        report = ""
    else:
        command = [folder / "calls", *HEAP_LIMIT]
        command[0].unlink(missing_ok=True)
        build = [values.libraries.compiler, "build", "-O0", f"-i{HERE}", path, "-o", command[0]]
        report = subprocess.run(build, capture_output=True, text=True, check=False).stderr
    answers: list[list[str]] = []
    while len(answers) < len(tests) and (compiler == "ghc" or command[0].exists()):
        if not (blocks := watch(command, len(answers), errors)):
            report = errors.read_text()
            break
        answers += [*blocks[:-1], [NO_END]]
    if answers:
        return dict(zip(tests, answers))
    refused = {}
    for line, message in errors_in(report, path).items():
        culprit = [*shared, *tests, ""][max(line - first, -1)]
        refused |= {n: [f"refused: {message}"] for n in tests if culprit in {n, *needs[n]}}
    if not refused:
        sys.exit(f"{compiler} failed on {path}:\n{report}")
    return refused | run_all(values, compiler, {n: t for n, t in tests.items() if n not in refused})


def batches(tests: dict[str, str]) -> Iterator[dict[str, str]]:
    pending = list(tests.items())
    for start in range(0, len(pending), TESTS_IN_PROGRAM):
        yield dict(pending[start : start + TESTS_IN_PROGRAM])


def run_all(values: Values, compiler: str, tests: dict[str, str]) -> Answers:
    answers: Answers = {}
    for batch in batches(tests):
        answers |= run_program(values, compiler, batch)
    return answers


def ghc_answers(values: Values, tests: dict[str, str]) -> Answers:
    cache = values.libraries.folder / f"answers-{digest((HERE / 'Probe.hs').read_text())}.json"
    known = json.loads(cache.read_text()) if cache.exists() else {}
    keys = {
        name: digest(line + "".join(values.definitions[n] for n in sorted(values.needed_by(line))))
        for name, line in tests.items()
    }
    for batch in batches({name: line for name, line in tests.items() if keys[name] not in known}):
        known |= {keys[name]: lines for name, lines in run_program(values, "ghc", batch).items()}
        cache.write_text(json.dumps(known))
    return {name: known[key] for name, key in keys.items()}


def classify(theirs: str, ours: str) -> str:
    start = len(os.path.commonprefix([theirs, ours]))
    if theirs.startswith("partial") and ours.startswith(BOTTOM, start):
        return "stricter"
    if theirs.startswith("partial") and theirs.startswith(BOTTOM, start):
        return "lazier"
    return "result"


def main() -> int:
    libraries = Libraries(__doc__)
    values = Values(libraries)
    tests = write_tests(values)
    expected = ghc_answers(values, tests)
    unusable = {name: lines[0] for name, lines in expected.items() if len(lines) == 1}
    unusable |= {name: NO_END for name, lines in expected.items() if lines[-1].endswith(NO_END)}
    for name, reason in unusable.items():
        print(f"not compared, as under GHC: {name}: {reason}")
    tests = {name: line for name, line in tests.items() if name not in unusable}
    findings: dict[str, str] = {}
    for name, lines in run_all(values, "kerr", tests).items():
        differing = [pair for pair in zip(expected[name], lines) if pair[0] != pair[1]]
        for theirs, ours in sorted(differing, key=lambda pair: len(pair[0] + pair[1])):
            details = f":\n  GHC:  {theirs}\n  Kerr: {ours}"
            findings.setdefault(f"{classify(theirs, ours)} {name}", details)
    print(f"{len(tests)} functions and methods compared")
    return libraries.report(findings)


if __name__ == "__main__":
    sys.exit(main())

"""The schemes of tail calls. `tests/run.py --calls=SCHEME` runs every program under one of them."""

from functools import partial

from harness.programs import check_run, words
from harness.support import SOURCE, Sandbox

PROGRAMS = SOURCE / "tests" / "programs"

# Collection; a cycle; unwinding, exceptions and kills; waiting on blackholes; long returns.
SAMPLES = [
    SOURCE / "bench/calls/rewriter.hs",
    PROGRAMS / "deadlock/mutual.hs",
    PROGRAMS / "codegen/direct_functions.hs",
    PROGRAMS / "contention/stream_chase.hs",
    PROGRAMS / "space/deep_foldr.hs",
]


def is_sanitized(box: Sandbox) -> bool:
    return "-fsanitize" in box.settings.configured("SANITIZER_CFLAGS")


def check_scheme(scheme: str, box: Sandbox) -> None:
    flag = f"--calls={scheme}"
    may_jump = "KERR_SANITIZED_JUMPS" in box.settings.configured("SANITIZER_CFLAGS")
    if is_sanitized(box) and (scheme == "mta" or scheme == "jump" and not may_jump):
        box.kerr("run", flag, SAMPLES[0]).exits(1).complains("trampoline or appel")
        return
    # A sanitizer takes long over each longjmp, so it gets the short programs.
    for source in SAMPLES[:2] if is_sanitized(box) else SAMPLES:
        # Optimising and verifying are slow, so only the first sample gets them.
        level, verify = ("-O2", ["--gc-verify"]) if source == SAMPLES[0] else ("-O0", [])
        box.kerr("build", level, flag, source, "-o", source.stem).exits(0)
        for runtime in (["-N1"], ["-N2", "-A64k", *verify]):
            command = [f"./{source.stem}", "+RTS", *runtime, "-RTS", *words(source, ".args")]
            check_run(source, box.run(*command))
    # Far more calls than either stack or the heap could hold.
    limits = ["+RTS", "-N2", "-K64k", "-M16m", "--c-stack=256k", "-RTS"]
    tail_calls = PROGRAMS / "space/mutual_tail.hs"
    box.kerr("run", "-O0", flag, *limits, tail_calls, "300000").exits(0).prints("234473162\n")


test_jump = partial(check_scheme, "jump")
test_trampoline = partial(check_scheme, "trampoline")
test_appel = partial(check_scheme, "appel")
test_mta = partial(check_scheme, "mta")


def test_unusable_schemes(box: Sandbox) -> None:
    source = SAMPLES[0]
    box.kerr("run", "--calls=goto", source).exits(2).complains("jump, trampoline, appel or mta")
    for scheme in ("jump", "mta"):
        result = box.kerr("run", f"--calls={scheme}", source, KERR_CC="tcc")
        result.exits(1).complains("trampoline or appel")

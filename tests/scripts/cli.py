"""The kerr command's options and errors."""

import os
import pty
import resource
import select
import shutil
import signal
import subprocess

from harness.support import Sandbox, require

HELLO = 'main = putStrLn "hello"\n'
ECHO = """import System.Environment
import System.Exit
main = do
  getProgName >>= putStrLn
  getArgs >>= print
  getContents >>= putStr
  exitWith (ExitFailure 3)
"""


def fake_compiler(box: Sandbox, body: str) -> str:
    path = box.write("fake-cc", f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return str(path)


def plain() -> None:
    """A shell's background job ignores SIGQUIT. A core file would be litter."""
    signal.signal(signal.SIGQUIT, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def test_help_and_version(box: Sandbox) -> None:
    version = box.settings.configured("PACKAGE_VERSION")
    box.kerr("--version").exits(0).prints(f"kerr {version}\n")
    for words in (["--help"], ["run", "--help"], ["stress", "--help"]):
        require(box.kerr(*words).exits(0).stdout.startswith("Usage: kerr"), "no usage")


def test_usage_errors(box: Sandbox) -> None:
    mistakes = {
        "": "Usage: kerr",
        "a.hs": "kerr run a.hs",
        "launch": "unknown command 'launch'",
        "run": "no source file",
        "eval": "no expression",
        "run --fast a.hs": "unknown option --fast",
        "run -N2 a.hs": "+RTS -N2 -RTS",
        "run -o a a.hs": "-o is an option of 'kerr build'",
        "build a.hs -o": "-o needs a value",
        "build a.hs b.hs": "give one file",
        "build a.hs +RTS -N2": "-with-rtsopts",
        "check -XStaticPointers a.hs": "StaticPointers is not supported",
    }
    for command, complaint in mistakes.items():
        box.kerr(*command.split()).exits(2).complains(complaint)


def test_check(box: Sandbox) -> None:
    box.write("Shapes.hs", "module Shapes where\nside :: Int\nside = 3\n")
    box.write("wrong.hs", "main = print missing\n")
    box.kerr("check", "Shapes.hs").exits(0).prints("")
    box.kerr("run", "Shapes.hs").exits(1).complains("main")
    box.kerr("check", "wrong.hs").exits(1).complains("wrong.hs:1:14: error:", "missing", "^")
    box.kerr("check", "absent.hs").exits(1).complains("absent.hs")


def test_run_passes_everything_through(box: Sandbox) -> None:
    box.write("echo.hs", ECHO)
    command = ["run", "-O0", "+RTS", "-N1", "-RTS", "echo.hs", "--help", "two words", "-O2"]
    for _ in ("compiled", "cached"):
        result = box.run(box.executable, *command, stdin=b"input\n")
        result.exits(3).prints('echo\n["--help","two words","-O2"]\ninput\n')


def test_paths_stay_text(box: Sandbox) -> None:
    name = "-é $(touch x); 'a' \"b\" */ ??/\\%s.hs"
    box.write(name, 'main = putStrLn "hello" >> error "stop"\n')
    scratch = box.folder / "temporary ' $x"
    scratch.mkdir()
    result = box.kerr("run", "-O0", "--", name, TMPDIR=str(scratch))
    result.exits(1).prints("hello\n").complains(name)
    require(not (box.folder / "x").exists(), "a shell saw the file's name")
    require(not any(scratch.iterdir()), "temporary files were left")


def test_ghc_flags(box: Sandbox) -> None:
    box.write("src/Greeting.hs", "module Greeting where\ngreeting = WORD\n")
    box.write(
        "app.hs",
        "import Control.Concurrent\nimport Greeting\nshown = show\n"
        "main = getNumCapabilities >>= \\n -> putStrLn (greeting ++ shown n ++ shown True)\n",
    )
    flags = ["--make", "-O0", "-threaded", "-rtsopts", "-Wall", "-package", "parallel", "-cpp"]
    flags += ["-inone:src", '-DWORD="hi"', "-XNoMonomorphismRestriction", "-with-rtsopts=-N3"]
    box.kerr("build", "app.hs", *flags).exits(0)
    box.run("./app").exits(0).prints("hi3True\n")
    box.run("./app", "+RTS", "-N5").exits(0).prints("hi5True\n")


def test_build_stands_alone(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    box.kerr("build", "-O0", "hello.hs", "-o", "greet").exits(0)
    box.run("./greet").exits(0).prints("hello\n")
    needed = box.run("readelf", "--dynamic", "greet").exits(0).stdout
    require("libc.so" in needed and "kerr" not in needed, needed)
    box.kerr("build", "-O0", "hello.hs", "-o", "./hello.hs").exits(1).complains("overwrite")
    box.kerr("build", "-O0", "hello.hs", "-o", "no/where").exits(1).complains("no/where")
    require((box.folder / "hello.hs").read_text() == HELLO, "the source was damaged")


def test_eval(box: Sandbox) -> None:
    box.kerr("eval", "-1 + 2 ^ 70 -- a comment").exits(0).prints(f"{2**70 - 1}\n")
    box.kerr("eval", "-m", "Data.List", 'sort "kerr"').exits(0).prints('"ekrr"\n')
    box.kerr("eval", 'putStrLn "action"').exits(0).prints("action\n")
    box.kerr("eval", "return 3").exits(0).prints("3\n")
    box.kerr("eval", "1 + nothing").exits(1).complains("<eval>:1:5: error", " 1 | 1 + nothing\n")
    box.kerr("eval", "1 +").exits(1).complains("<eval>:1:4: error", "expected an expression")
    box.kerr("eval", "let a = 1\n    b = c\nin a").exits(1).complains("<eval>:2:9: error")
    box.kerr("eval", "-m", "Absent", "1").exits(1).complains("<eval>:1:1: error", "Absent")
    box.kerr("eval", 'do print 1\n   error "stop"  :: IO ()').exits(1).complains("<eval>:2:4")


def test_dumps(box: Sandbox) -> None:
    box.write("sum.hs", "twice :: Int -> Int\ntwice n = n + n\nmain = print (twice 1234)\n")
    before = box.kerr("run", "--dump-core=before", "sum.hs").exits(0).stdout
    after = box.kerr("run", "--dump-core", "sum.hs").exits(0).stdout
    require("twice" in before and "2468" not in before, "Core before optimisation is wrong")
    require("2468" in after, "Core after optimisation is wrong")
    require("kerr_main(" in box.kerr("check", "--dump-c", "sum.hs").exits(0).stdout, "no C")


def test_each_c_compiler(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    if box.settings.configured("SANITIZER_CFLAGS"):
        box.kerr("run", "hello.hs", KERR_CC="tcc").exits(1).complains("sanitizer")
        return
    for compiler in ("gcc", "clang", "tcc"):
        result = box.kerr("run", "-v", "hello.hs", KERR_CC=compiler)
        result.exits(0).prints("hello\n").complains(str(shutil.which(compiler)))


def test_c_compiler_is_asked_what_it_is(box: Sandbox) -> int:
    if box.settings.configured("SANITIZER_CFLAGS"):
        return 0
    box.write("hello.hs", HELLO)
    for name, real, is_gcc in (("distcc", "gcc", True), ("my-gcc", "tcc", False)):
        wrapper = box.write(name, f'#!/bin/sh\nexec {real} "$@"\n')
        wrapper.chmod(0o755)
        result = box.kerr("run", "-v", "hello.hs", KERR_CC=str(wrapper)).exits(0).prints("hello\n")
        result.require(("-fno-gcse" in result.stderr) == is_gcc, f"{name} was not taken for {real}")
    return 1


def test_c_compiler_that_cannot_link(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    real = box.settings.configured("CC")
    body = f'case " $* " in *" -c "* | *" -E "*) exec {real} "$@";; esac; echo no libraries; exit 1'
    box.kerr("run", "-O0", "hello.hs", KERR_CC=fake_compiler(box, body)).exits(0).prints("hello\n")


def test_c_compiler_ends_with_kerr(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    scratch = box.folder / "scratch"
    scratch.mkdir()
    os.mkfifo(box.folder / "alive")
    # A pass that the compiler started, deaf to SIGTERM, holds the pipe open for as long as it lives.
    body = f'touch "$TMPDIR/litter"; (trap "" TERM; echo; exec sleep {box.settings.timeout}) >alive'
    environment = box.environment(KERR_CC=fake_compiler(box, body), TMPDIR=str(scratch))
    command = [box.executable, "run", "-O0", "hello.hs"]
    for number in (signal.SIGQUIT, signal.SIGUSR1, signal.SIGKILL):
        with subprocess.Popen(command, cwd=box.folder, env=environment, preexec_fn=plain) as kerr:
            with open(box.folder / "alive", "rb", buffering=0) as alive:
                alive.read(1)
                kerr.send_signal(number)
                ended, _, _ = select.select([alive], [], [], box.settings.timeout / 2)
        require(ended and kerr.returncode == -number, f"the C compiler outlived {number.name}")
        require(not any(scratch.iterdir()), f"temporary files outlived {number.name}")


def test_missing_or_failing_c_compiler(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    box.kerr("run", "hello.hs", KERR_CC="no-such-cc").exits(1).complains("no-such-cc", "install")
    # A sanitized Kerr knows its compiler's path, and it is the assembler that goes missing.
    missing = "failed" if box.settings.configured("SANITIZER_CFLAGS") else "no C compiler"
    box.kerr("run", "hello.hs", PATH=str(box.folder)).exits(1).complains(missing, "install")
    failing = fake_compiler(box, "echo out of order; exit 1")
    box.kerr("run", "-O0", "hello.hs", KERR_CC=failing).exits(1).complains("of order", "install")
    # What tcc does when the disk is full.
    truncating = fake_compiler(box, 'until [ "$1" = -o ]; do shift; done; head -c 99 /bin/sh >"$2"')
    box.kerr("run", "-O0", "hello.hs", KERR_CC=truncating).exits(1).complains("no complete")


def test_progress_and_interrupt(box: Sandbox) -> None:
    box.write("hello.hs", HELLO)
    scratch = box.folder / "scratch"
    scratch.mkdir()
    slow = fake_compiler(box, f"exec sleep {box.settings.timeout}")
    environment = box.environment(KERR_CC=slow, TMPDIR=str(scratch))
    ours, theirs = pty.openpty()
    command = [box.executable, "run", "-O0", "hello.hs"]
    with subprocess.Popen(command, cwd=box.folder, env=environment, stderr=theirs) as kerr:
        os.close(theirs)
        shown = b""
        while b"kerr: compiling C" not in shown:
            shown += os.read(ours, 100)  # Raises OSError if kerr ends first.
        kerr.terminate()
        require(kerr.wait() == -signal.SIGTERM, "kerr did not end by the signal")
    os.close(ours)
    require(not any(scratch.iterdir()), "temporary files were left")

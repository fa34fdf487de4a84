"""make install and make uninstall."""

from pathlib import Path

from harness.support import SOURCE, Sandbox, require

GRAPH_OUTPUT = "fibonacci 25 = 75025\nprice needs tax\ntax needs price\n"


def check_c_example(box: Sandbox, stage: Path, libraries: Path) -> None:
    search = {"PKG_CONFIG_PATH": f"{libraries}/pkgconfig", "PKG_CONFIG_SYSROOT_DIR": str(stage)}
    shared = libraries / "libkerr.so"
    query = ["pkg-config", "--cflags", "--libs", *([] if shared.exists() else ["--static"]), "kerr"]
    flags = box.run(*query, cwd=None, stdin=b"", **search).exits(0).stdout.split()
    require(not {"-lgmp", "-lutf8proc"} & set(flags), f"a C program needs {flags}")
    for compiler in (["cc", "-std=c99"], ["c++", "-x", "c++"]):
        strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
        box.run(*compiler, *strict, SOURCE / "examples/graph.c", *flags, "-o", "graph").exits(0)
        box.run("./graph", LD_LIBRARY_PATH=str(libraries)).exits(0).prints(GRAPH_OUTPUT)
    if shared.exists():
        symbols = box.run("nm", "--dynamic", "--defined-only", shared).exits(0).stdout
        strangers = [line for line in symbols.splitlines() if " kerr_" not in line]
        require(not strangers, f"libkerr.so exports {strangers}")


def test_staged_installation(box: Sandbox) -> None:
    stage = box.folder / "stage"
    make = ["make", "-C", box.settings.build, f"DESTDIR={stage}"]
    box.run(*make, "install").exits(0)
    [kerr] = stage.glob("**/bin/kerr")
    [archive] = stage.rglob("libkerr.a")
    for name in ("man1/kerr.1", "bash-completion/completions/kerr", "include/kerr.h"):
        require(any(stage.rglob(name)), f"{name} was not installed")

    box.write("hello.hs", 'main = putStrLn "hello"\n')
    for level in ("-O0", "-O2"):
        result = box.run(kerr, "run", "-v", level, "hello.hs").exits(0).prints("hello\n")
        result.complains(f"-I{stage}/", f" {archive.parent}/libkerr-haskell.")
    check_c_example(box, stage, archive.parent)

    box.run(*make, "uninstall").exits(0)
    left = [str(path) for path in stage.rglob("*") if not path.is_dir()]
    require(not left, f"make uninstall left {left}")


def test_bash_completion(box: Sandbox) -> None:
    box.write("queens.hs", "")
    box.write("queens.o", "")
    script = '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _kerr; echo "${COMPREPLY[*]}"'
    for typed, offered in {"b": "build", "run q": "queens.hs", "stress --shape ri": "ring"}.items():
        command = ["bash", "-c", script, SOURCE / "install/completion.bash", "kerr", *typed.split()]
        box.run(*command).exits(0).prints(f"{offered}\n")

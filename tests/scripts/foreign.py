"""Building a program with its own C."""

from harness.support import Sandbox, require

IMPORT = 'foreign import ccall "part" part :: Int\nmain = print part\n'


def test_cache_follows_c_files_and_headers(box: Sandbox) -> None:
    def compiles(expected: str) -> bool:
        result = box.kerr("run", "-O0", "-v", "-Imy headers", "part.c", "app.hs")
        return "compiling C" in result.exits(0).prints(f"{expected}\n").stderr

    box.write(
        "app.hs",
        'foreign import ccall "part" part :: Int\n'
        'foreign import capi "mine.h value MINE" mine :: Int\n'
        "foreign export ccall twice :: Int -> Int\n"
        "twice n = 2 * n :: Int\n"
        "main = print (part, mine)\n",
    )
    source = '#include "Main_stub.h"\n#include "n.h"\nHsInt part(void) { return twice(N) + %d; }\n'
    box.write("part.c", source % 0)
    box.write("my headers/n.h", "#define N 10\n")
    box.write("mine.h", "#define MINE 1\n")
    require(compiles("(20,1)"), "an empty cache gave a hit")
    require(not compiles("(20,1)"), "an unchanged program was compiled again")
    box.write("part.c", source % 1)
    require(compiles("(21,1)"), "a C file is not in the key")
    box.write("my headers/n.h", "#define N 20\n")
    require(compiles("(41,1)"), "a C file's header is not in the key")
    box.write("mine.h", "#define MINE 2\n")
    require(compiles("(41,2)"), "the header of a capi import is not in the key")


def test_objects_and_libraries(box: Sandbox) -> None:
    cc = box.settings.configured("CC").split()
    box.write("app.hs", IMPORT)
    for value in (1, 2):
        box.write("far/part.c", f"long part(void) {{ return {value}; }}\n")
        box.run(*cc, "-shared", "-fPIC", "far/part.c", "-o", "far/libpart.so").exits(0)
        box.run(*cc, "-c", "far/part.c", "-o", "part.o").exits(0)
        box.kerr("run", "-O0", "part.o", "app.hs").exits(0).prints(f"{value}\n")
    box.kerr("run", "-O0", "-Lfar", "-lpart", "app.hs").exits(0).prints("2\n")
    box.kerr("build", "-O0", "app.hs", "part.o", "-o", "part.o").exits(1).complains("overwrite")


def test_mistakes(box: Sandbox) -> None:
    box.write("app.hs", IMPORT)
    box.kerr("run", "-O0", "app.hs").exits(1).complains("app.hs:1:22: error: the C symbol `part`")
    box.kerr("run", "-O0", "part.c", "app.hs").exits(1).complains("there is no file part.c")
    box.write("part.c", "long part(void) { return }\n")
    box.kerr("run", "-O0", "part.c", "app.hs").exits(1).complains("cannot compile", "part.c:1:")
    box.write("app.hs", 'foreign import capi "absent.h f" f :: Int\nmain = print f\n')
    box.kerr("run", "-O0", "app.hs").exits(1).complains("app.hs:1", "absent.h")


def test_exception_in_a_callback_ends_the_program(box: Sandbox) -> None:
    box.write(
        "app.hs",
        "import Foreign\n"
        'foreign import ccall "wrapper" wrap :: IO () -> IO (FunPtr (IO ()))\n'
        'foreign import ccall "dynamic" call :: FunPtr (IO ()) -> IO ()\n'
        'main = putStrLn "before" >> wrap (fail "inside") >>= call >> putStrLn "after"\n',
    )
    box.kerr("run", "-O0", "app.hs").exits(1).prints("before\n").complains("user error (inside)")

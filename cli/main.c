// The kerr command: picks a subcommand.

#include "cli/commands.h"
#include "cli/fail.h"
#include "config.h"
#include "stress/stress.h"

#include <stdio.h>
#include <string.h>

static const char usage[] =
    "Usage: kerr run [OPTIONS] FILE [ARGS...]   compile a Haskell program and run it\n"
    "       kerr build [OPTIONS] FILE [-o EXE]  make an executable that runs without Kerr\n"
    "       kerr check [OPTIONS] FILE           report mistakes, and make nothing\n"
    "       kerr eval [OPTIONS] EXPR            print the value of an expression\n"
    "       kerr stress [OPTIONS]               test the runtime; see 'kerr stress --help'\n"
    "       kerr --help | --version\n"
    "\n"
    "Options:\n"
    "  -O0                  compile quickly, with tcc if it is installed (eval's default)\n"
    "  -O, -O1, -O2         optimise (the default)\n"
    "  -iDIR[:DIR...]       also look for imported modules there\n"
    "  -XEXTENSION          turn on a language extension\n"
    "  -cpp                 run the C preprocessor on each source file\n"
    "  -DNAME[=VALUE]       define a preprocessor macro\n"
    "  -IDIR                also look for #include files there\n"
    "  FILE.c, FILE.o       compile and link C with the program; for run, put these first\n"
    "  -lNAME, -LDIR        link a C library, and also look for it there\n"
    "  -m MODULE            import a module for eval\n"
    "  -with-rtsopts=OPTS   build default runtime options into the program\n"
    "  --calls=SCHEME       make tail calls by jump, trampoline, appel or mta\n"
    "  -g, -optcFLAG        pass -g, or FLAG, to the C compiler\n"
    "  -optlFLAG            pass FLAG to the C compiler when it links\n"
    "  --dump-core[=WHEN]   print Core 'before' or 'after' optimisation, and stop\n"
    "  --dump-c             print the generated C, and stop\n"
    "  --check-core         check Core after each pass\n"
    "  --build-graphs       build a suspended call's arguments with it, to study space\n"
    "  -v, --verbose        print each stage's time and the C compiler's command\n"
    "GHC's --make, -threaded, -rtsopts, -package, -W... and -f... are accepted and ignored.\n"
    "\n"
    "Runtime options go among ARGS, between +RTS and -RTS:\n"
    "  -N4 workers, -A8m nursery, -M1g heap limit, -K64m stack limit, -s statistics\n"
    "\n"
    "Environment:\n"
    "  KERR_CC              the C compiler: gcc, clang or tcc\n"
    "  XDG_CACHE_HOME       executables are cached in its kerr/ folder\n"
    "  KERR_CACHE_MB        the cache's size limit (256)\n";

static Command find_command(const char *name) {
    static const char *const names[] = {[COMMAND_RUN] = "run",
                                        [COMMAND_BUILD] = "build",
                                        [COMMAND_CHECK] = "check",
                                        [COMMAND_EVAL] = "eval"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (text_equals(name, names[i])) {
            return (Command)i;
        }
    }
    if (strstr(name, ".hs") != NULL || strstr(name, ".lhs") != NULL) {
        fail_usage("a command must come first, as in 'kerr run %s'", name);
    }
    fail_usage("unknown command '%s'; the commands are run, build, check, eval and stress", name);
}

int main(int argc, char **argv) {
    if (argc < 2) {
        fputs(usage, stderr);
        return 2;
    }
    const char *name = argv[1];
    if (text_equals(name, "--help") || text_equals(name, "-h") || text_equals(name, "help")) {
        fputs(usage, stdout);
        return 0;
    }
    if (text_equals(name, "--version")) {
        puts("kerr " PACKAGE_VERSION);
        return 0;
    }
    if (text_equals(name, "stress")) {
        return stress_main(argc - 1, argv + 1);
    }
    Options options = options_parse(find_command(name), argc - 2, argv + 2);
    if (options.help) {
        fputs(usage, stdout);
    } else {
        command_perform(&options);
    }
    return 0;
}

// The kerr command: picks a subcommand.

#include "cli/commands.h"
#include "cli/fail.h"
#include "cli/project/fetch.h"
#include "cli/project/plan.h"
#include "cli/project/targets.h"
#include "cli/repl.h"
#include "config.h"
#include "stress/stress.h"

#include <stdio.h>
#include <string.h>

static const char usage[] =
    "Usage: kerr run [OPTIONS] FILE [ARGS...]   compile a Haskell program and run it\n"
    "       kerr build [OPTIONS] FILE [-o EXE]  make an executable that runs without Kerr\n"
    "       kerr check [OPTIONS] FILE           report mistakes, and make nothing\n"
    "       kerr eval [OPTIONS] EXPR            print the value of an expression\n"
    "       kerr repl [OPTIONS] [FILE]          evaluate expressions at a prompt\n"
    "       kerr fetch [NAME...]                get packages, or a project's, into vendor/\n"
    "       kerr test [OPTIONS] [SUITE [ARGS]]  run a project's test suites\n"
    "       kerr stress [OPTIONS]               test the runtime; see 'kerr stress --help'\n"
    "       kerr --help | --version\n"
    "FILE may be a folder with a .cabal file, or the name of a component. With no FILE,\n"
    "the project in this folder is meant.\n"
    "\n"
    "Options:\n"
    "  -O0                  compile quickly, with tcc if it is installed (eval's default)\n"
    "  -O, -O1, -O2         optimise (the default)\n"
    "  -iDIR[:DIR...]       also look for imported modules there\n"
    "  -XEXTENSION          turn on a language extension\n"
    "  -Wall, -WNAME        give more warnings; -Wno-NAME and -w give fewer\n"
    "  --fatal-warnings     fail if there is a warning\n"
    "  --json               make check print its messages as JSON\n"
    "  -cpp                 run the C preprocessor on each source file\n"
    "  -DNAME[=VALUE]       define a preprocessor macro\n"
    "  -IDIR                also look for #include files there\n"
    "  FILE.c, FILE.o       compile and link C with the program; for run, put these first\n"
    "  -lNAME, -LDIR        link a C library, and also look for it there\n"
    "  -package NAME        let a lone file import a package from vendor/\n"
    "  --flags='A -B'       set the flags of a project's .cabal files\n"
    "  --allow-newer        ignore upper bounds on versions; --allow-older, lower ones\n"
    "  --with=CLIENT        fetch with apt or with cabal\n"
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
    "GHC's --make, -threaded, -rtsopts, -Werror and -f... are accepted and ignored.\n"
    "\n"
    "Runtime options go among ARGS, between +RTS and -RTS:\n"
    "  -N4 workers, -A8m nursery, -M1g heap limit, -K64m stack limit, -s statistics\n"
    "\n"
    "Environment:\n"
    "  KERR_CC              the C compiler: gcc, clang or tcc\n"
    "  XDG_CACHE_HOME       executables are cached in its kerr/ folder\n"
    "  KERR_CACHE_MB        the cache's size limit (256)\n";

static Command find_command(const char *name) {
    static const char *const names[] = {
        [COMMAND_RUN] = "run",   [COMMAND_BUILD] = "build", [COMMAND_CHECK] = "check",
        [COMMAND_EVAL] = "eval", [COMMAND_TEST] = "test",   [COMMAND_FETCH] = "fetch",
        [COMMAND_REPL] = "repl"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (text_equals(name, names[i])) {
            return (Command)i;
        }
    }
    if (strstr(name, ".hs") != NULL || strstr(name, ".lhs") != NULL) {
        fail_usage("a command must come first, as in 'kerr run %s'", name);
    }
    fail_usage("unknown command '%s'; the commands are run, build, check, eval, repl, test, fetch "
               "and stress",
               name);
}

static int perform(const Options *options) {
    if (options->command == COMMAND_FETCH) {
        fetch_perform(options);
        return 0;
    }
    if (options->command == COMMAND_REPL) {
        return repl_perform(options);
    }
    if (is_for_project(options)) {
        return project_perform(options);
    }
    if (options->subject == NULL) {
        fail_usage("%s", options->command == COMMAND_EVAL
                             ? "no expression was given"
                             : "no source file was given, and there is no .cabal file here");
    }
    Options program = plan_lone_program(options);
    command_perform(&program);
    return 0;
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
        return 0;
    }
    return perform(&options);
}

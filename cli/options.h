// The command line of each command but `kerr stress`.
#ifndef KERR_CLI_OPTIONS_H
#define KERR_CLI_OPTIONS_H

#include "cli/words.h"
#include "compiler/pipeline.h"

typedef enum {
    COMMAND_RUN,
    COMMAND_BUILD,
    COMMAND_CHECK,
    COMMAND_EVAL,
    COMMAND_TEST,
    COMMAND_FETCH,
    COMMAND_REPL
} Command;

// How generated blocks call each other; see include/kerr/calls.h.
typedef enum {
    CALLS_DEFAULT,
    CALLS_JUMP,
    CALLS_TRAMPOLINE,
    CALLS_APPEL,
    CALLS_MTA
} Calls;

typedef struct {
    const char *path;
    Words flags;
} CFile;

typedef struct {
    Command command;
    const char
        *subject;    // The source file, project or component; the expression of `eval`; or NULL.
    Words flags;     // Every option as it was written, for the cache's key.
    Words arguments; // For the program.
    bool help;

    bool optimise;
    Calls calls;
    bool check_core;
    bool build_graphs;
    bool verbose;
    bool dump;
    Product product; // What the compiler is to make.
    const char *output;
    const char *runtime_options; // -with-rtsopts

    ExtensionSet extensions;
    WarningSet warnings;
    bool fatal_warnings;
    bool json;
    Words defines;
    Words include_folders;
    Words import_folders;
    Words modules; // In scope in the expression of `eval`.
    Words c_flags;
    VEC(CFile) c_files;
    Words header_folders; // For C alone.
    Words link_inputs;    // Object files, libraries, -lNAME and the linker's flags, in order.
    Words library_folders;

    Words packages;      // -package, or the names to fetch.
    Words package_flags; // Settings for the flags of .cabal files.
    bool allow_newer;
    bool allow_older;
    const char *client; // What to fetch with, or NULL.

    const Prompt *prompt; // What an expression of `repl` follows, or NULL.

    // Set by cli/project/plan.h.
    const Package *package;     // The main file's.
    const char *main_text;      // If not NULL, `subject` is only its name.
    const char *name;           // The program's, or NULL for the main file's.
    const char *working_folder; // Where to run it, or NULL.
} Options;

// Parses what follows the command's name. A mistake ends in fail_usage.
Options options_parse(Command command, int count, char **arguments);

// Follows those of GHC's flags that say how source is read, and skips the rest.
void options_apply_source_flags(Options *options, Words flags);

void options_add_c_file(Options *options, const char *path, Words flags);

// A copy whose lists can grow without touching the original's.
Options options_copy(const Options *options);

// The modules that the options are for.
Package options_package(const Options *options);

#endif

// The command line of `kerr run`, `build`, `check` and `eval`.
#ifndef KERR_CLI_OPTIONS_H
#define KERR_CLI_OPTIONS_H

#include "cli/words.h"
#include "compiler/pipeline.h"

typedef enum {
    COMMAND_RUN,
    COMMAND_BUILD,
    COMMAND_CHECK,
    COMMAND_EVAL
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
    Command command;
    const char *subject; // The source file, or the expression of `eval`.
    Words flags;         // Every option as it was written, for the cache's key.
    Words arguments;     // For the program.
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
    Words defines;
    Words include_folders;
    Words import_folders;
    Words modules; // In scope in the expression of `eval`.
    Words c_flags;
    Words c_files;
    Words link_inputs; // Object files, libraries, -lNAME and the linker's flags, in order.
    Words library_folders;
} Options;

// Parses what follows the command's name. A mistake ends in fail_usage.
Options options_parse(Command command, int count, char **arguments);

// The modules that the options are for.
Package options_package(const Options *options);

#endif

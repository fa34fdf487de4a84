// The whole-program optimiser.
#ifndef KERR_COMPILER_OPT_OPTIMISE_H
#define KERR_COMPILER_OPT_OPTIMISE_H

#include "compiler/core/core.h"

typedef struct {
    bool optimise;     // When false, only the passes that code generation needs are run.
    bool check_core;   // Run core_check after each pass.
    bool build_graphs; // End with build_argument_graphs.
} OptimiseOptions;

// Rewrites the program in place into the form of Note [Prepared Core].
void optimise_program(CoreProgram *program, OptimiseOptions options);

#endif

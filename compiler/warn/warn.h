// The warnings that need a checked program. Those that need only names are in names/unused.c.
#ifndef KERR_COMPILER_WARN_WARN_H
#define KERR_COMPILER_WARN_WARN_H

#include "compiler/desugar/desugar.h"

// Incomplete and overlapping patterns, and missing signatures.
void warn_of_definitions(const Program *program);

// Bindings that need their own values. If `core` is NULL, what that takes is desugared on demand.
void warn_of_self_dependence(Program *program, const CoreProgram *core);

#endif

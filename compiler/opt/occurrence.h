// Occurrence analysis: how often, and from where, each local variable is used.
#ifndef KERR_COMPILER_OPT_OCCURRENCE_H
#define KERR_COMPILER_OPT_OCCURRENCE_H

#include "compiler/core/core.h"

// Fills in the Uses, and clears the Known, of every variable that `expr` binds. On the way it drops
// dead code, splits recursive lets into groups and marks join points. Returns the new expression.
Core *analyse_occurrences(Core *expr);

#endif

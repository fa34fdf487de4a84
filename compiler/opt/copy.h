// Copying an expression, with new variables for those that it binds.
#ifndef KERR_COMPILER_OPT_COPY_H
#define KERR_COMPILER_OPT_COPY_H

#include "compiler/core/core.h"

// If `caller` is a site in the user's code, it replaces every site that is not. Library code that
// is inlined is then reported as the user's binding that called it.
Core *copy_expr(const Core *expr, const Site *caller);

// A new variable with the same name, site and marks.
CoreVar *copy_var(CoreVar *var);

#endif

/* Sets up the entities that the compiler itself refers to. names.h has the lookups. */
#ifndef KERR_COMPILER_NAMES_BUILTIN_H
#define KERR_COMPILER_NAMES_BUILTIN_H

#include "compiler/names/names.h"

/* Forgets the builtins of any earlier program. */
void builtins_reset(void);

/* Makes a module's definitions builtins. Of two with one name, the earlier stays. */
void builtins_add(const Module *module);

/* Makes and resolves Kerr.Wired, to which the wired_* lookups then refer. */
Module *wired_module_new(void);

#endif

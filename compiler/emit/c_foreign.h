// The C stubs of foreign declarations. See Note [Foreign stubs].
#ifndef KERR_COMPILER_EMIT_C_FOREIGN_H
#define KERR_COMPILER_EMIT_C_FOREIGN_H

#include "compiler/core/foreign.h"

// What goes before the program's code.
const char *foreign_stubs(const CoreProgram *program);

// What goes after it: the headers of `capi` imports, whose macros must not reach that code.
const char *foreign_header_calls(const CoreProgram *program);

// A header that declares what a module exports.
const char *foreign_stub_header(CoreForeignVec foreigns, Symbol module);

#endif

// The C stubs of foreign declarations. See Note [Foreign stubs].
#ifndef KERR_COMPILER_EMIT_C_FOREIGN_H
#define KERR_COMPILER_EMIT_C_FOREIGN_H

#include "compiler/core/foreign.h"

// What goes before the code that uses it.
const char *foreign_stub(const CoreForeign *foreign);

// Whether it can go in several cached units. See Note [Units].
bool foreign_stub_may_be_copied(const CoreForeign *foreign);

// What goes after that code: the headers of `capi` imports, whose macros must not reach it.
const char *foreign_header_calls(CoreForeignVec foreigns);

// A header that declares what a module exports.
const char *foreign_stub_header(CoreForeignVec foreigns, Symbol module);

#endif

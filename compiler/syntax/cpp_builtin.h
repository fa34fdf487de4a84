// The macros and headers that GHC and Cabal give to every file that uses CPP.
#ifndef KERR_COMPILER_SYNTAX_CPP_BUILTIN_H
#define KERR_COMPILER_SYNTAX_CPP_BUILTIN_H

#include "compiler/syntax/cpp_macro.h"

void cpp_predefine(Macros *macros);

// Defines what one of GHC's headers would. Returns false if `name` is not one.
bool cpp_include_builtin(Macros *macros, const char *name);

#endif

// The C preprocessor, as Haskell files use it.
#ifndef KERR_COMPILER_SYNTAX_CPP_H
#define KERR_COMPILER_SYNTAX_CPP_H

#include "compiler/syntax/parse.h"
#include "compiler/syntax/pragma.h"

Text cpp_run(const Text *text, const ParseOptions *options, const FilePragmas *pragmas);

#endif

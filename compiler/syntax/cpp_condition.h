// The expression after #if or #elif.
#ifndef KERR_COMPILER_SYNTAX_CPP_CONDITION_H
#define KERR_COMPILER_SYNTAX_CPP_CONDITION_H

#include "compiler/syntax/cpp_macro.h"

bool cpp_condition_holds(Macros *macros, const char *text);

#endif

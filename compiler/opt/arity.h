// Arity raising: \x -> case x of ... -> \y -> e  becomes  \x y -> case x of ... -> e.
#ifndef KERR_COMPILER_OPT_ARITY_H
#define KERR_COMPILER_OPT_ARITY_H

#include "compiler/core/core.h"

// Raises the arity of one group of globals, and of the functions inside them.
// Returns whether anything changed.
bool raise_arities(CoreBindVec group);

#endif

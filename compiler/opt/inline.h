// Deciding whether a call is worth inlining.
#ifndef KERR_COMPILER_OPT_INLINE_H
#define KERR_COMPILER_OPT_INLINE_H

#include "compiler/opt/simplifier.h"

// `function` has an unfolding, and `cont` applies it to enough arguments.
// A yes is charged to the fuel of the global being simplified.
bool should_inline(Simplifier *s, CoreVar *function, const Cont *cont);

#endif

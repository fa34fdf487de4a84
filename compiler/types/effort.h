// Bounds the work done for any one piece of source. A few lines can describe a type with 2^100
// parts, and sharing lets it be built at once, so its size only shows when something walks it.
#ifndef KERR_COMPILER_TYPES_EFFORT_H
#define KERR_COMPILER_TYPES_EFFORT_H

#include "compiler/base/source.h"

// Starts a fresh allowance, for the declaration, expression or constraint at `pos`.
void effort_begin(Pos pos);
Pos effort_position(void);
// Every walk over a type or kind calls this at each branch. It is an error to run out.
void effort_step(void);

#endif

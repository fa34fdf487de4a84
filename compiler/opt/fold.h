// Constant folding of primitives.
#ifndef KERR_COMPILER_OPT_FOLD_H
#define KERR_COMPILER_OPT_FOLD_H

#include "compiler/core/core.h"

// The atom that a primitive call on output atoms equals, or NULL if that is not known.
Core *fold_primitive(const Core *call);

#endif

// A trial evaluation of Core, which finds whether a thunk must force itself.
#ifndef KERR_COMPILER_WARN_TRIAL_H
#define KERR_COMPILER_WARN_TRIAL_H

#include "compiler/core/core.h"

// Gives the definition of a global, or of a let around the code that is tried; or else NULL.
typedef struct {
    const Core *(*find)(void *context, CoreVar *var);
    void *context;
} Definitions;

// If forcing `var` can only fail or come back to `var`, and some path does come back, returns the
// variables that are being forced at that point, `var` first. Otherwise returns none.
CoreVarVec trial_find_cycle(CoreVar *var, Definitions definitions);

#endif

// Tests the invariants that core.h states.
#ifndef KERR_COMPILER_CORE_CHECK_H
#define KERR_COMPILER_CORE_CHECK_H

#include "compiler/core/core.h"

typedef enum {
    CORE_GENERAL,
    CORE_PREPARED
} CoreForm;

// Returns NULL for a sound program, or else a description of its first fault.
const char *core_check(const CoreProgram *program, CoreForm form);

#endif

// The kinds of warning, and GHC's flags that turn them on and off.
#ifndef KERR_COMPILER_BASE_WARNING_H
#define KERR_COMPILER_BASE_WARNING_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    WARN_SELF_DEPENDENCE,
    WARN_OVERLAPPING_PATTERNS,
    WARN_MISSING_FIELDS,
    WARN_MISSING_METHODS,
    WARN_PARTIAL_TYPE_SIGNATURES,
    WARN_INCOMPLETE_PATTERNS,
    WARN_INCOMPLETE_UNI_PATTERNS,
    WARN_UNUSED_TOP_BINDS,
    WARN_UNUSED_LOCAL_BINDS,
    WARN_UNUSED_MATCHES,
    WARN_UNUSED_IMPORTS,
    WARN_NAME_SHADOWING,
    WARN_MISSING_SIGNATURES,
    WARN_COUNT
} Warning;

// What flags have changed. A zeroed set has the default warnings.
typedef struct {
    uint32_t on, off;
} WarningSet;

bool warning_on(WarningSet set, Warning warning);

// Its name in a flag, such as "unused-imports".
const char *warning_name(Warning warning);

// Applies -Wall, -w, -WNAME, -Wno-NAME or an older spelling. A name that Kerr lacks does nothing.
// Returns false if the flag is not about warnings.
bool warning_apply_flag(WarningSet *set, const char *flag);

#endif

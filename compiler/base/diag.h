// Errors. The first one ends the compilation.
#ifndef KERR_COMPILER_BASE_DIAG_H
#define KERR_COMPILER_BASE_DIAG_H

#include "compiler/base/source.h"

// Reports a mistake in the user's program: "FILE:LINE:COL: error: MESSAGE", then the source line
// with a caret. The message may have several lines. Outside diag_catch, this prints the report
// and exits with status 1.
_Noreturn void diag_error(Pos pos, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Runs `action`. Returns NULL if it finishes, or the report of the error that stopped it.
const char *diag_catch(void (*action)(void *context), void *context);

// Reports a fault in the compiler itself, and aborts.
#define INTERNAL_ERROR(...) diag_internal(__func__, __VA_ARGS__)
_Noreturn void diag_internal(const char *function, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif

// Errors and warnings.
//
// Note [Many errors]
// A compilation collects its messages, and shows them together in source order. A pass that can
// carry on past a mistake calls diag_report. One that cannot calls diag_error, which gives up the
// innermost diag_attempt, such as one declaration; with no attempt it gives up the compilation.
// A pass that meets the remains of a mistake says nothing more, so that each gets one message.
#ifndef KERR_COMPILER_BASE_DIAG_H
#define KERR_COMPILER_BASE_DIAG_H

#include "compiler/base/message.h"

typedef void DiagAction(void *context);

// Each of these takes a message that may have several lines. With nothing to collect it, an error
// is printed and ends the process with status 1.
_Noreturn void diag_error(Pos pos, const char *format, ...) __attribute__((format(printf, 2, 3)));
void diag_report(Pos pos, const char *format, ...) __attribute__((format(printf, 2, 3)));
// Does nothing unless the file has that warning on.
void diag_warning(Warning warning, Pos pos, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Gives up as diag_error does, for a mistake that has been reported already.
_Noreturn void diag_abandon(void);
// Abandons if there has been an error. It guards a pass that needs a sound program.
void diag_stop_if_errors(void);
int diag_error_count(void);

// Runs `action`, and returns false if it gave up. Its messages are kept either way.
bool diag_attempt(DiagAction *action, void *context);

// Runs `action`, and returns its messages in source order. No outer collection sees them.
MessageVec diag_collect(DiagAction *action, void *context);
// The same, but returns the text of the errors, or NULL if there are none.
const char *diag_catch(DiagAction *action, void *context);

// Reports a fault in the compiler itself, and aborts.
#define INTERNAL_ERROR(...) diag_internal(__func__, __VA_ARGS__)
_Noreturn void diag_internal(const char *function, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif

/* The slow paths of generated code: they turn what it holds into frames, so that it can resume.
 *
 * Generated code includes this file, so it stays small and plain enough for tcc. */
#ifndef KERR_RESUME_H
#define KERR_RESUME_H

#include "kerr/abi.h"

#ifdef __TINYC__
#define KERR_COLD
#define KERR_NO_RETURN
#else
#define KERR_COLD __attribute__((cold))
#define KERR_NO_RETURN __attribute__((noreturn))
#endif

/* How to repeat a call or a return after a safe point. */
typedef struct KerrRetry {
    KerrInfo frame;    /* holds the arguments, pointers first; its code is kerr_retry_resume */
    KerrBlock *target; /* or NULL for the frame below */
} KerrRetry;

/* Saves the arguments as w->retry describes them, passes a safe point, and tries again. */
KerrBlock kerr_retry;
KerrBlock kerr_retry_resume;

/* Like kerr_stack_reserve, but the `kept` words below `sp` are also below the result. */
KerrWord *kerr_stack_extend(KerrWorker *w, KerrWord *sp, size_t words, size_t kept);

/* Records a frame of a direct function, which is older than those recorded so far. Its fields
 * follow as words. Returns 0, for the direct function to return. */
KERR_COLD KerrWord kerr_unwind(KerrWorker *w, const KerrInfo *frame, ...);

/* Pushes the recorded frames, passes a safe point, and returns to the newest. */
KerrBlock kerr_unwound;

/* Stops the process: control has reached a place that the compiler knew it could not. */
KERR_COLD KERR_NO_RETURN void kerr_unreachable(void);

#endif

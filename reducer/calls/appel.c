/* Appel's method: blocks call on and never return. Their C frames hold nothing that is needed, so
 * at a limit one longjmp drops them all. */
#include "reducer/calls/trampoline.h"

#include <setjmp.h>

enum {
    STACK_BYTES = 32 * 1024 /* so that it stays in the first-level cache */
};

/* Each thread's own. */
static _Thread_local sigjmp_buf bottom;
static _Thread_local KerrNext after_drop;

static void run(KerrWorker *w, KerrNext first) {
    w->c_stack_limit = (KerrWord)__builtin_frame_address(0) - STACK_BYTES;
    after_drop = first;
    sigsetjmp(bottom, 0);
    kerr_trampoline(w, after_drop);
}

KerrNext kerr_appel_overflow(KerrWorker *w KERR_UNUSED, KerrNext next) {
    after_drop = next;
    siglongjmp(bottom, 1);
}

KerrNext kerr_appel_continue(KerrWorker *w, KerrNext next) {
    kerr_trampoline(w, next);
    return kerr_appel_overflow(w, (KerrNext){NULL});
}

const KerrCalls kerr_calls_appel = {.run = run};

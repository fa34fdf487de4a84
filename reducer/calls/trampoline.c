/* The trampoline: each block returns the next. Blocks that jump run in the same loop, and only
 * come back to it less often. */
#include "reducer/calls/trampoline.h"

void kerr_trampoline(KerrWorker *w, KerrNext next) {
    while (next.block)
        next = next.block(w, w->sp, w->hp, w->r[0], w->r[1], w->r[2]);
}

const KerrCalls kerr_calls_trampoline = {.run = kerr_trampoline};

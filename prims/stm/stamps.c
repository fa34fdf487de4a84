/* The clock, and waiting for a variable's lock. See Note [Stamps]. */
#include "os/futex.h"
#include "os/machine.h"
#include "prims/stm/stm.h"

#include <sched.h>
#include <stdalign.h>

enum {
    SPINS_BEFORE_YIELD = 128,
    /* A busy variable's stamp runs ahead of the clock. A wide step passes many such at once. */
    SNAPSHOT_STEP = 1024
};

/* It only grows. Runtimes in one process may share it. */
static struct { alignas(CACHE_LINE) KerrWord time; } stm;

KerrWord stm_clock(void) {
    return KERR_LOAD(&stm.time, SEQ_CST);
}

KerrWord stm_take_snapshot(KerrWord past_stamp) {
    KerrWord now = KERR_LOAD(&stm.time, RELAXED);
    KerrWord snapshot;
    do {
        snapshot = (now > past_stamp ? now : past_stamp) + SNAPSHOT_STEP;
    } while (!__atomic_compare_exchange_n(&stm.time, &now, snapshot, true, __ATOMIC_SEQ_CST,
                                          __ATOMIC_RELAXED));
    return snapshot;
}

/* The holder waits for nothing, but the system may have taken its core. */
KerrWord stm_await_unlock(TVar *tvar) {
    for (unsigned spins = 1;; spins++) {
        KerrWord stamp = KERR_LOAD(&tvar->stamp, SEQ_CST);
        if (!(stamp & STAMP_LOCKED))
            return stamp;
        if (spins % SPINS_BEFORE_YIELD == 0)
            sched_yield();
        kerr_spin_pause();
    }
}

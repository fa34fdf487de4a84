#include "sched/lock.h"

#include "os/futex.h"

#include <sched.h>

enum {
    SPINS_BEFORE_YIELD = 128 /* by then the holder has probably lost its core */
};

void kerr_lock_slow(Lock *lock) {
    unsigned spins = 0;
    while (atomic_load_explicit(&lock->held, memory_order_relaxed) ||
           atomic_exchange_explicit(&lock->held, 1, memory_order_acquire)) {
        if (++spins % SPINS_BEFORE_YIELD == 0)
            sched_yield();
        kerr_spin_pause();
    }
}

#include "sched/bell.h"

#include "os/clock.h"
#include "os/futex.h"

enum {
    PAUSES_PER_CLOCK_READ = 16
};

void kerr_bell_ring(Bell *bell) {
    atomic_fetch_add_explicit(&bell->rings, 1, memory_order_seq_cst);
    if (atomic_load_explicit(&bell->asleep, memory_order_seq_cst))
        kerr_futex_wake(&bell->rings, 1);
}

bool kerr_bell_spin(Bell *bell, unsigned rings, uint64_t spin_ns) {
    uint64_t end = kerr_now() + spin_ns;
    do {
        for (int i = 0; i < PAUSES_PER_CLOCK_READ; i++) {
            if (kerr_bell_listen(bell) != rings)
                return true;
            kerr_spin_pause();
        }
    } while (kerr_now() < end);
    return false;
}

void kerr_bell_wait(Bell *bell, unsigned rings, uint64_t deadline) {
    atomic_store_explicit(&bell->asleep, true, memory_order_seq_cst);
    kerr_futex_wait(&bell->rings, rings, deadline);
    atomic_store_explicit(&bell->asleep, false, memory_order_relaxed);
}

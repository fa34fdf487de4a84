#include "sched/bell.h"

#include "sched/support.h"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

enum {
    PAUSES_PER_CLOCK_READ = 16
};

void kerr_bell_ring(Bell *bell) {
    atomic_fetch_add(&bell->rings, 1);
    if (atomic_load(&bell->asleep))
        syscall(SYS_futex, &bell->rings, FUTEX_WAKE_PRIVATE, 1, NULL, NULL, 0);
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
    struct timespec until = {(time_t)(deadline / NS_PER_S), (long)(deadline % NS_PER_S)};
    atomic_store(&bell->asleep, true);
    syscall(SYS_futex, &bell->rings, FUTEX_WAIT_BITSET_PRIVATE, rings,
            deadline == NEVER ? NULL : &until, NULL, FUTEX_BITSET_MATCH_ANY);
    atomic_store(&bell->asleep, false);
}

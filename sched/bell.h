/* A bell lets one thread sleep until a condition that others change may have come true:
 *
 *   for (;;) {
 *       unsigned rings = kerr_bell_listen(bell);
 *       if (condition) break;
 *       kerr_bell_wait(bell, rings, deadline);
 *   }
 *
 * Whoever changes the condition rings afterwards, which publishes the change to the next listen.
 * The ringer counts and then reads `asleep`; the sleeper sets that and then the kernel reads the
 * count. Those are sequentially consistent, so one of the two sees the other. */
#ifndef KERR_SCHED_BELL_H
#define KERR_SCHED_BELL_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct Bell {
    atomic_uint rings;
    atomic_bool asleep;
} Bell;

static inline unsigned kerr_bell_listen(Bell *bell) {
    return atomic_load_explicit(&bell->rings, memory_order_acquire);
}

void kerr_bell_ring(Bell *bell);

/* Returns whether there was a ring after `rings` within the time. */
bool kerr_bell_spin(Bell *bell, unsigned rings, uint64_t spin_ns);

/* Sleeps until a ring after `rings` or the deadline. It may return early. */
void kerr_bell_wait(Bell *bell, unsigned rings, uint64_t deadline);

#endif

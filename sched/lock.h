/* A lock for a few loads and stores. Its holder makes no system call and passes no safe point.
 * Zero is unlocked, and it is one word, so it can lie in a heap object. */
#ifndef KERR_SCHED_LOCK_H
#define KERR_SCHED_LOCK_H

#include "os/panic.h"

#include <stdatomic.h>
#include <stdint.h>

typedef struct Lock {
    atomic_uintptr_t held;
} Lock;

void kerr_lock_slow(Lock *lock);

/* The acquire pairs with the release in kerr_unlock. */
static inline void kerr_lock(Lock *lock) {
    if (__builtin_expect(atomic_exchange_explicit(&lock->held, 1, memory_order_acquire), 0))
        kerr_lock_slow(lock);
}

static inline void kerr_unlock(Lock *lock) {
    KERR_ASSERT(atomic_load_explicit(&lock->held, memory_order_relaxed), "the lock is held");
    atomic_store_explicit(&lock->held, 0, memory_order_release);
}

#endif

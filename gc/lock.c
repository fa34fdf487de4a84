#include "gc/lock.h"

#include "gc/blocks.h"
#include "os/futex.h"

#include <sched.h>

#define SPINS_BEFORE_YIELD 256

void gc_init_mutex(pthread_mutex_t *mutex) {
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_ADAPTIVE_NP);
    pthread_mutex_init(mutex, &attributes);
    pthread_mutexattr_destroy(&attributes);
}

void gc_unlock_block(GcThread *thread) {
    if (!thread->locked_block)
        return;
    /* Pairs with the exchange below, and publishes mark bits and forwarding addresses. */
    bool *lock = &gc_block_at(thread->heap, thread->locked_block)->locked;
    __atomic_store_n(lock, false, __ATOMIC_RELEASE);
    thread->locked_block = 0;
}

void gc_lock_block(GcThread *thread, KerrWord pointer) {
    gc_unlock_block(thread);
    bool *lock = &gc_block_at(thread->heap, pointer)->locked;
    while (__atomic_exchange_n(lock, true, __ATOMIC_ACQUIRE)) {
        for (unsigned spins = 0; __atomic_load_n(lock, __ATOMIC_RELAXED); spins++) {
            if (spins < SPINS_BEFORE_YIELD)
                kerr_spin_pause();
            else
                sched_yield();
        }
    }
    thread->locked_block = pointer - pointer % GC_BLOCK_BYTES;
}

#include "gc/lock.h"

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
    /* Pairs with the store above. The loads only wait for a better moment. */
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

bool gc_lock_to_mark(GcThread *thread, KerrWord pointer) {
    if (gc_is_busy_block(thread->heap, pointer))
        return false;
    gc_lock_block(thread, pointer);
    unsigned char *lockings = &gc_block_at(thread->heap, pointer)->lockings;
    size_t step = thread->heap->options.always_parallel ? GC_BUSY_LOCKINGS / 4 : 1;
    size_t count = gc_min(*lockings + step, GC_BUSY_LOCKINGS);
    __atomic_store_n(lockings, (unsigned char)count, __ATOMIC_RELEASE);
    if (count < GC_BUSY_LOCKINGS)
        return true;
    gc_unlock_block(thread);
    return false;
}

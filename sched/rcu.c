#include "sched/rcu.h"

#include <pthread.h>
#include <stdlib.h>
#include <urcu/urcu-bp.h>

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define THREAD_SANITIZER
#endif
#endif

#if defined(THREAD_SANITIZER) || defined(__SANITIZE_THREAD__)
#include <sanitizer/tsan_interface.h>

static char grace_token;

static void reader_is_done(void) {
    __tsan_release(&grace_token);
}

static void readers_have_gone(void) {
    __tsan_acquire(&grace_token);
}
#else
static void reader_is_done(void) {
}

static void readers_have_gone(void) {
}
#endif

/* This flavour of liburcu can forget the threads that a fork leaves behind. */
static void prepare_for_forks(void) {
    pthread_atfork(urcu_bp_before_fork, urcu_bp_after_fork_parent, urcu_bp_after_fork_child);
}

void kerr_rcu_register_thread(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare_for_forks);
    urcu_bp_register_thread();
}

void kerr_rcu_unregister_thread(void) {
    reader_is_done();
}

void kerr_rcu_read_lock(void) {
    urcu_bp_read_lock();
}

void kerr_rcu_read_unlock(void) {
    reader_is_done();
    urcu_bp_read_unlock();
}

void kerr_rcu_retire(Reclaimer *reclaimer, Retired *link, void *memory) {
    link->memory = memory;
    link->next = atomic_load_explicit(&reclaimer->retired, memory_order_relaxed);
    /* The release pairs with the exchange in kerr_rcu_reclaim. */
    while (!atomic_compare_exchange_weak_explicit(&reclaimer->retired, &link->next, link,
                                                  memory_order_release, memory_order_relaxed))
        continue;
}

void kerr_rcu_reclaim(Reclaimer *reclaimer) {
    Retired *link = atomic_exchange_explicit(&reclaimer->retired, NULL, memory_order_acquire);
    if (!link)
        return;
    urcu_bp_synchronize_rcu();
    readers_have_gone();
    while (link) {
        Retired *next = link->next;
        free(link->memory);
        link = next;
    }
}

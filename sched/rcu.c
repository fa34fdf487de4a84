#include "sched/rcu.h"

#include <stdlib.h>
#include <urcu/urcu-memb.h>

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

void kerr_rcu_register_thread(void) {
    urcu_memb_register_thread();
}

void kerr_rcu_unregister_thread(void) {
    reader_is_done();
    urcu_memb_unregister_thread();
}

void kerr_rcu_read_lock(void) {
    urcu_memb_read_lock();
}

void kerr_rcu_read_unlock(void) {
    reader_is_done();
    urcu_memb_read_unlock();
}

void kerr_rcu_retire(Reclaimer *reclaimer, Retired *link, void *memory) {
    link->memory = memory;
    link->next = atomic_load_explicit(&reclaimer->retired, memory_order_relaxed);
    while (!atomic_compare_exchange_weak(&reclaimer->retired, &link->next, link))
        continue;
}

void kerr_rcu_reclaim(Reclaimer *reclaimer) {
    Retired *link = atomic_exchange(&reclaimer->retired, NULL);
    if (!link)
        return;
    atomic_fetch_add(&reclaimer->epoch, 1);
    urcu_memb_synchronize_rcu();
    readers_have_gone();
    while (link) {
        Retired *next = link->next;
        free(link->memory);
        link = next;
    }
}

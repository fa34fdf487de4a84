/* Waiting for another thread: asleep on a word, or spinning. None of these orders memory. */
#ifndef KERR_OS_FUTEX_H
#define KERR_OS_FUTEX_H

#include <stdatomic.h>
#include <stdint.h>

/* Sleeps while the word holds `expected`, until a wake or the deadline, which is by kerr_now or is
 * NEVER. It may return early. */
void kerr_futex_wait(atomic_uint *word, unsigned expected, uint64_t deadline);

/* Wakes up to `count` threads that sleep on the word. */
void kerr_futex_wake(atomic_uint *word, int count);

/* One turn of a busy wait. */
static inline void kerr_spin_pause(void) {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#elif defined(__aarch64__)
    __asm__ volatile("isb");
#else
    __asm__ volatile("");
#endif
}

#endif

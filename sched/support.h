/* Small services that the whole runtime uses: time, spinning, allocation and fatal errors. */
#ifndef KERR_SCHED_SUPPORT_H
#define KERR_SCHED_SUPPORT_H

#include <stddef.h>
#include <stdint.h>

#define CACHE_LINE 64
#define NS_PER_US UINT64_C(1000)
#define NS_PER_MS UINT64_C(1000000)
#define NS_PER_S UINT64_C(1000000000)
#define NEVER UINT64_MAX

/* Nanoseconds on the monotonic clock. */
uint64_t kerr_now(void);

/* Nanoseconds for which the calling thread has run. */
uint64_t kerr_thread_cpu_time(void);

/* The cores that this process may use, by its affinity mask and its cgroup's quota. */
unsigned kerr_usable_cores(void);

/* For a broken invariant, or a failure in the middle of a protocol that cannot be undone. */
_Noreturn void kerr_panic(const char *function, const char *message);

/* Never NULL. The memory is not cleared. */
void *kerr_must_allocate(size_t bytes);

static inline void kerr_spin_pause(void) {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#elif defined(__aarch64__)
    __asm__ volatile("isb");
#else
    __asm__ volatile("");
#endif
}

/* One step of xorshift64. The state must not be 0. */
static inline uint64_t kerr_next_random(uint64_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    return *state;
}

#endif

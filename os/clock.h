/* Clocks. Every time and duration in the runtime is in nanoseconds. */
#ifndef KERR_OS_CLOCK_H
#define KERR_OS_CLOCK_H

#include <stdint.h>

#define NS_PER_US UINT64_C(1000)
#define NS_PER_MS UINT64_C(1000000)
#define NS_PER_S UINT64_C(1000000000)
#define NEVER UINT64_MAX

/* The monotonic clock. */
uint64_t kerr_now(void);

/* For how long the calling thread has run. */
uint64_t kerr_thread_cpu_time(void);

#endif

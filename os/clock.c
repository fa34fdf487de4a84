#include "os/clock.h"

#include <time.h>

static uint64_t read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (uint64_t)now.tv_sec * NS_PER_S + (uint64_t)now.tv_nsec;
}

uint64_t kerr_now(void) {
    return read_clock(CLOCK_MONOTONIC);
}

uint64_t kerr_thread_cpu_time(void) {
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

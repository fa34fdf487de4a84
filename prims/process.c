/* The process's environment and clocks. */
#include "kerr/prims.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

int64_t kerr_prim_base_name(int64_t path) {
    const char *slash = strrchr((const char *)(intptr_t)path, '/');
    return slash ? (intptr_t)(slash + 1) : path;
}

/* NAME=VALUE, or 0 just past the last entry. */
int64_t kerr_prim_environment_entry(int64_t index) {
    return environ ? (intptr_t)environ[index] : 0;
}

static int64_t nanoseconds(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000000 + time.tv_nsec;
}

int64_t kerr_prim_cpu_nanoseconds(void) {
    return nanoseconds(CLOCK_PROCESS_CPUTIME_ID);
}

int64_t kerr_prim_monotonic_nanoseconds(void) {
    return nanoseconds(CLOCK_MONOTONIC);
}

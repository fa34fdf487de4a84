/* The process's environment and clocks. */
#include "kerr/prims.h"

#include <limits.h>
#include <pthread.h>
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

static char executable_path[PATH_MAX];

static void find_executable(void) {
    if (readlink("/proc/self/exe", executable_path, sizeof executable_path - 1) < 0)
        executable_path[0] = '\0';
}

/* Empty if it is not known. */
int64_t kerr_prim_executable_path(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, find_executable);
    return (intptr_t)executable_path;
}

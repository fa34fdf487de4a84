#include "sched/support.h"

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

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

/* The file holds "QUOTA PERIOD", or "max PERIOD". Returns 0 if there is no quota. */
static unsigned cgroup_cores(void) {
    FILE *file = fopen("/sys/fs/cgroup/cpu.max", "re");
    if (!file)
        return 0;
    char line[64];
    char *rest = fgets(line, sizeof line, file);
    fclose(file);
    if (!rest)
        return 0;
    unsigned long quota = strtoul(line, &rest, 10);
    unsigned long period = strtoul(rest, NULL, 10);
    return period ? (unsigned)((quota + period - 1) / period) : 0;
}

unsigned kerr_usable_cores(void) {
    cpu_set_t allowed;
    long cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                     ? CPU_COUNT(&allowed)
                     : sysconf(_SC_NPROCESSORS_ONLN);
    unsigned quota = cgroup_cores();
    if (quota && quota < cores)
        cores = quota;
    return cores > 0 ? (unsigned)cores : 1;
}

void kerr_panic(const char *function, const char *message) {
    fprintf(stderr, "kerr: fatal error in %s: %s\n", function, message);
    abort();
}

void *kerr_must_allocate(size_t bytes) {
    void *memory = malloc(bytes);
    if (!memory)
        kerr_panic(__func__, "the system has no more memory");
    return memory;
}

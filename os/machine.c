#include "os/machine.h"

#include "os/cgroup.h"

#include <sched.h>
#include <stdint.h>
#include <sys/resource.h>
#include <unistd.h>

#define MIB ((size_t)1 << 20)

#define USUAL_STACK_BYTES (8 * MIB)
#define LEAST_STACK_BYTES (MIB / 2)
#define MAPPABLE_PER_STACK_BYTE 256

static const Cgroups own_cgroups = {"/proc/self/cgroup", "/sys/fs/cgroup"};

unsigned kerr_usable_cores(void) {
    cpu_set_t allowed;
    long online = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                      ? CPU_COUNT(&allowed)
                      : sysconf(_SC_NPROCESSORS_ONLN);
    size_t cores = online > 0 ? (size_t)online : 1;
    size_t quota = kerr_cgroup_cores(own_cgroups);
    return (unsigned)(quota < cores ? quota : cores);
}

size_t kerr_machine_bytes(void) {
    size_t physical = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    size_t limit = kerr_cgroup_bytes(own_cgroups);
    return limit < physical ? limit : physical;
}

static size_t soft_limit(int resource) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return SIZE_MAX;
    return limit.rlim_cur;
}

size_t kerr_mappable_bytes(void) {
    size_t addresses = soft_limit(RLIMIT_AS);
    size_t data = soft_limit(RLIMIT_DATA);
    return addresses < data ? addresses : data;
}

size_t kerr_thread_stack_bytes(void) {
    size_t bytes = USUAL_STACK_BYTES;
    size_t share = kerr_mappable_bytes() / MAPPABLE_PER_STACK_BYTE;
    while (bytes > share && bytes > LEAST_STACK_BYTES)
        bytes /= 2;
    return bytes;
}

static size_t cache_bytes(int name, size_t fallback) {
    long bytes = sysconf(name);
    return bytes > 0 ? (size_t)bytes : fallback;
}

size_t kerr_core_cache_bytes(void) {
    return cache_bytes(_SC_LEVEL2_CACHE_SIZE, MIB);
}

size_t kerr_shared_cache_bytes(void) {
    return cache_bytes(_SC_LEVEL3_CACHE_SIZE, 16 * MIB);
}

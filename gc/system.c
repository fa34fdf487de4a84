#include "gc/system.h"

#include <limits.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

void *gc_reserve(size_t bytes) {
    size_t wanted = gc_round_up(bytes, GC_HUGE_PAGE_BYTES);
    char *mapped = mmap(NULL, wanted + GC_HUGE_PAGE_BYTES, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapped == MAP_FAILED)
        return NULL;
    size_t before = gc_round_up((size_t)mapped, GC_HUGE_PAGE_BYTES) - (size_t)mapped;
    if (before)
        munmap(mapped, before);
    munmap(mapped + before + wanted, GC_HUGE_PAGE_BYTES - before);
    return mapped + before;
}

void gc_unreserve(void *start, size_t bytes) {
    if (start)
        munmap(start, gc_round_up(bytes, GC_HUGE_PAGE_BYTES));
}

void gc_release(GcRange range) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    KerrWord start = gc_round_up(range.start, page);
    KerrWord end = (range.start + range.bytes) / page * page;
    if (start < end)
        madvise((void *)start, end - start, MADV_DONTNEED);
}

void gc_prefer_huge_pages(GcRange range) {
    /* A kernel without them refuses, which is harmless. */
    madvise((void *)range.start, range.bytes, MADV_HUGEPAGE);
}

/* A missing file, or the word "max", is no limit. */
static size_t read_limit(const char *folder, const char *group, const char *name) {
    char path[2 * PATH_MAX];
    if (snprintf(path, sizeof path, "%s%s/%s", folder, group, name) >= (int)sizeof path)
        return SIZE_MAX;
    FILE *file = fopen(path, "re");
    if (!file)
        return SIZE_MAX;
    char text[32];
    size_t limit = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
    fclose(file);
    return limit ? limit : SIZE_MAX;
}

/* Shortens `group` as it climbs to the root. */
static size_t least_limit(const char *folder, char *group, const char *name) {
    size_t limit = read_limit(folder, group, name);
    for (char *slash = strrchr(group, '/'); slash; slash = strrchr(group, '/')) {
        *slash = '\0';
        limit = gc_min(limit, read_limit(folder, group, name));
    }
    return limit;
}

size_t gc_cgroup_limit(const char *membership, const char *mount) {
    FILE *file = fopen(membership, "re");
    if (!file)
        return SIZE_MAX;
    char version1[PATH_MAX];
    snprintf(version1, sizeof version1, "%s/memory", mount);
    size_t limit = SIZE_MAX;
    char line[PATH_MAX];
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\n")] = '\0';
        char *controller = strstr(line, ":memory:");
        if (strncmp(line, "0::", strlen("0::")) == 0) {
            limit = gc_min(limit, least_limit(mount, line + strlen("0::"), "memory.max"));
        } else if (controller) {
            char *group = controller + strlen(":memory:");
            limit = gc_min(limit, least_limit(version1, group, "memory.limit_in_bytes"));
        }
    }
    fclose(file);
    return limit;
}

size_t kerr_gc_machine_bytes(void) {
    size_t physical = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    return gc_min(physical, gc_cgroup_limit("/proc/self/cgroup", "/sys/fs/cgroup"));
}

static size_t cache_bytes(int name, size_t fallback) {
    long bytes = sysconf(name);
    return bytes > 0 ? (size_t)bytes : fallback;
}

size_t gc_core_cache_bytes(void) {
    return cache_bytes(_SC_LEVEL2_CACHE_SIZE, GC_MIB);
}

size_t gc_shared_cache_bytes(void) {
    return cache_bytes(_SC_LEVEL3_CACHE_SIZE, 16 * GC_MIB);
}

unsigned gc_usable_cores(void) {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return (unsigned)sysconf(_SC_NPROCESSORS_ONLN);
    return (unsigned)CPU_COUNT(&cores);
}

uint64_t gc_now_ns(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}

void gc_fatal(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("kerr: internal error in the collector: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    abort();
}

/* What the collector needs from the operating system. */
#ifndef KERR_GC_SYSTEM_H
#define KERR_GC_SYSTEM_H

#include "gc/state.h"

/* Zeroed memory that costs nothing until it is touched, aligned for huge pages; or NULL. */
void *gc_reserve(size_t bytes);
void gc_unreserve(void *start, size_t bytes);

/* Gives back the whole pages within the range. They read as zero afterwards. */
void gc_release(GcRange range);
void gc_prefer_huge_pages(GcRange range);

/* The least memory limit of a cgroup and its ancestors, or SIZE_MAX. `membership` is a file like
 * /proc/self/cgroup, and `mount` a folder like /sys/fs/cgroup. */
size_t gc_cgroup_limit(const char *membership, const char *mount);

size_t gc_core_cache_bytes(void);
size_t gc_shared_cache_bytes(void);
unsigned gc_usable_cores(void);
uint64_t gc_now_ns(void);

/* One turn of a busy wait. */
static inline void gc_relax(void) {
#if defined(__x86_64__)
    __builtin_ia32_pause();
#elif defined(__aarch64__)
    __asm__ volatile("yield");
#endif
}

/* For a broken invariant, never for a user's mistake. */
_Noreturn void gc_fatal(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif

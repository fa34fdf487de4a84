/* How much of the machine this process may use. */
#ifndef KERR_OS_MACHINE_H
#define KERR_OS_MACHINE_H

#include <stddef.h>

#define CACHE_LINE 64

/* The cores that the affinity mask and the cgroup's quota allow; at least 1. */
unsigned kerr_usable_cores(void);

/* The memory of the machine, or of the cgroup if that is less. */
size_t kerr_machine_bytes(void);

/* The most that the process may map, by `ulimit -v` and `ulimit -d`, or SIZE_MAX. */
size_t kerr_mappable_bytes(void);

/* A size for a thread's C stack: the usual 8 MiB, or less if little may be mapped. */
size_t kerr_thread_stack_bytes(void);

/* The L2 and the L3 cache, or typical sizes if the system does not say. */
size_t kerr_core_cache_bytes(void);
size_t kerr_shared_cache_bytes(void);

#endif

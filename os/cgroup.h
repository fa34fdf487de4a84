/* The limits of a process's control groups, version 1 or 2. A group is bound by its ancestors, so
 * each limit is the least on the way to the root. SIZE_MAX means none. */
#ifndef KERR_OS_CGROUP_H
#define KERR_OS_CGROUP_H

#include <stddef.h>

typedef struct Cgroups {
    const char *membership; /* a file like /proc/self/cgroup */
    const char *mount;      /* a folder like /sys/fs/cgroup */
} Cgroups;

size_t kerr_cgroup_bytes(Cgroups cgroups);

/* The CPU quota, rounded up to whole cores. */
size_t kerr_cgroup_cores(Cgroups cgroups);

#endif

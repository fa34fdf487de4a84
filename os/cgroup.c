#include "os/cgroup.h"

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef size_t LimitReader(const char *folder);

typedef struct Controller {
    const char *name;
    LimitReader *version1;
    LimitReader *version2;
} Controller;

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* The number at `position` in a file's first line. A missing file, "max" and -1 give 0. */
static size_t read_number(const char *folder, const char *name, int position) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/%s", folder, name) >= (int)sizeof path)
        return 0;
    FILE *file = fopen(path, "re");
    if (!file)
        return 0;
    char line[64];
    char *rest = fgets(line, sizeof line, file);
    fclose(file);
    long long number = 0;
    for (int i = 0; rest && i <= position; i++)
        number = strtoll(rest, &rest, 10);
    return number > 0 ? (size_t)number : 0;
}

static size_t as_bytes(size_t number) {
    return number ? number : SIZE_MAX;
}

static size_t as_cores(size_t quota, size_t period) {
    return quota && period ? (quota + period - 1) / period : SIZE_MAX;
}

static size_t version1_bytes(const char *folder) {
    return as_bytes(read_number(folder, "memory.limit_in_bytes", 0));
}

static size_t version2_bytes(const char *folder) {
    return as_bytes(read_number(folder, "memory.max", 0));
}

static size_t version1_cores(const char *folder) {
    size_t quota = read_number(folder, "cpu.cfs_quota_us", 0);
    return as_cores(quota, quota ? read_number(folder, "cpu.cfs_period_us", 0) : 0);
}

static size_t version2_cores(const char *folder) {
    size_t quota = read_number(folder, "cpu.max", 0);
    return as_cores(quota, quota ? read_number(folder, "cpu.max", 1) : 0);
}

/* Shortens `group` as it climbs. In a container only the root may exist. */
static size_t least_to_root(const char *mount, const char *hierarchy, char *group,
                            LimitReader *read_limit) {
    if (strcmp(group, "/") == 0)
        *group = '\0';
    size_t limit = SIZE_MAX;
    for (;;) {
        char folder[PATH_MAX];
        if (snprintf(folder, sizeof folder, "%s/%s%s", mount, hierarchy, group) < PATH_MAX)
            limit = least(limit, read_limit(folder));
        char *slash = strrchr(group, '/');
        if (!slash)
            return limit;
        *slash = '\0';
    }
}

static bool lists(char *names, const char *wanted) {
    while (names)
        if (strcmp(strsep(&names, ","), wanted) == 0)
            return true;
    return false;
}

/* A line is "NUMBER:CONTROLLERS:GROUP". Version 2 names no controllers. */
static size_t limit_of_line(const char *mount, char *line, Controller controller) {
    line[strcspn(line, "\n")] = '\0';
    strsep(&line, ":");
    char *names = strsep(&line, ":");
    if (!line)
        return SIZE_MAX;
    if (!*names)
        return least_to_root(mount, ".", line, controller.version2);
    if (lists(names, controller.name))
        return least_to_root(mount, controller.name, line, controller.version1);
    return SIZE_MAX;
}

static size_t find_limit(Cgroups cgroups, Controller controller) {
    FILE *file = fopen(cgroups.membership, "re");
    if (!file)
        return SIZE_MAX;
    size_t limit = SIZE_MAX;
    char line[PATH_MAX];
    while (fgets(line, sizeof line, file))
        limit = least(limit, limit_of_line(cgroups.mount, line, controller));
    fclose(file);
    return limit;
}

size_t kerr_cgroup_bytes(Cgroups cgroups) {
    return find_limit(cgroups, (Controller){"memory", version1_bytes, version2_bytes});
}

size_t kerr_cgroup_cores(Cgroups cgroups) {
    return find_limit(cgroups, (Controller){"cpu", version1_cores, version2_cores});
}

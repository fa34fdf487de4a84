/* Limits read from a made-up tree of control groups, and assertions. */
#include "os/cgroup.h"
#include "os/panic.h"

#include <criterion/criterion.h>
#include <ftw.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const Cgroups cgroups = {"self", "."};
static char folder[] = "/tmp/kerr-cgroup-XXXXXX";

static void make_groups(void) {
    cr_assert(mkdtemp(folder) && chdir(folder) == 0);
    const char *groups[] = {"a", "a/b", "memory", "cpu", "cpu/a"};
    for (size_t i = 0; i < sizeof groups / sizeof *groups; i++)
        cr_assert_eq(mkdir(groups[i], S_IRWXU), 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_groups(void) {
    nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

static void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file);
    fputs(text, file);
    fclose(file);
}

TestSuite(os_cgroup, .init = make_groups, .fini = remove_groups);

Test(os_cgroup, memory_is_the_least_on_the_way_to_the_root) {
    write_file("a/memory.max", "5000\n");
    write_file("a/b/memory.max", "max\n");
    write_file("memory/memory.limit_in_bytes", "7000\n");
    cr_expect_eq(kerr_cgroup_bytes(cgroups), SIZE_MAX);
    write_file("self", "0::/a/b\n");
    cr_expect_eq(kerr_cgroup_bytes(cgroups), 5000);
    write_file("self", "3:cpu:/a\n2:memory:/not/mounted\n");
    cr_expect_eq(kerr_cgroup_bytes(cgroups), 7000);
}

Test(os_cgroup, a_nested_group_has_its_ancestors_quota) {
    write_file("self", "0::/a/b\n");
    write_file("a/b/cpu.max", "max 100000\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), SIZE_MAX);
    write_file("a/cpu.max", "250000 100000\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), 3);
    write_file("a/b/cpu.max", "5000 10000\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), 1);
}

Test(os_cgroup, version_1_has_a_quota_too) {
    write_file("self", "4:cpuset:/\nnonsense\n3:cpu,cpuacct:/a\n0::/\n");
    write_file("cpu/a/cpu.cfs_period_us", "100000\n");
    write_file("cpu/a/cpu.cfs_quota_us", "-1\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), SIZE_MAX);
    write_file("cpu/a/cpu.cfs_quota_us", "200000\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), 2);
    write_file("self", "4:cpuset:/a\n");
    cr_expect_eq(kerr_cgroup_cores(cgroups), SIZE_MAX);
}

Test(os_panic, assertions_are_on_in_tests, .signal = SIGABRT) {
    cr_assert_not_null(freopen("/dev/null", "w", stderr));
    KERR_ASSERT(getpid() == 0, "this is no process");
}

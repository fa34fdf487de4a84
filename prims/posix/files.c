/* The status, times and locks of files, and the entries of folders. */
#include "prims/posix/posix.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>

static int link_flag(bool follows_link) {
    return follows_link ? 0 : AT_SYMLINK_NOFOLLOW;
}

int kerr_path_status(int descriptor, const char *path, bool follows_link, int64_t *fields) {
    struct stat s;
    if ((path ? fstatat(AT_FDCWD, path, &s, link_flag(follows_link)) : fstat(descriptor, &s)) != 0)
        return -1;
    int64_t values[KERR_STATUS_FIELDS] = {
        s.st_dev,         s.st_ino,          s.st_mode,        s.st_nlink,        s.st_uid,
        s.st_gid,         s.st_rdev,         s.st_size,        s.st_atim.tv_sec,  s.st_atim.tv_nsec,
        s.st_mtim.tv_sec, s.st_mtim.tv_nsec, s.st_ctim.tv_sec, s.st_ctim.tv_nsec,
    };
    memcpy(fields, values, sizeof values);
    return 0;
}

int kerr_set_times(int descriptor, const char *path, bool follows_link, const int64_t times[4]) {
    struct timespec both[] = {{times[0], times[1]}, {times[2], times[3]}};
    return path ? utimensat(AT_FDCWD, path, both, link_flag(follows_link))
                : futimens(descriptor, both);
}

const char *kerr_next_entry(DIR *folder) {
    errno = 0;
    const struct dirent *entry = readdir(folder);
    if (entry)
        return entry->d_name;
    return errno ? NULL : "";
}

int kerr_lock_range(int descriptor, int command, int64_t fields[5]) {
    struct flock lock = {
        .l_type = fields[0], .l_whence = fields[1], .l_start = fields[2], .l_len = fields[3]};
    if (fcntl(descriptor, command, &lock) != 0)
        return -1;
    int64_t values[] = {lock.l_type, lock.l_whence, lock.l_start, lock.l_len, lock.l_pid};
    memcpy(fields, values, sizeof values);
    return 0;
}

#include "cli/files.h"

#include "compiler/base/arena.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_join(const char *folder, const char *name) {
    return arena_format("%s/%s", folder, name);
}

const char *path_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    if (slash == NULL) {
        return ".";
    }
    return slash == path ? "/" : arena_string(path, (size_t)(slash - path));
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

const char *path_without_extension(const char *path) {
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return dot == NULL || dot == name ? path : arena_string(path, (size_t)(dot - path));
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool files_are_same(const char *path, const char *other) {
    struct stat first;
    struct stat second;
    return stat(path, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool folder_make(const char *path) {
    if (mkdir(path, 0700) == 0 || errno == EEXIST) {
        return true;
    }
    const char *parent = path_folder(path);
    if (errno != ENOENT || strcmp(parent, path) == 0 || !folder_make(parent)) {
        return false;
    }
    return mkdir(path, 0700) == 0 || errno == EEXIST;
}

static bool write_all(int file, const char *bytes, size_t size) {
    while (size > 0) {
        ssize_t count = write(file, bytes, size);
        if (count >= 0) {
            bytes += count;
            size -= (size_t)count;
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

// Closes a file, and keeps the first error if the work on it had already failed.
static bool finish(int file, bool succeeded) {
    int error = errno;
    bool closed = close(file) == 0;
    if (!succeeded) {
        errno = error;
    }
    return succeeded && closed;
}

bool file_write(const char *path, const char *bytes, size_t size) {
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    return file >= 0 && finish(file, write_all(file, bytes, size));
}

bool file_replace(const char *path, const char *bytes, size_t size, mode_t mode) {
    struct stat old;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode)) {
        return file_write(path, bytes, size); // Renaming over /dev/null would destroy it.
    }
    char *partial = arena_format("%s/.kerr-XXXXXX", path_folder(path));
    int file = mkostemp(partial, O_CLOEXEC);
    if (file < 0) {
        return false;
    }
    mode_t mask = umask(0);
    umask(mask);
    bool written =
        write_all(file, bytes, size) && fchmod(file, mode & ~mask) == 0 && fdatasync(file) == 0;
    if (finish(file, written) && rename(partial, path) == 0) {
        return true;
    }
    int error = errno;
    unlink(partial);
    errno = error;
    return false;
}

Contents file_map(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return (Contents){0};
    }
    size_t size = (size_t)lseek(file, 0, SEEK_END);
    char *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE, file, 0);
    return finish(file, bytes != MAP_FAILED) ? (Contents){bytes, size} : (Contents){0};
}

void file_unmap(Contents contents) {
    if (contents.bytes != NULL) {
        munmap((void *)contents.bytes, contents.size);
    }
}

bool file_copy(const char *from, const char *to, mode_t mode) {
    Contents contents = file_map(from);
    bool copied = contents.bytes != NULL && file_replace(to, contents.bytes, contents.size, mode);
    file_unmap(contents);
    return copied;
}

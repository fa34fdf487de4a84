#include "cli/files.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_join(const char *folder, const char *name) {
    return arena_format("%s/%s", folder, name);
}

const char *path_within(const char *folder, const char *path) {
    while (text_after(path, "./") != NULL) {
        path += 1 + strspn(path + 1, "/");
    }
    if (path[0] == '\0' || text_equals(path, ".")) {
        return folder;
    }
    if (path[0] == '/' || text_equals(folder, ".")) {
        return path;
    }
    return text_ends_with(folder, "/") ? arena_format("%s%s", folder, path)
                                       : path_join(folder, path);
}

const char *path_absolute(const char *path) {
    char *here = getcwd(NULL, 0);
    const char *absolute = here != NULL ? path_within(arena_format("%s", here), path) : path;
    free(here);
    return absolute;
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

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_elf(const char *path) {
    Contents contents = file_map(path);
    bool is_elf = contents.size >= SELFMAG && memcmp(contents.bytes, ELFMAG, SELFMAG) == 0;
    file_unmap(contents);
    return is_elf;
}

Words files_matching(const char *folder, const char *pattern) {
    Buffer literal = {0};
    for (const char *c = folder; *c != '\0'; c++) {
        buffer_format(&literal, strchr("*?[]{},\\", *c) ? "\\%c" : "%c", *c);
    }
    Words paths = {0};
    glob_t found;
    if (glob(path_within(buffer_text(&literal), pattern), GLOB_BRACE, NULL, &found) == 0) {
        for (size_t i = 0; i < found.gl_pathc; i++) {
            words_add(&paths, arena_format("%s", found.gl_pathv[i]));
        }
    }
    globfree(&found);
    return paths;
}

static bool is_executable(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

const char *program_find(const char *name) {
    if (strchr(name, '/') != NULL) {
        return is_executable(name) ? name : NULL;
    }
    const char *search = getenv("PATH");
    Words folders = {0};
    words_add_split(&folders, search != NULL ? search : "/usr/bin:/bin", ':');
    VEC_EACH (i, folders) {
        const char *path = path_join(folders.items[i], name);
        if (is_executable(path)) {
            return path;
        }
    }
    return NULL;
}

bool files_are_same(const char *path, const char *other) {
    struct stat first;
    struct stat second;
    return stat(path, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool folder_make(const char *path, mode_t mode) {
    if (mkdir(path, mode) == 0 || errno == EEXIST) {
        return true;
    }
    const char *parent = path_folder(path);
    if (errno != ENOENT || strcmp(parent, path) == 0 || !folder_make(parent, mode)) {
        return false;
    }
    return mkdir(path, mode) == 0 || errno == EEXIST;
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

Contents file_read(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return (Contents){"", 0};
    }
    off_t size = lseek(file, 0, SEEK_END);
    char *bytes = arena_alloc(size > 0 ? (size_t)size : 0);
    ssize_t got = size > 0 ? pread(file, bytes, (size_t)size, 0) : 0;
    close(file);
    return (Contents){bytes, got > 0 ? (size_t)got : 0};
}

bool file_copy(const char *from, const char *to, mode_t mode) {
    Contents contents = file_map(from);
    bool copied = contents.bytes != NULL && file_replace(to, contents.bytes, contents.size, mode);
    file_unmap(contents);
    return copied;
}

#include "cli/cache.h"

#include "cli/files.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/inputs.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    DEFAULT_LIMIT_MB = 256
};

typedef struct {
    const char *path;
    off_t size;
    struct timespec used;
} Entry;

typedef VEC(Entry) EntryVec;

static const char *absolute_setting(const char *name) {
    const char *value = getenv(name);
    return value != NULL && value[0] == '/' ? value : NULL;
}

const char *cache_folder(void) {
    const char *base = absolute_setting("XDG_CACHE_HOME");
    const char *home = absolute_setting("HOME");
    if (base == NULL && home == NULL) {
        return NULL;
    }
    const char *folder = path_join(base != NULL ? base : path_join(home, ".cache"), "kerr");
    struct stat status;
    bool is_private = folder_make(folder, 0700) && stat(folder, &status) == 0 &&
                      S_ISDIR(status.st_mode) && status.st_uid == geteuid() &&
                      (status.st_mode & (S_IWGRP | S_IWOTH)) == 0;
    return is_private ? folder : NULL;
}

static const char *list_path(const char *folder, Digest request) {
    return arena_format("%s/%s.inputs", folder, digest_hex(request));
}

static const char *executable_path(const char *folder, Digest request, InputVec inputs) {
    Digest key = request;
    VEC_EACH (i, inputs) {
        const Input *input = inputs.items[i];
        digest_add_text(&key, input->path);
        digest_add(&key, &input->error, sizeof input->error);
        digest_add(&key, input->bytes, input->size);
    }
    return arena_format("%s/%s.exe", folder, digest_hex(key));
}

// A pipe can be read only once, so what came from one is never cached.
static bool can_be_read_again(const char *path) {
    struct stat status;
    return stat(path, &status) != 0 || S_ISREG(status.st_mode) || S_ISDIR(status.st_mode);
}

static bool mark_used(const char *path) {
    return utimensat(AT_FDCWD, path, NULL, 0) == 0 || file_exists(path);
}

static Digest seal_of(const char *path, const char *bytes, size_t size) {
    Digest seal = digest_start();
    digest_add_text(&seal, path_name(path));
    digest_add(&seal, bytes, size);
    return seal;
}

// Returns the entry's warnings, or NULL if it is missing or damaged.
static const char *unseal(const char *path) {
    Contents entry = file_map(path);
    const char *warnings = NULL;
    if (entry.size > sizeof(Digest)) {
        size_t size = entry.size - sizeof(Digest);
        Digest seal = seal_of(path, entry.bytes, size);
        const char *nul = memrchr(entry.bytes, '\0', size);
        if (nul != NULL && memcmp(&seal, entry.bytes + size, sizeof seal) == 0) {
            warnings = arena_string(nul + 1, (size_t)(entry.bytes + size - nul - 1));
        }
    }
    file_unmap(entry);
    return warnings;
}

static bool store_sealed(const char *executable, const char *warnings, const char *path) {
    Contents program = file_map(executable);
    if (program.bytes == NULL) {
        return false;
    }
    Buffer entry = {0};
    buffer_add(&entry, program.bytes, program.size);
    buffer_add_char(&entry, '\0');
    buffer_add_text(&entry, warnings);
    Digest seal = seal_of(path, entry.bytes, entry.length);
    buffer_add(&entry, (const char *)&seal, sizeof seal);
    file_unmap(program);
    return file_replace(path, entry.bytes, entry.length, 0700);
}

static const char *find_in(const char *folder, Digest request, const char **warnings) {
    const Input *list = input_read(list_path(folder, request));
    if (list->bytes == NULL) {
        return NULL;
    }
    InputVec inputs = {0};
    for (size_t at = 0; at < list->size; at += strlen(list->bytes + at) + 1) {
        if (!can_be_read_again(list->bytes + at)) {
            return NULL;
        }
        VEC_PUSH(inputs, input_read(list->bytes + at));
    }
    const char *executable = executable_path(folder, request, inputs);
    const char *kept = unseal(executable);
    if (kept == NULL || !mark_used(executable) || !mark_used(list->path)) {
        return NULL;
    }
    *warnings = kept;
    return executable;
}

const char *cache_find(Digest request, const char **warnings) {
    const char *folder = cache_folder();
    const char *executable = folder != NULL ? find_in(folder, request, warnings) : NULL;
    input_forget();
    return executable;
}

bool cache_copy(const char *entry, const char *output) {
    Contents sealed = file_map(entry);
    const char *end = sealed.size > sizeof(Digest)
                          ? memrchr(sealed.bytes, '\0', sealed.size - sizeof(Digest))
                          : NULL;
    bool copied =
        end != NULL && file_replace(output, sealed.bytes, (size_t)(end - sealed.bytes), 0777);
    file_unmap(sealed);
    return copied;
}

static EntryVec list_entries(const char *folder) {
    EntryVec entries = {0};
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return entries;
    }
    for (struct dirent *item = readdir(listing); item != NULL; item = readdir(listing)) {
        const char *path = path_join(folder, item->d_name);
        struct stat status;
        if (lstat(path, &status) == 0 && S_ISREG(status.st_mode)) {
            VEC_PUSH(entries, ((Entry){path, status.st_size, status.st_mtim}));
        }
    }
    closedir(listing);
    return entries;
}

static int newest_first(const void *left, const void *right) {
    struct timespec a = ((const Entry *)left)->used;
    struct timespec b = ((const Entry *)right)->used;
    if (a.tv_sec != b.tv_sec) {
        return a.tv_sec > b.tv_sec ? -1 : 1;
    }
    return (a.tv_nsec < b.tv_nsec) - (a.tv_nsec > b.tv_nsec);
}

static double limit_in_bytes(void) {
    const char *setting = getenv("KERR_CACHE_MB");
    char *end = NULL;
    double megabytes = setting != NULL ? strtod(setting, &end) : 0;
    bool valid = setting != NULL && end != setting && *end == '\0' && megabytes >= 0;
    return (valid ? megabytes : DEFAULT_LIMIT_MB) * 1024 * 1024;
}

// Removes the least recently used files. Those left by killed runs age out in the same way.
static void trim(const char *folder) {
    EntryVec entries = list_entries(folder);
    if (entries.count == 0) {
        return;
    }
    qsort(entries.items, (size_t)entries.count, sizeof(Entry), newest_first);
    double room = limit_in_bytes();
    VEC_EACH (i, entries) {
        room -= (double)entries.items[i].size;
        if (room < 0) {
            unlink(entries.items[i].path);
        }
    }
}

const char *cache_store(Digest request, const char *executable, const char *warnings) {
    const char *folder = cache_folder();
    if (folder == NULL) {
        return NULL;
    }
    InputVec inputs = input_history();
    Buffer list = {0};
    VEC_EACH (i, inputs) {
        const char *path = inputs.items[i]->path;
        if (!can_be_read_again(path)) {
            return NULL;
        }
        buffer_add(&list, path, strlen(path) + 1);
    }
    const char *stored = executable_path(folder, request, inputs);
    bool complete = store_sealed(executable, warnings, stored) &&
                    file_replace(list_path(folder, request), list.bytes, list.length, 0600);
    trim(folder);
    return complete ? stored : NULL;
}

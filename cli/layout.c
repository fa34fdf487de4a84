#include "cli/layout.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/words.h"
#include "compiler/base/arena.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

static const char *own_path(void) {
    char path[PATH_MAX];
    ssize_t length = readlink("/proc/self/exe", path, sizeof path);
    if (length < 0) {
        fail("cannot find the kerr executable through /proc/self/exe: %s", strerror(errno));
    }
    return arena_string(path, (size_t)length);
}

// Finds a configured folder by its place relative to bindir, so that an installation still works
// when it was moved, or made with another prefix or a DESTDIR.
static const char *relocate(const char *own_folder, const char *configured) {
    Words from = {0};
    Words to = {0};
    words_add_split(&from, KERR_BINDIR, '/');
    words_add_split(&to, configured, '/');
    int shared = 0;
    while (shared < from.count && shared < to.count &&
           text_equals(from.items[shared], to.items[shared])) {
        shared++;
    }
    const char *path = own_folder;
    for (int i = shared; i < from.count; i++) {
        path = path_folder(path);
    }
    for (int i = shared; i < to.count; i++) {
        path = path_join(path, to.items[i]);
    }
    return file_exists(path) ? path : configured;
}

static const char *source_folder(const char *build_folder) {
    const char *folder = KERR_TOP_SRCDIR;
    if (folder[0] == '/') {
        return folder;
    }
    return text_equals(folder, "..") ? path_folder(build_folder) : path_join(build_folder, folder);
}

Layout layout_find(void) {
    const char *kerr = own_path();
    const char *folder = path_folder(kerr);
    if (file_exists(path_join(folder, "config.status"))) {
        const char *source = source_folder(folder);
        return (Layout){.kerr = kerr,
                        .haskell_folder = path_join(source, "lib"),
                        .header_folder = path_join(source, "include"),
                        .runtime_folder = path_join(folder, ".libs")};
    }
    const char *data = relocate(folder, KERR_PKGDATADIR);
    return (Layout){.kerr = kerr,
                    .haskell_folder = path_join(data, "lib"),
                    .header_folder = path_join(data, "include"),
                    .runtime_folder = relocate(folder, KERR_LIBDIR)};
}

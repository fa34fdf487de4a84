// Replays the fuzzer's corpus. A file whose name starts with "bad_" must be rejected.
#include "tests/fuzz/front_end.h"

#include <criterion/criterion.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>

static void replay(const char *path) {
    char bytes[1 << 14];
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "cannot read %s", path);
    size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    cr_assert_lt(size, sizeof bytes, "%s is too large for the corpus", path);
    const char *report = fuzz_front_end(bytes, size);
    bool is_bad = strncmp(strrchr(path, '/'), "/bad_", 5) == 0;
    cr_expect_eq(report != NULL, is_bad, "%s: %s", path, report ? report : "accepted");
}

Test(fuzz, corpus) {
    glob_t files;
    cr_assert_eq(glob(KERR_SOURCE_DIR "/tests/fuzz/corpus/*", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        replay(files.gl_pathv[i]);
    }
    globfree(&files);
}

/* Files, on pipes and on anonymous regular files that are opened again by descriptor. */
#include "prims/file.h"
#include "tests/prims/support.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define WRITERS 4
#define LINES_EACH 2000

// In a program the collector frees a file. Here each stays reachable, for the leak checker.
static int64_t new_file(KerrWord path, int64_t length) {
    static volatile int64_t made[8];
    static size_t count;
    cr_assert_lt(count, sizeof made / sizeof *made);
    made[count] = kerr_prim_new_file(path, length);
    return made[count++];
}

static int64_t try_open(int descriptor, KerrFileMode mode, int64_t *file) {
    char path[32];
    char32_t codes[sizeof path] = {0};
    int64_t length;
    snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
    for (size_t i = 0; path[i]; i++)
        codes[i] = (char32_t)path[i];
    KerrWord text = prims_text(codes, &length);
    *file = new_file(text, length);
    return kerr_file_call(KERR_CALL_OPEN, *file, mode);
}

static int64_t open_again(int descriptor, KerrFileMode mode) {
    int64_t file;
    cr_assert_eq(try_open(descriptor, mode, &file), 0);
    return file;
}

static int64_t put(int64_t file, const char32_t *codes) {
    int64_t length;
    KerrWord text = prims_text(codes, &length);
    return kerr_prim_file_put(file, text, length);
}

/* The next character, 0 if none has arrived, or a failure. */
static int64_t take(int64_t file) {
    KerrWord text = prims_call(kerr_prim_new_byte_array, sizeof(char32_t), 0, 0);
    int64_t count = kerr_prim_file_take(file, KERR_TAKE_CHAR, text);
    return count > 0 ? kerr_prim_read_word32(text, 0) : count;
}

Test(prims_file, a_character_may_arrive_in_pieces) {
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    int64_t file = open_again(ends[0], KERR_FILE_READ);
    cr_assert_eq(write(ends[1], "a\xE4\xB8", 3), 3);
    cr_assert_eq(kerr_file_call(KERR_CALL_FILL, file, 0), 0);
    cr_assert_eq(take(file), 'a');
    cr_assert_eq(take(file), 0);
    cr_assert_eq(kerr_file_call(KERR_CALL_WAIT, file, 0), 0);
    cr_assert_eq(write(ends[1], "\x96\xE4", 2), 2);
    cr_assert_eq(kerr_file_call(KERR_CALL_FILL, file, 0), 0);
    cr_assert_eq(take(file), 0x4E16);
    close(ends[1]);
    cr_assert_eq(kerr_file_call(KERR_CALL_FILL, file, 0), 0);
    cr_assert_eq(take(file), KERR_FILE_BAD_BYTES);
}

Test(prims_file, buffering_decides_when_to_flush) {
    int64_t file = open_again(memfd_create("buffering", 0), KERR_FILE_WRITE);
    cr_assert_eq(put(file, U"a\n"), 0);
    kerr_prim_file_set(file, KERR_FILE_BUFFERING, KERR_BY_LINE);
    cr_assert_eq(put(file, U"b"), 0);
    cr_assert_eq(put(file, U"\n"), 1);
    kerr_prim_file_set(file, KERR_FILE_BUFFERING, KERR_UNBUFFERED);
    cr_assert_eq(put(file, U"\xE9"), 1);
    cr_assert_eq(put(file, U"\xD800"), KERR_FILE_BAD_CHARACTER);
    cr_assert_eq(kerr_file_call(KERR_CALL_SIZE, file, 0), 6);
}

Test(prims_file, a_writer_excludes_others_until_it_closes) {
    int descriptor = memfd_create("locks", 0);
    int64_t writer = open_again(descriptor, KERR_FILE_WRITE);
    int64_t refused;
    cr_assert_eq(put(writer, U"kept"), 0);
    cr_assert_eq(try_open(descriptor, KERR_FILE_READ, &refused), KERR_FILE_IS_LOCKED);
    cr_assert_eq(kerr_file_call(KERR_CALL_CLOSE, writer, 0), 0);
    cr_assert_eq(put(writer, U"lost"), KERR_FILE_IS_CLOSED);
    int64_t reader = open_again(descriptor, KERR_FILE_READ);
    cr_assert_eq(try_open(descriptor, KERR_FILE_WRITE, &refused), KERR_FILE_IS_LOCKED);
    cr_assert_eq(kerr_file_call(KERR_CALL_SIZE, reader, 0), 4);
}

Test(prims_file, a_path_with_nul_names_no_file) {
    int64_t length;
    KerrWord text = prims_text(U"/dev/null?x", &length);
    kerr_prim_write_int32(text, 9, 0);
    int64_t file = new_file(text, length);
    cr_assert_eq(kerr_file_call(KERR_CALL_OPEN, file, KERR_FILE_READ), KERR_FILE_BAD_CHARACTER);
}

Test(prims_file, a_closed_pipe_is_reported_once) {
    int ends[2];
    signal(SIGPIPE, SIG_IGN);
    cr_assert_eq(pipe(ends), 0);
    int64_t file = open_again(ends[1], KERR_FILE_WRITE);
    close(ends[0]);
    put(file, U"nobody");
    cr_assert_not(kerr_file_try_flush(kerr_file(file)));
    cr_assert_eq(kerr_file_call(KERR_CALL_FLUSH, file, 0), -EPIPE);
    cr_assert_eq(kerr_file_call(KERR_CALL_CLOSE, file, 0), 0);
    int64_t kind = kerr_prim_failure_kind_text(kerr_prim_failure_kind(-EPIPE));
    cr_assert_str_eq((const char *)(intptr_t)kind, "resource vanished");
}

typedef struct Writer {
    pthread_t thread;
    int64_t file;
    KerrWord line;
    int64_t length;
} Writer;

static void *write_lines(void *argument) {
    const Writer *writer = argument;
    for (int i = 0; i < LINES_EACH; i++) {
        kerr_prim_file_put(writer->file, writer->line, writer->length);
        if (i % 7 == 0 && !kerr_file_try_flush(kerr_file(writer->file)))
            kerr_file_call(KERR_CALL_FLUSH, writer->file, 0);
    }
    return NULL;
}

Test(prims_file, threads_neither_lose_nor_mix_lines) {
    int descriptor = memfd_create("threads", 0);
    int64_t file = open_again(descriptor, KERR_FILE_WRITE);
    Writer writers[WRITERS];
    for (char32_t i = 0; i < WRITERS; i++) {
        writers[i].file = file;
        writers[i].line = prims_text((char32_t[]){'a' + i, 'a' + i, '\n', 0}, &writers[i].length);
        cr_assert_eq(pthread_create(&writers[i].thread, NULL, write_lines, &writers[i]), 0);
    }
    for (int i = 0; i < WRITERS; i++)
        pthread_join(writers[i].thread, NULL);
    cr_assert_eq(kerr_file_call(KERR_CALL_CLOSE, file, 0), 0);

    int counts[WRITERS] = {0};
    char line[3];
    while (read(descriptor, line, sizeof line) == sizeof line) {
        if (line[0] == line[1] && line[2] == '\n')
            counts[line[0] - 'a']++;
    }
    for (int i = 0; i < WRITERS; i++)
        cr_assert_eq(counts[i], LINES_EACH);
}

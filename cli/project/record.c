// kerr.lock, the record of what was fetched. docs/projects.md gives its format.
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/project/fetch.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define FORMAT "1"

enum {
    SHA256_DIGITS = 64
};

static const char *entry_value(const Field *entry, const char *name) {
    const Field *field = fields_find(entry->children, name);
    if (field == NULL) {
        diag_error(entry->pos, "this entry has no field '%s'", name);
    }
    return value_word(field);
}

static Fetched read_entry(const Field *entry) {
    if (!text_equals(entry->name, "package") || !is_package_name(value_word(entry))) {
        diag_error(entry->pos, "expected 'package NAME'");
    }
    return (Fetched){value_word(entry), entry_value(entry, "version"), entry_value(entry, "client"),
                     entry_value(entry, "sha256")};
}

Record record_read(const char *path) {
    Record record = {0};
    if (!file_exists(path)) {
        return record;
    }
    FieldVec fields = fields_read(path);
    const Field *format = fields_find(fields, "format");
    if (format == NULL) {
        fail("%s has no field 'format'", path);
    }
    if (!text_equals(value_word(format), FORMAT)) {
        diag_error(format->value_pos,
                   "this Kerr reads only format " FORMAT "; a later one wrote this file");
    }
    VEC_EACH (i, fields) {
        if (fields.items[i] != format) {
            VEC_PUSH(record, read_entry(fields.items[i]));
        }
    }
    return record;
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const Fetched *)left)->name, ((const Fetched *)right)->name);
}

void record_write(const char *path, Record record) {
    qsort(record.items, (size_t)record.count, sizeof(Fetched), by_name);
    Buffer text = {0};
    buffer_add_text(&text, "-- What `kerr fetch` put in vendor/. It will fetch the same again.\n"
                           "format: " FORMAT "\n");
    VEC_EACH (i, record) {
        Fetched entry = record.items[i];
        buffer_format(&text, "\npackage %s\n  version: %s\n  client: %s\n  sha256: %s\n",
                      entry.name, entry.version, entry.client, entry.sha256);
    }
    if (!file_replace(path, text.bytes, text.length, 0666)) {
        fail("cannot write %s: %s", path, strerror(errno));
    }
}

Fetched *record_find(Record record, const char *name) {
    VEC_EACH (i, record) {
        if (text_equals(record.items[i].name, name)) {
            return &record.items[i];
        }
    }
    return NULL;
}

// The script is fixed: no name from a package passes through the shell.
const char *folder_sha256(const char *folder) {
    Words command = {0};
    words_add(&command, "/bin/sh");
    words_add(&command, "-c");
    words_add(&command,
              "find . -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum");
    Printed printed = scratch_run_in(folder, command);
    if (!printed.succeeded || strspn(printed.text, "0123456789abcdef") != SHA256_DIGITS) {
        fail("cannot take a checksum\n%s", printed.text);
    }
    return arena_string(printed.text, SHA256_DIGITS);
}

#include "cli/c_code.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/progress.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"
#include "compiler/base/inputs.h"
#include "compiler/emit/c_foreign.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Headers

Words c_code_header_flags(const Options *options, const char *kerr_headers) {
    Words folders = {0};
    words_add_all(&folders, options->include_folders);
    words_add_all(&folders, options->header_folders);
    words_add(&folders, options->command == COMMAND_EVAL ? "." : path_folder(options->subject));
    words_add(&folders, ".");
    words_add(&folders, scratch_path("stubs"));
    words_add(&folders, path_join(kerr_headers, "kerr/c"));
    Words flags = {0};
    VEC_EACH (i, folders) {
        words_add(&flags, arena_format("-I%s", folders.items[i]));
    }
    return flags;
}

static void write_stub_header(CoreForeignVec foreigns, Symbol module) {
    char *name = arena_format("stubs/%s", module);
    for (char *dot = strchr(name, '.'); dot != NULL; dot = strchr(dot, '.')) {
        *dot = '/';
    }
    const char *path = arena_format("%s_stub.h", scratch_path(name));
    const char *text = foreign_stub_header(foreigns, module);
    if (!folder_make(path_folder(path), 0700) || !file_write(path, text, strlen(text))) {
        fail("cannot write %s: %s", path, strerror(errno));
    }
}

// The exports of one module are listed together.
void c_code_write_stub_headers(CoreForeignVec foreigns) {
    VEC_EACH (i, foreigns) {
        Symbol module = foreigns.items[i]->exporter;
        if (module != NULL && (i == 0 || foreigns.items[i - 1]->exporter != module)) {
            write_stub_header(foreigns, module);
        }
    }
}

// The words of a rule for make.
static Words rule_words(Contents rule) {
    Words words = {0};
    Buffer word = {0};
    for (size_t i = 0; i < rule.size; i++) {
        char byte = rule.bytes[i];
        int next = i + 1 < rule.size ? rule.bytes[i + 1] : '\n';
        if ((byte == '\\' && (next == ' ' || next == '#')) || (byte == '$' && next == '$')) {
            buffer_add_char(&word, rule.bytes[++i]);
        } else if (!isspace((unsigned char)byte) && !(byte == '\\' && next == '\n')) {
            buffer_add_char(&word, byte);
        } else if (word.length > 0) {
            words_add(&words, buffer_text(&word));
            word = (Buffer){0};
        }
    }
    return words;
}

void c_code_note_headers(const char *list_path) {
    Contents rule = file_map(list_path);
    Words paths = rule_words(rule);
    file_unmap(rule);
    VEC_EACH (i, paths) {
        if (text_after(paths.items[i], path_folder(list_path)) == NULL) {
            input_read(paths.items[i]);
        }
    }
}

// Libraries

Words c_code_libraries(const Options *options) {
    Words words = {0};
    VEC_EACH (i, options->library_folders) {
        const char *folder = options->library_folders.items[i];
        words_add(&words, arena_format("-L%s", folder));
        // A program that Kerr itself runs should find the shared libraries that it was linked with.
        char *full = options->command == COMMAND_BUILD ? NULL : realpath(folder, NULL);
        if (full != NULL) {
            words_add_split(&words, "-Xlinker -rpath -Xlinker", ' ');
            words_add(&words, arena_format("%s", full));
            free(full);
        }
    }
    words_add_all(&words, options->link_inputs);
    return words;
}

static void digest_library(const Options *options, const char *name, Digest *digest) {
    VEC_EACH (i, options->library_folders) {
        const char *folder = options->library_folders.items[i];
        if (name[0] == ':') {
            digest_add_identity(digest, path_join(folder, name + 1));
        } else {
            digest_add_identity(digest, arena_format("%s/lib%s.a", folder, name));
            digest_add_identity(digest, arena_format("%s/lib%s.so", folder, name));
        }
    }
}

void c_code_digest(const Options *options, Digest *digest) {
    VEC_EACH (i, options->link_inputs) {
        const char *input = options->link_inputs.items[i];
        if (text_after(input, "-l") != NULL) {
            digest_library(options, input + 2, digest);
        } else {
            digest_add_identity(digest, input);
        }
    }
}

// Undefined symbols

typedef struct {
    const char *log;
    CoreForeignVec foreigns;
} LinkFailure;

// The wording is that of GNU ld, gold, tcc and lld.
static bool is_undefined(const char *log, const char *name) {
    return strstr(log, arena_format("undefined reference to `%s'", name)) ||
           strstr(log, arena_format("undefined reference to '%s'", name)) ||
           strstr(log, arena_format("undefined symbol '%s'", name)) ||
           strstr(log, arena_format("undefined symbol: %s\n", name));
}

static void report_undefined(void *context) {
    const LinkFailure *failure = context;
    VEC_EACH (i, failure->foreigns) {
        const CEntity *c = failure->foreigns.items[i]->entity;
        if (c->name != NULL && is_undefined(failure->log, c->name)) {
            diag_report(c->pos,
                        "the C symbol `%s` is not defined\n"
                        "Give kerr the .c or .o file that has it, or its library with -l.%s",
                        c->name, c->is_capi ? "" : "\nA macro needs `capi`.");
        }
    }
}

void c_code_explain_link_failure(const char *log, CoreForeignVec foreigns) {
    const char *errors = diag_catch(report_undefined, &(LinkFailure){log, foreigns});
    if (errors != NULL) {
        progress_stop();
        fputs(errors, stderr);
        exit(1);
    }
}

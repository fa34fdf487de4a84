#include "compiler/syntax/pragma.h"

#include "compiler/base/arena.h"

#include <string.h>

static void note_unsupported(FilePragmas *pragmas, const char *name, Pos pos) {
    if (!pragmas->unsupported) {
        pragmas->unsupported = name;
        pragmas->unsupported_at = pos;
    }
}

// GHC's other flags tune its optimiser, and mean nothing here.
static void apply_flag(FilePragmas *pragmas, const char *flag, Pos pos) {
    warning_apply_flag(&pragmas->warnings, flag);
    if (strncmp(flag, "-D", 2) == 0) {
        VEC_PUSH(pragmas->defines, flag + 2);
    } else if (!extension_apply_flag(&pragmas->extensions, flag) && strncmp(flag, "-X", 2) == 0) {
        note_unsupported(pragmas, flag + 2, pos);
    }
}

// Returns NULL at the end of the pragma.
static const char *next_word(Scanner *scanner, const char *end, Pos *pos) {
    do {
        scanner_skip_blanks(scanner);
    } while (scanner_accept(scanner, ","));
    size_t length = 0;
    for (Char next; (next = char_at(scanner->at + length)).class != CLASS_SPACE &&
                    !strchr(",#", scanner->at[length]);) {
        length += (size_t)next.size;
    }
    if (scanner->at + length > end || length == 0) {
        return NULL;
    }
    const char *word = arena_string(scanner->at, length);
    *pos = scanner_pos(scanner);
    scanner_skip(scanner, (int)length);
    return word;
}

static void read_pragma(FilePragmas *pragmas, Scanner scanner, const char *end) {
    const char *kind = scanner_open_pragma(&scanner);
    bool is_language = strcmp(kind, "LANGUAGE") == 0;
    if (!is_language && strcmp(kind, "OPTIONS_GHC") != 0 && strcmp(kind, "OPTIONS") != 0) {
        return;
    }
    Pos pos;
    for (const char *word; (word = next_word(&scanner, end, &pos));) {
        if (!is_language) {
            apply_flag(pragmas, word, pos);
        } else if (!extension_apply(&pragmas->extensions, word)) {
            note_unsupported(pragmas, word, pos);
        }
    }
}

FilePragmas read_file_pragmas(const Text *text, ExtensionSet extensions, WarningSet warnings) {
    FilePragmas pragmas = {.extensions = extensions, .warnings = warnings};
    Scanner scanner = scanner_start(text);
    for (;;) {
        scanner_skip_blanks(&scanner);
        if (scanner.column == 1 && *scanner.at == '#') {
            scanner_skip_line(&scanner);
        } else if (strncmp(scanner.at, "{-#", 3) == 0) {
            Scanner start = scanner;
            scanner_skip_comment(&scanner);
            read_pragma(&pragmas, start, scanner.at);
        } else {
            return pragmas;
        }
    }
}

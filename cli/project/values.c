#include "cli/project/values.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t\n"

enum {
    MAX_PARENTHESES = 200
};

Cursor cursor_start(const Field *field) {
    Cursor cursor = {.field = field, .at = field->value};
    cursor_skip(&cursor, 0);
    return cursor;
}

Pos cursor_pos(const Cursor *cursor) {
    Pos pos = cursor->field->value_pos;
    for (const char *c = cursor->field->value; c < cursor->at; c++) {
        pos.line += *c == '\n';
        pos.column = *c == '\n' ? 1 : pos.column + 1;
    }
    return pos;
}

// An option such as --version is no comment.
static bool starts_comment(const char *at) {
    return text_after(at, "--") && (at[2] == '\0' || strchr(BLANKS, at[2]));
}

void cursor_skip(Cursor *cursor, size_t bytes) {
    cursor->at += bytes;
    for (cursor->at += strspn(cursor->at, BLANKS); starts_comment(cursor->at);
         cursor->at += strspn(cursor->at, BLANKS)) {
        cursor->at += strcspn(cursor->at, "\n");
    }
}

bool cursor_accept(Cursor *cursor, const char *text) {
    bool found = text_after(cursor->at, text) != NULL;
    cursor_skip(cursor, found ? strlen(text) : 0);
    return found;
}

void cursor_expected(const Cursor *cursor, const char *what) {
    diag_error(cursor_pos(cursor), "expected %s in %s", what, cursor->field->name);
}

void cursor_expect(Cursor *cursor, const char *text) {
    if (!cursor_accept(cursor, text)) {
        cursor_expected(cursor, arena_format("'%s'", text));
    }
}

void cursor_expect_end(const Cursor *cursor) {
    if (*cursor->at != '\0') {
        cursor_expected(cursor, "nothing more");
    }
}

bool cursor_open(Cursor *cursor) {
    if (cursor->depth >= MAX_PARENTHESES) {
        cursor_expected(cursor, "fewer nested parentheses");
    }
    bool opened = cursor_accept(cursor, "(");
    cursor->depth += opened;
    return opened;
}

void cursor_close(Cursor *cursor) {
    cursor_expect(cursor, ")");
    cursor->depth--;
}

bool cursor_next_item(Cursor *cursor) {
    while (cursor_accept(cursor, ",")) {
    }
    return *cursor->at != '\0';
}

static bool is_name_byte(char c) {
    return isalnum((unsigned char)c) || (unsigned char)c >= 0x80 || (c && strchr("_.'", c));
}

const char *cursor_name(Cursor *cursor, const char *what) {
    const char *at = cursor->at;
    size_t length = 0;
    while (is_name_byte(at[length]) ||
           (length > 0 && at[length] == '-' && is_name_byte(at[length + 1]))) {
        length++;
    }
    if (length == 0) {
        cursor_expected(cursor, what);
    }
    cursor_skip(cursor, length);
    return arena_string(at, length);
}

static const char *read_quoted(Cursor *cursor) {
    Buffer text = {0};
    const char *at = cursor->at + 1;
    for (; *at != '"'; at++) {
        at += at[0] == '\\' && (at[1] == '"' || at[1] == '\\');
        if (*at == '\0' || *at == '\n') {
            diag_error(cursor_pos(cursor), "this quotation is never closed");
        }
        buffer_add_char(&text, *at);
    }
    cursor_skip(cursor, (size_t)(at + 1 - cursor->at));
    return buffer_text(&text);
}

const char *cursor_word(Cursor *cursor, const char *ends) {
    if (*cursor->at == '"') {
        return read_quoted(cursor);
    }
    const char *start = cursor->at;
    size_t length = strcspn(start, arena_format(BLANKS "%s", ends));
    if (length == 0) {
        cursor_expected(cursor, "a value");
    }
    cursor_skip(cursor, length);
    return arena_string(start, length);
}

static Words all_words(FieldVec fields, const char *name, const char *ends) {
    Words words = {0};
    FieldVec named = fields_named(fields, name);
    VEC_EACH (i, named) {
        for (Cursor cursor = cursor_start(named.items[i]); cursor_next_item(&cursor);) {
            words_add(&words, cursor_word(&cursor, ends));
        }
    }
    return words;
}

Words values_list(FieldVec fields, const char *name) {
    return all_words(fields, name, ",");
}

Words values_options(FieldVec fields, const char *name) {
    return all_words(fields, name, "");
}

const char *value_word(const Field *field) {
    Cursor cursor = cursor_start(field);
    const char *word = cursor_word(&cursor, "");
    cursor_expect_end(&cursor);
    return word;
}

bool value_bool(FieldVec fields, const char *name, bool otherwise) {
    const Field *field = fields_find(fields, name);
    if (field == NULL) {
        return otherwise;
    }
    const char *word = value_word(field);
    if (strcasecmp(word, "true") != 0 && strcasecmp(word, "false") != 0) {
        diag_error(field->value_pos, "expected True or False in %s", name);
    }
    return strcasecmp(word, "true") == 0;
}

// Such a name is safe as part of a path, and as an argument of another program.
bool is_package_name(const char *text) {
    for (const char *c = text; *c != '\0'; c++) {
        if (!isalnum((unsigned char)*c) &&
            (*c != '-' || c == text || !isalnum((unsigned char)c[1]))) {
            return false;
        }
    }
    return *text != '\0';
}

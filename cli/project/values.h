// Reading the value of a field: words, lists and names. A mistake ends in diag_error.
#ifndef KERR_CLI_PROJECT_VALUES_H
#define KERR_CLI_PROJECT_VALUES_H

#include "cli/project/fields.h"

// A place in a value. It is always past any blanks and comments.
typedef struct {
    const Field *field;
    const char *at;
    int depth; // Of parentheses.
} Cursor;

Cursor cursor_start(const Field *field);
Pos cursor_pos(const Cursor *cursor);
void cursor_skip(Cursor *cursor, size_t bytes);
bool cursor_accept(Cursor *cursor, const char *text);
void cursor_expect(Cursor *cursor, const char *text);
void cursor_expect_end(const Cursor *cursor);
_Noreturn void cursor_expected(const Cursor *cursor, const char *what);

// These two keep the depth bounded.
bool cursor_open(Cursor *cursor);
void cursor_close(Cursor *cursor);

// Skips any commas, and says whether the list has another item.
bool cursor_next_item(Cursor *cursor);

// Letters, digits, '_', '.', and inner dashes: the name of a package, a flag or a module.
const char *cursor_name(Cursor *cursor, const char *what);

// A string in quotes, or else all up to a blank or one of `ends`.
const char *cursor_word(Cursor *cursor, const char *ends);

// The items of every field of that name. Only blanks separate options, which may hold commas.
Words values_list(FieldVec fields, const char *name);
Words values_options(FieldVec fields, const char *name);

// The one word of a field or a section's head.
const char *value_word(const Field *field);
bool value_bool(FieldVec fields, const char *name, bool otherwise);

bool is_package_name(const char *text);

#endif

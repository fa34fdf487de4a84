// Lists of strings, and the small string operations that the command line needs.
#ifndef KERR_CLI_WORDS_H
#define KERR_CLI_WORDS_H

#include "compiler/base/vec.h"

#include <stdbool.h>

typedef VEC(const char *) Words;

void words_add(Words *words, const char *word);
void words_add_all(Words *words, Words more);

// Adds the non-empty pieces of `text` that lie between occurrences of `separator`.
void words_add_split(Words *words, const char *text, char separator);

bool words_contain(Words words, const char *word);

// The words, terminated by NULL, as exec takes them.
char *const *words_argv(Words words);

// Prints them on one line of standard error.
void words_print(Words words);

bool text_equals(const char *text, const char *other);

bool text_ends_with(const char *text, const char *suffix);

// What follows `prefix` in `text`, or NULL if `text` does not start with it.
const char *text_after(const char *text, const char *prefix);

#endif

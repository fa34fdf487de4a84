#include "cli/words.h"

#include "compiler/base/arena.h"

#include <stdio.h>
#include <string.h>

void words_add(Words *words, const char *word) {
    VEC_PUSH(*words, word);
}

void words_add_all(Words *words, Words more) {
    VEC_EACH (i, more) {
        words_add(words, more.items[i]);
    }
}

void words_add_split(Words *words, const char *text, char separator) {
    while (*text != '\0') {
        const char *end = strchrnul(text, separator);
        if (end > text) {
            words_add(words, arena_string(text, (size_t)(end - text)));
        }
        text = *end == '\0' ? end : end + 1;
    }
}

char *const *words_argv(Words words) {
    char **argv = NEW_ARRAY(char *, words.count + 1);
    VEC_EACH (i, words) {
        argv[i] = (char *)words.items[i];
    }
    return argv;
}

void words_print(Words words) {
    VEC_EACH (i, words) {
        fprintf(stderr, "%s%c", words.items[i], i + 1 < words.count ? ' ' : '\n');
    }
}

bool text_equals(const char *text, const char *other) {
    return strcmp(text, other) == 0;
}

const char *text_after(const char *text, const char *prefix) {
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}

bool text_ends_with(const char *text, const char *suffix) {
    size_t length = strlen(text);
    return length >= strlen(suffix) && text_equals(text + length - strlen(suffix), suffix);
}

bool words_contain(Words words, const char *word) {
    VEC_EACH (i, words) {
        if (text_equals(words.items[i], word)) {
            return true;
        }
    }
    return false;
}

// Growable text in the arena. A zeroed buffer is empty.
#ifndef KERR_COMPILER_BASE_BUFFER_H
#define KERR_COMPILER_BASE_BUFFER_H

#include <stddef.h>

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *bytes, size_t length);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));

// The contents, terminated by a NUL.
const char *buffer_text(const Buffer *buffer);

#endif

#include "compiler/base/buffer.h"

#include "compiler/base/arena.h"

#include <stdio.h>
#include <string.h>

// Makes room for `extra` more bytes and the terminator.
static void reserve(Buffer *buffer, size_t extra) {
    if (buffer->length + extra < buffer->capacity) {
        return;
    }
    buffer->capacity = 2 * (buffer->length + extra) + 32;
    char *grown = arena_alloc(buffer->capacity);
    if (buffer->length) {
        memcpy(grown, buffer->bytes, buffer->length);
    }
    buffer->bytes = grown;
}

void buffer_add(Buffer *buffer, const char *bytes, size_t length) {
    reserve(buffer, length);
    if (length) {
        memcpy(buffer->bytes + buffer->length, bytes, length);
    }
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add_char(Buffer *buffer, char byte) {
    buffer_add(buffer, &byte, 1);
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list args;
    va_start(args, format);
    size_t length = (size_t)vsnprintf(NULL, 0, format, args);
    va_end(args);
    reserve(buffer, length);
    va_start(args, format);
    vsnprintf(buffer->bytes + buffer->length, length + 1, format, args);
    va_end(args);
    buffer->length += length;
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->bytes ? buffer->bytes : "";
}

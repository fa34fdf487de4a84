#include "compiler/base/diag.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Of a very long line, only this many columns on each side of the caret are quoted.
enum {
    QUOTE_REACH = 120
};

static jmp_buf *handler;
static const char *caught_report;

static const char *find_line(const Source *source, int line) {
    const char *start = source->text;
    for (int current = 1; start && current < line; current++) {
        const char *end = memchr(start, '\n', source->length - (size_t)(start - source->text));
        start = end ? end + 1 : NULL;
    }
    return start;
}

static bool is_continuation(unsigned char byte) {
    return (byte & 0xC0) == 0x80;
}

// Tabs become spaces, so that the caret lines up, and other control characters become '?'.
static void add_columns(Buffer *out, const char *text, const char *end, int first, int last) {
    int column = 0;
    for (; text < end && *text != '\n'; text++) {
        unsigned char byte = (unsigned char)*text;
        int width = byte == '\t' ? TAB_WIDTH - column % TAB_WIDTH : !is_continuation(byte);
        column += width;
        if (column < first || column > last) {
            continue;
        }
        if (byte == '\t') {
            buffer_format(out, "%*s", width, "");
        } else {
            buffer_add(out, byte < ' ' || byte == 0x7F ? "?" : text, 1);
        }
    }
}

static void add_quote(Buffer *out, Pos pos) {
    const char *line = find_line(pos.source, pos.line);
    if (!line) {
        return;
    }
    int first = pos.column > QUOTE_REACH ? pos.column - QUOTE_REACH : 1;
    int margin = snprintf(NULL, 0, "%d", pos.line);
    buffer_format(out, " %d | ", pos.line);
    add_columns(out, line, pos.source->text + pos.source->length, first, pos.column + QUOTE_REACH);
    buffer_format(out, "\n %*s | %*s^\n", margin, "", pos.column - first, "");
}

void diag_error(Pos pos, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *message = arena_vformat(format, args);
    va_end(args);

    Buffer report = {0};
    if (pos.source) {
        buffer_format(&report, "%s:%d:%d: error: %s\n", pos.source->path, pos.line, pos.column,
                      message);
        add_quote(&report, pos);
    } else {
        buffer_format(&report, "kerr: error: %s\n", message);
    }
    if (handler) {
        caught_report = buffer_text(&report);
        longjmp(*handler, 1);
    }
    fputs(buffer_text(&report), stderr);
    exit(1);
}

const char *diag_catch(void (*action)(void *context), void *context) {
    jmp_buf here;
    jmp_buf *outer = handler;
    if (setjmp(here)) {
        handler = outer;
        return caught_report;
    }
    handler = &here;
    action(context);
    handler = outer;
    return NULL;
}

void diag_internal(const char *function, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *message = arena_vformat(format, args);
    va_end(args);
    fprintf(stderr, "kerr: internal error in %s: %s\n", function, message);
    abort();
}

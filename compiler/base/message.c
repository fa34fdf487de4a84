#include "compiler/base/message.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/map.h"
#include "compiler/base/symbol.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

// Of a very long line, only this many columns on each side of the caret are quoted.
enum {
    QUOTE_REACH = 120
};

typedef struct {
    const Message *message;
    const Message *first_of_file;
} Ranked;

static int compare_ranks(const void *left, const void *right) {
    const Ranked *a = left;
    const Ranked *b = right;
    if (a->first_of_file != b->first_of_file) {
        return a->first_of_file < b->first_of_file ? -1 : 1;
    }
    int lines = a->message->pos.line - b->message->pos.line;
    int columns = a->message->pos.column - b->message->pos.column;
    return lines ? lines : columns ? columns : (int)(a->message - b->message);
}

MessageVec messages_in_order(MessageVec messages) {
    Ranked *ranked = NEW_ARRAY(Ranked, messages.count + 1);
    size_t count = 0;
    Map files = {0};
    Map seen = {0};
    VEC_EACH (i, messages) {
        Message *message = &messages.items[i];
        Pos pos = message->pos;
        Symbol file = symbol(pos.source ? pos.source->path : "");
        Symbol key = symbol(arena_format("%s:%d:%d:%s", file, pos.line, pos.column, message->text));
        if (!map_get(&files, file)) {
            map_put(&files, file, message);
        }
        if (!map_get(&seen, key)) {
            map_put(&seen, key, message);
            ranked[count++] = (Ranked){message, map_get(&files, file)};
        }
    }
    qsort(ranked, count, sizeof *ranked, compare_ranks);
    MessageVec sorted = {0};
    for (size_t i = 0; i < count; i++) {
        VEC_PUSH(sorted, *ranked[i].message);
    }
    return sorted;
}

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

static const char *severity(const Message *message) {
    return message->is_error ? "error" : "warning";
}

static void add_message(Buffer *out, const Message *message) {
    Pos pos = message->pos;
    if (pos.source) {
        buffer_format(out, "%s:%d:%d", pos.source->path, pos.line, pos.column);
    } else {
        buffer_add_text(out, "kerr");
    }
    int first_line = (int)strcspn(message->text, "\n");
    buffer_format(out, ": %s: %.*s", severity(message), first_line, message->text);
    if (!message->is_error) {
        buffer_format(out, " [-W%s]", warning_name(message->warning));
    }
    buffer_format(out, "%s\n", message->text + first_line);
    if (pos.source) {
        add_quote(out, pos);
    }
}

const char *messages_text(MessageVec messages) {
    Buffer out = {0};
    VEC_EACH (i, messages) {
        add_message(&out, &messages.items[i]);
    }
    return buffer_text(&out);
}

// A path need not be UTF-8, and JSON must be.
static void add_json_string(Buffer *out, const char *text) {
    buffer_add_char(out, '"');
    while (*text) {
        utf8proc_int32_t code;
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &code);
        if (length < 0) {
            buffer_add_text(out, "\\ufffd");
        } else if (code == '"' || code == '\\' || code == '\n') {
            buffer_format(out, "\\%c", code == '\n' ? 'n' : code);
        } else if (code < ' ') {
            buffer_format(out, "\\u%04x", code);
        } else {
            buffer_add(out, text, (size_t)length);
        }
        text += length < 0 ? 1 : length;
    }
    buffer_add_char(out, '"');
}

const char *messages_json(MessageVec messages) {
    Buffer out = {0};
    VEC_EACH (i, messages) {
        const Message *message = &messages.items[i];
        buffer_format(&out, "{\"version\":1,\"severity\":\"%s\"", severity(message));
        if (!message->is_error) {
            buffer_format(&out, ",\"warning\":\"%s\"", warning_name(message->warning));
        }
        if (message->pos.source) {
            buffer_add_text(&out, ",\"file\":");
            add_json_string(&out, message->pos.source->path);
            buffer_format(&out, ",\"line\":%d,\"column\":%d", message->pos.line,
                          message->pos.column);
        }
        buffer_add_text(&out, ",\"message\":");
        add_json_string(&out, message->text);
        buffer_add_text(&out, "}\n");
    }
    return buffer_text(&out);
}

#include "compiler/emit/c_text.h"

#include "compiler/base/buffer.h"

#include <stdbool.h>
#include <string.h>

enum {
    MAX_HINT_LENGTH = 40
};

const char *c_string(const char *text) {
    Buffer out = {0};
    buffer_add_char(&out, '"');
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        // A question mark could start a trigraph. Three octal digits cannot run into the next byte.
        if (*byte < ' ' || *byte > '~' || strchr("\"\\?", *byte))
            buffer_format(&out, "\\%03o", *byte);
        else
            buffer_add_char(&out, (char)*byte);
    }
    buffer_add_char(&out, '"');
    return buffer_text(&out);
}

static bool is_ascii_alphanumeric(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9');
}

const char *c_hint(const char *name) {
    Buffer out = {0};
    for (int i = 0; name && name[i] && i < MAX_HINT_LENGTH; i++) {
        if (is_ascii_alphanumeric(name[i]))
            buffer_add_char(&out, name[i]);
        else
            buffer_add_char(&out, '_');
    }
    return buffer_text(&out);
}

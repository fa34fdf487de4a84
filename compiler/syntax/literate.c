#include "compiler/syntax/literate.h"

#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"

#include <string.h>

static bool starts_with_marker(const char *line, const char *marker) {
    return strncmp(line + strspn(line, " \t"), marker, strlen(marker)) == 0;
}

// Prose may mention the marker, so it counts only when alone on its line.
static bool begins_code(const char *line) {
    static const char marker[] = "\\begin{code}";
    if (!starts_with_marker(line, marker)) {
        return false;
    }
    const char *rest = strchr(line, '}') + 1;
    rest += strspn(rest, " \t");
    return *rest == '\n' || *rest == '\0';
}

const char *literate_code(const Source *source, bool keep_directives) {
    Buffer code = {0};
    int block_line = 0; // Of the open \begin{code}, if any.
    const char *line = source->text;
    for (int number = 1; *line; number++) {
        size_t length = strcspn(line, "\n");
        if (block_line && starts_with_marker(line, "\\end{code}")) {
            block_line = 0;
        } else if (block_line || (keep_directives && line[0] == '#')) {
            buffer_add(&code, line, length);
        } else if (line[0] == '>') {
            buffer_add_char(&code, ' ');
            buffer_add(&code, line + 1, length - 1);
        } else if (begins_code(line)) {
            block_line = number;
        }
        buffer_add_char(&code, '\n');
        line += length + (line[length] == '\n');
    }
    if (block_line) {
        diag_error((Pos){source, block_line, 1}, "this \\begin{code} has no \\end{code}");
    }
    return buffer_text(&code);
}

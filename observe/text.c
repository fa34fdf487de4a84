#include "observe/text.h"

#include <string.h>
#include <utf8proc.h>

void kerr_print_json_text(FILE *out, const char *text) {
    const utf8proc_uint8_t *next = (const utf8proc_uint8_t *)(text ? text : "");
    while (*next) {
        utf8proc_int32_t code;
        utf8proc_ssize_t length = utf8proc_iterate(next, -1, &code);
        if (length < 1)
            fputc('?', out);
        else if (code < ' ' || code == '"' || code == '\\')
            fprintf(out, "\\u%04x", (unsigned)code);
        else
            fwrite(next, 1, (size_t)length, out);
        next += length < 1 ? 1 : length;
    }
}

/* hp2ps has no escapes, knows only ASCII, and copies names into PostScript strings as they are. */
void kerr_print_profile_text(FILE *out, const char *text) {
    for (const char *c = text ? text : ""; *c; c++) {
        unsigned char byte = (unsigned char)*c;
        if (byte == '(' || byte == ')')
            fputc(byte == '(' ? '[' : ']', out);
        else
            fputc(byte <= ' ' || byte > '~' || strchr("\"\\", byte) ? '_' : byte, out);
    }
}

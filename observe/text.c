#include "observe/text.h"

#include "os/utf8.h"

#include <string.h>

size_t kerr_utf8_length(const char *text) {
    uint32_t code;
    return kerr_utf8_decode((const uint8_t *)text, SIZE_MAX, &code);
}

void kerr_print_json_text(FILE *out, const char *text) {
    for (const char *next = text ? text : ""; *next;) {
        size_t length = kerr_utf8_length(next);
        unsigned char first = (unsigned char)*next;
        if (!length)
            fputc('?', out);
        else if (first < ' ' || first == '"' || first == '\\')
            fprintf(out, "\\u%04x", first);
        else
            fwrite(next, 1, length, out);
        next += length ? length : 1;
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

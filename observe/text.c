#include "observe/text.h"

#include <stdbool.h>
#include <string.h>

size_t kerr_utf8_length(const char *text) {
    static const unsigned least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    size_t length = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
    unsigned code = bytes[0] & (0x7fu >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least[length] && code <= 0x10ffff && !is_surrogate ? length : 0;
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

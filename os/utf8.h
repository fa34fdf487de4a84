/* One character of UTF-8. utf8proc has the same, but a program that linked it for this would carry
 * all its tables. */
#ifndef KERR_OS_UTF8_H
#define KERR_OS_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool kerr_is_scalar_value(uint32_t code) {
    return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/* Gives the width, or 0 if the bytes are not UTF-8 or too few. It reads nothing past a bad byte. */
static inline size_t kerr_utf8_decode(const uint8_t *bytes, size_t count, uint32_t *code) {
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    *code = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    size_t width = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8 || count < width)
        return 0;
    *code &= 0x7fu >> width;
    for (size_t i = 1; i < width; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        *code = *code << 6 | (bytes[i] & 0x3f);
    }
    return *code >= least[width] && kerr_is_scalar_value(*code) ? width : 0;
}

/* Gives the width, or 0 if the code is no character's. */
static inline size_t kerr_utf8_encode(uint32_t code, uint8_t *bytes) {
    static const uint8_t marks[] = {[2] = 0xc0, [3] = 0xe0, [4] = 0xf0};
    if (!kerr_is_scalar_value(code))
        return 0;
    size_t width = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = width - 1; i > 0; i--, code >>= 6)
        bytes[i] = (uint8_t)(0x80 | (code & 0x3f));
    bytes[0] = (uint8_t)(marks[width] | code);
    return width;
}

#endif

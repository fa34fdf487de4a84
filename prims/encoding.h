/* A way to turn characters into bytes, and back. A file with none uses UTF-8, or is binary. */
#ifndef PRIMS_ENCODING_H
#define PRIMS_ENCODING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What bytes that stand for no character decode to, such as a byte-order mark. */
#define KERR_NO_CHAR UINT32_MAX

/* Enough for any character, with a byte-order mark before it. */
#define KERR_MAX_ENCODED_BYTES 8

/* What one file remembers of its encoding's byte-order mark. It starts zeroed. */
typedef struct KerrMarkState {
    bool was_sought;
    bool was_written;
    bool reads_swapped;
} KerrMarkState;

/* An encoding never changes, and is never freed. Files reach its code only through these pointers,
 * so that a program that names no encoding links none. */
typedef struct KerrEncoding KerrEncoding;
struct KerrEncoding {
    const char *name;
    bool is_plain_utf8;

    /* Gives the width of the first character, or KERR_FILE_BAD_BYTES. Gives 0 if that needs more
     * than the `count` bytes that there are, unless they `are_last`. */
    int64_t (*decode)(const KerrEncoding *encoding, KerrMarkState *mark, const uint8_t *bytes,
                      size_t count, bool are_last, uint32_t *code);

    /* Gives the number of bytes written, or KERR_FILE_BAD_CHARACTER. */
    int64_t (*encode)(const KerrEncoding *encoding, KerrMarkState *mark, uint32_t code,
                      uint8_t *bytes);
};

/* The length of the UTF-8 sequence that starts with this byte; 1 if none can. */
static inline size_t kerr_utf8_length(uint8_t first) {
    if (first < 0xC2 || first > 0xF4)
        return 1;
    if (first < 0xE0)
        return 2;
    return first < 0xF0 ? 3 : 4;
}

#endif

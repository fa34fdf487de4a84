/* The inner loops of the text package. A Text is UTF-16 in an array that may move, so each is given
 * as the array's address, an offset and a size, in units. Its surrogates always come in pairs. */
#include "prims/bytestring.h"

#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>

/* gcc vectorises a loop of this fixed count at -O2. */
enum {
    BLOCK = 16,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    AFTER_SURROGATES = 0xE000,
    FIRST_PAIR = 0x10000
};

static bool is_low_surrogate(uint16_t unit) {
    return (unit & 0xFC00) == LOW_SURROGATE;
}

size_t kerr_text_length(const uint16_t *array, size_t offset, size_t size) {
    const uint16_t *units = array + offset;
    size_t pairs = 0;
    size_t done = 0;
    for (; done + BLOCK <= size; done += BLOCK) {
        uint16_t in_block = 0;
        for (size_t i = 0; i < BLOCK; i++)
            in_block += is_low_surrogate(units[done + i]);
        pairs += in_block;
    }
    for (; done < size; done++)
        pairs += is_low_surrogate(units[done]);
    return size - pairs;
}

/* A surrogate stands for a character above all that have one unit. */
static int64_t rank(uint16_t unit) {
    return unit >= HIGH_SURROGATE && unit < AFTER_SURROGATES ? unit + FIRST_PAIR : unit;
}

int64_t kerr_text_compare(const uint16_t *a, size_t a_offset, const uint16_t *b, size_t b_offset,
                          size_t size) {
    a += a_offset;
    b += b_offset;
    size_t i = 0;
    while (i + 4 <= size && memcmp(a + i, b + i, 4 * sizeof *a) == 0)
        i += 4;
    while (i < size && a[i] == b[i])
        i++;
    return i < size ? rank(a[i]) - rank(b[i]) : 0;
}

/* memmem may also find the needle's bytes between units. */
int64_t kerr_text_search(const uint16_t *array, size_t offset, size_t size, const uint16_t *needle,
                         size_t needle_offset, size_t needle_size) {
    const char *start = (const char *)(array + offset);
    const char *end = start + 2 * size;
    for (const char *from = start; from < end; from++) {
        from = memmem(from, (size_t)(end - from), needle + needle_offset, 2 * needle_size);
        if (!from)
            break;
        if ((from - start) % 2 == 0)
            return (from - start) / 2;
    }
    return -1;
}

/* UTF-8 */

static bool is_ascii_block(const uint8_t *bytes) {
    uint64_t words[BLOCK / sizeof(uint64_t)];
    memcpy(words, bytes, sizeof words);
    return ((words[0] | words[1]) & 0x8080808080808080) == 0;
}

/* How many bytes, from the first, are whole valid characters. */
size_t kerr_utf8_valid_size(const uint8_t *bytes, size_t size) {
    size_t done = 0;
    while (done < size) {
        if (bytes[done] < 0x80) {
            done += done + BLOCK <= size && is_ascii_block(bytes + done) ? BLOCK : 1;
            continue;
        }
        utf8proc_int32_t code;
        utf8proc_ssize_t length =
            utf8proc_iterate(bytes + done, (utf8proc_ssize_t)(size - done), &code);
        if (length < 0)
            break;
        done += (size_t)length;
    }
    return done;
}

static uint16_t *put_character(uint16_t *to, uint32_t code) {
    if (code >= FIRST_PAIR) {
        *to++ = (uint16_t)(HIGH_SURROGATE + ((code - FIRST_PAIR) >> 10));
        code = LOW_SURROGATE + (code & 0x3FF);
    }
    *to++ = (uint16_t)code;
    return to;
}

/* The bytes are valid. Returns the offset after the units that it wrote. */
size_t kerr_text_decode(uint16_t *restrict array, size_t offset, const uint8_t *restrict bytes,
                        size_t size) {
    uint16_t *to = array + offset;
    for (const uint8_t *end = bytes + size; bytes < end;) {
        if (*bytes >= 0x80) {
            int more = 1 + (*bytes >= 0xE0) + (*bytes >= 0xF0);
            uint32_t code = *bytes++ & (0x3FU >> more);
            while (more-- > 0)
                code = code << 6 | (*bytes++ & 0x3FU);
            to = put_character(to, code);
        } else if (end - bytes >= BLOCK && is_ascii_block(bytes)) {
            for (size_t i = 0; i < BLOCK; i++)
                to[i] = bytes[i];
            to += BLOCK;
            bytes += BLOCK;
        } else {
            *to++ = *bytes++;
        }
    }
    return (size_t)(to - array);
}

static bool are_ascii_units(const uint16_t *units, const uint16_t *end) {
    if (end - units < BLOCK || *units >= 0x80)
        return false;
    uint16_t bits = 0;
    for (size_t i = 0; i < BLOCK; i++)
        bits |= units[i];
    return bits < 0x80;
}

size_t kerr_text_utf8_size(const uint16_t *array, size_t offset, size_t size) {
    size_t bytes = size;
    for (const uint16_t *unit = array + offset, *end = unit + size; unit < end; unit++) {
        if (are_ascii_units(unit, end))
            unit += BLOCK - 1;
        else if (*unit >= 0x80)
            bytes += 1 + (*unit >= 0x800 && rank(*unit) < FIRST_PAIR);
    }
    return bytes;
}

/* Returns the address after the bytes that it wrote. */
uint8_t *kerr_text_encode(const uint16_t *restrict array, size_t offset, size_t size,
                          uint8_t *restrict to) {
    for (const uint16_t *unit = array + offset, *end = unit + size; unit < end;) {
        if (are_ascii_units(unit, end)) {
            for (size_t i = 0; i < BLOCK; i++)
                to[i] = (uint8_t)unit[i];
            to += BLOCK;
            unit += BLOCK;
            continue;
        }
        utf8proc_int32_t code = *unit++;
        if (code < 0x80) {
            *to++ = (uint8_t)code;
            continue;
        }
        if (code >= HIGH_SURROGATE && code < LOW_SURROGATE)
            code = FIRST_PAIR + ((code - HIGH_SURROGATE) << 10) + (*unit++ - LOW_SURROGATE);
        to += utf8proc_encode_char(code, to);
    }
    return to;
}

/* Others */

/* Unicode's full case folding of a character: up to three, at 21 bits each, the first lowest. */
int64_t kerr_text_fold(int64_t code) {
    utf8proc_int32_t folded[3];
    utf8proc_ssize_t count =
        utf8proc_decompose_char((utf8proc_int32_t)code, folded, 3, UTF8PROC_CASEFOLD, NULL);
    int64_t packed = 0;
    while (count > 0)
        packed = packed << 21 | folded[--count];
    return packed;
}

uint16_t *kerr_text_put_decimal(int64_t number, uint16_t *to) {
    char digits[KERR_MAX_DECIMAL];
    for (const char *digit = digits, *end = kerr_put_signed(number, digits); digit < end; digit++)
        *to++ = (uint16_t)*digit;
    return to;
}

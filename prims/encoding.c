/* The encodings that a program can name. Those of Unicode are built in, and iconv has the rest. */
#include "prims/encoding.h"

#include "kerr/prims.h"
#include "os/utf8.h"
#include "prims/file.h"
#include "prims/unicode.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    FIRST_PAIRED = 0x10000,
    LONGEST_NAME = 63
};

typedef enum Form {
    ASCII,
    LATIN1,
    LOW_BYTE,
    UTF8,
    UTF16,
    UTF32,
    ICONV
} Form;

typedef struct Scheme {
    const char *name;
    Form form;
    bool has_mark;
    bool is_little_endian;
} Scheme;

static const Scheme schemes[] = {
    {"ASCII", ASCII, false, false},    {"ISO-8859-1", LATIN1, false, false},
    {"char8", LOW_BYTE, false, false}, {"UTF-8", UTF8, false, false},
    {"UTF-8BOM", UTF8, true, false},   {"UTF-16", UTF16, true, false},
    {"UTF-16BE", UTF16, false, false}, {"UTF-16LE", UTF16, false, true},
    {"UTF-32", UTF32, true, false},    {"UTF-32BE", UTF32, false, false},
    {"UTF-32LE", UTF32, false, true},
};

/* What to do with bad input. The name of an encoding ends in one of `suffixes`. */
typedef enum Remedy {
    FAIL,
    IGNORE,
    REPLACE,
    ESCAPE, /* see Note [Undecodable bytes] */
    REMEDY_COUNT
} Remedy;

static const char *const suffixes[REMEDY_COUNT] = {"", "//IGNORE", "//TRANSLIT", "//ROUNDTRIP"};

typedef struct Known {
    KerrEncoding encoding;
    Scheme scheme;
    Remedy remedy;
    iconv_t decoder; /* `lock` guards what these two point to */
    iconv_t encoder;
    char name[LONGEST_NAME + 1];
    struct Known *next;
} Known;

/* Nothing else is locked while this is held. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Known *all_known;

static size_t unit_size(Form form) {
    if (form == UTF16)
        return 2;
    return form == UTF32 ? 4 : 1;
}

static uint32_t load_unit(const uint8_t *bytes, size_t size, bool little_endian) {
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | bytes[little_endian ? size - 1 - i : i];
    return unit;
}

static int64_t store_unit(uint8_t *bytes, size_t size, bool little_endian, uint32_t unit) {
    for (size_t i = 0; i < size; i++)
        bytes[little_endian ? i : size - 1 - i] = (uint8_t)(unit >> 8 * i);
    return (int64_t)size;
}

/* Decoding. Each of these gives a width, 0 for too few bytes, or -1 for bad ones. */

static int64_t decode_utf8(const uint8_t *bytes, size_t count, uint32_t *code) {
    if (count < kerr_utf8_length(*bytes))
        return 0;
    size_t width = kerr_utf8_decode(bytes, count, code);
    return width ? (int64_t)width : -1;
}

static int64_t decode_wide(size_t size, bool little_endian, const uint8_t *bytes, size_t count,
                           uint32_t *code) {
    if (count < size)
        return 0;
    *code = load_unit(bytes, size, little_endian);
    if (size != 2 || *code < HIGH_SURROGATE || *code >= LOW_SURROGATE)
        return kerr_is_scalar_value(*code) ? (int64_t)size : -1;
    if (count < 4)
        return 0;
    uint32_t low = load_unit(bytes + 2, 2, little_endian) - LOW_SURROGATE;
    *code = FIRST_PAIRED + ((*code - HIGH_SURROGATE) << SURROGATE_BITS) + low;
    return low < 1U << SURROGATE_BITS ? 4 : -1;
}

/* Converts one character by itself, so an encoding with shift states will not work. Gives the
 * errno, and leaves in each count what was not used. */
static int convert(iconv_t converter, const void *from, size_t *left, void *to, size_t *room) {
    char *input = (char *)from;
    char *output = to;
    pthread_mutex_lock(&lock);
    int problem = iconv(converter, &input, left, &output, room) == (size_t)-1 ? errno : 0;
    iconv(converter, NULL, NULL, &output, room);
    iconv(converter, NULL, NULL, NULL, NULL);
    pthread_mutex_unlock(&lock);
    return problem;
}

static int64_t decode_iconv(const Known *known, const uint8_t *bytes, size_t count,
                            uint32_t *code) {
    for (size_t width = 1; width <= count; width++) {
        size_t left = width;
        size_t room = sizeof *code;
        *code = KERR_NO_CHAR;
        int problem = convert(known->decoder, bytes, &left, code, &room);
        if (problem != EINVAL)
            return problem ? -1 : (int64_t)width;
    }
    return 0;
}

static int64_t decode_form(const Known *known, bool swapped, const uint8_t *bytes, size_t count,
                           uint32_t *code) {
    Form form = known->scheme.form;
    switch (form) {
    case UTF8:
        return decode_utf8(bytes, count, code);
    case UTF16:
    case UTF32:
        return decode_wide(unit_size(form), known->scheme.is_little_endian != swapped, bytes, count,
                           code);
    case ICONV:
        return decode_iconv(known, bytes, count, code);
    default:
        *code = *bytes;
        return form == ASCII && *bytes >= 0x80 ? -1 : 1;
    }
}

/* The width of the mark that the input starts with, in either order, or 0. */
static int64_t seek_mark(const Known *known, KerrMarkState *mark, const uint8_t *bytes,
                         size_t count) {
    for (int swapped = 0; swapped <= 1; swapped++) {
        uint32_t code = 0;
        int64_t width = decode_form(known, swapped, bytes, count, &code);
        mark->was_sought |= width != 0;
        if (width > 0 && code == BYTE_ORDER_MARK) {
            mark->reads_swapped = swapped;
            return width;
        }
    }
    return 0;
}

static int64_t decode(const KerrEncoding *encoding, KerrMarkState *mark, const uint8_t *bytes,
                      size_t count, bool are_last, uint32_t *code) {
    const Known *known = (const Known *)encoding;
    *code = KERR_NO_CHAR;
    if (known->scheme.has_mark && !mark->was_sought) {
        int64_t width = seek_mark(known, mark, bytes, count);
        if (width > 0)
            return width;
    }
    int64_t width = decode_form(known, mark->reads_swapped, bytes, count, code);
    if (width > 0 || (width == 0 && !are_last))
        return width;
    if (known->remedy == FAIL)
        return KERR_FILE_BAD_BYTES;
    if (known->remedy == ESCAPE)
        *code = *bytes < 0x80 ? *bytes : KERR_ESCAPED_BYTE + *bytes;
    else
        *code = known->remedy == REPLACE ? REPLACEMENT : KERR_NO_CHAR;
    return 1;
}

/* Encoding */

static int64_t encode_utf16(bool little_endian, uint32_t code, uint8_t *bytes) {
    if (code < FIRST_PAIRED)
        return store_unit(bytes, 2, little_endian, code);
    uint32_t offset = code - FIRST_PAIRED;
    store_unit(bytes, 2, little_endian, HIGH_SURROGATE + (offset >> SURROGATE_BITS));
    store_unit(bytes + 2, 2, little_endian, LOW_SURROGATE + offset % (1U << SURROGATE_BITS));
    return 4;
}

static int64_t encode_iconv(const Known *known, uint32_t code, uint8_t *bytes) {
    size_t left = sizeof code;
    size_t room = KERR_MAX_ENCODED_BYTES;
    if (convert(known->encoder, &code, &left, bytes, &room) != 0)
        return 0;
    return (int64_t)(KERR_MAX_ENCODED_BYTES - room);
}

/* Gives 0 for a character that the encoding lacks. */
static int64_t encode_form(const Known *known, uint32_t code, uint8_t *bytes) {
    Form form = known->scheme.form;
    if (form != LOW_BYTE && !kerr_is_scalar_value(code))
        return 0;
    switch (form) {
    case UTF8:
        return (int64_t)kerr_encode_char(code, bytes);
    case UTF16:
        return encode_utf16(known->scheme.is_little_endian, code, bytes);
    case UTF32:
        return store_unit(bytes, 4, known->scheme.is_little_endian, code);
    case ICONV:
        return encode_iconv(known, code, bytes);
    default:
        *bytes = (uint8_t)code;
        return form == LOW_BYTE || code < (form == ASCII ? 0x80U : 0x100U);
    }
}

static int64_t encode(const KerrEncoding *encoding, KerrMarkState *mark, uint32_t code,
                      uint8_t *bytes) {
    const Known *known = (const Known *)encoding;
    int64_t before = 0;
    if (known->scheme.has_mark && !mark->was_written)
        before = encode_form(known, BYTE_ORDER_MARK, bytes);
    int64_t width = encode_form(known, code, bytes + before);
    bool is_escaped = code >= KERR_ESCAPED_BYTE + 0x80 && code <= KERR_ESCAPED_BYTE + 0xFF;
    if (width == 0 && known->remedy == ESCAPE && is_escaped)
        width = store_unit(bytes + before, 1, false, code);
    if (width == 0 && known->remedy == REPLACE)
        width = encode_form(known, '?', bytes + before);
    if (width == 0 && known->remedy != IGNORE)
        return KERR_FILE_BAD_CHARACTER;
    mark->was_written = true;
    return before + width;
}

/* Finding one by name */

/* Case and hyphens do not count. */
static bool is_same_name(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, "-");
        b += strspn(b, "-");
        if (!*a || !*b || strncasecmp(a, b, 1) != 0)
            return !*a && !*b;
    }
}

static bool is_open(iconv_t converter) {
    return (intptr_t)converter != -1;
}

static bool find_scheme(Known *known, const char *name) {
    for (size_t i = 0; i < sizeof schemes / sizeof *schemes; i++) {
        if (is_same_name(name, schemes[i].name)) {
            known->scheme = schemes[i];
            return true;
        }
    }
    known->scheme = (Scheme){.form = ICONV};
    known->decoder = iconv_open("WCHAR_T", name);
    if (!is_open(known->decoder))
        return false;
    known->encoder = iconv_open(name, "WCHAR_T");
    if (!is_open(known->encoder))
        iconv_close(known->decoder);
    return is_open(known->encoder);
}

/* The caller holds `lock`. */
static Known *add_known(const char *name) {
    Known *known = calloc(1, sizeof *known);
    if (!known)
        return NULL;
    size_t stem = strcspn(name, "/");
    while (known->remedy < REMEDY_COUNT && strcmp(name + stem, suffixes[known->remedy]) != 0)
        known->remedy++;
    memcpy(known->name, name, stem);
    if (stem == 0 || known->remedy == REMEDY_COUNT || !find_scheme(known, known->name)) {
        free(known);
        return NULL;
    }
    memcpy(known->name, name, strlen(name) + 1);
    bool is_plain = known->scheme.form == UTF8 && !known->scheme.has_mark && known->remedy == FAIL;
    known->encoding = (KerrEncoding){known->name, is_plain, decode, encode};
    known->next = all_known;
    all_known = known;
    return known;
}

/* The address of a KerrEncoding, or 0 if there is none of that name. */
int64_t kerr_prim_find_encoding(KerrWord text, int64_t length) {
    const uint32_t *codes = (const uint32_t *)kerr_vector_payload(text);
    char name[LONGEST_NAME + 1] = {0};
    if (length > LONGEST_NAME)
        return 0;
    for (int64_t i = 0; i < length; i++) {
        if (codes[i] == 0 || codes[i] >= 0x80)
            return 0;
        name[i] = (char)codes[i];
    }
    pthread_mutex_lock(&lock);
    Known *known = all_known;
    while (known && strcmp(known->name, name) != 0)
        known = known->next;
    if (!known)
        known = add_known(name);
    pthread_mutex_unlock(&lock);
    return (intptr_t)known;
}

int64_t kerr_prim_encoding_name(int64_t encoding) {
    return (intptr_t)((const KerrEncoding *)(intptr_t)encoding)->name;
}

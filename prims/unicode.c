/* Character properties from utf8proc, and the characters of C strings. */
#include "prims/unicode.h"
#include "kerr/prims.h"
#include "os/utf8.h"

#include <utf8proc.h>

#define SHARP_S 0xDF

/* GeneralCategory has utf8proc's order, except that "not assigned" comes last, not first. */
int64_t kerr_prim_char_category(int64_t code) {
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
    return category == UTF8PROC_CATEGORY_CN ? UTF8PROC_CATEGORY_CO : category - 1;
}

/* utf8proc gives the sharp s a capital, which Unicode's simple mappings do not. */
int64_t kerr_prim_char_upper(int64_t code) {
    return code == SHARP_S ? code : utf8proc_toupper((utf8proc_int32_t)code);
}

int64_t kerr_prim_char_title(int64_t code) {
    return code == SHARP_S ? code : utf8proc_totitle((utf8proc_int32_t)code);
}

int64_t kerr_prim_char_lower(int64_t code) {
    return utf8proc_tolower((utf8proc_int32_t)code);
}

size_t kerr_encode_char(uint32_t code, uint8_t *bytes) {
    if (code < 0x80 || (code >= KERR_ESCAPED_BYTE + 0x80 && code <= KERR_ESCAPED_BYTE + 0xFF)) {
        *bytes = (uint8_t)code;
        return 1;
    }
    return kerr_utf8_encode(code, bytes);
}

static bool is_continuation(uint8_t byte) {
    return (byte & 0xC0) == 0x80;
}

/* Gives the length of the first character. A string literal may hold NUL and surrogates. */
static int64_t decode(int64_t address, uint32_t *code) {
    const uint8_t *text = (const uint8_t *)(intptr_t)address;
    size_t length = kerr_utf8_decode(text, KERR_MAX_UTF8_BYTES, code);
    if (length > 0)
        return (int64_t)length;
    if (text[0] == 0xC0 && text[1] == 0x80) {
        *code = 0;
        return 2;
    }
    if (text[0] == 0xED && is_continuation(text[1]) && is_continuation(text[2])) {
        *code = 0xD000 | (text[1] & 0x3F) << 6 | (text[2] & 0x3F);
        return 3;
    }
    *code = KERR_ESCAPED_BYTE + text[0];
    return 1;
}

int64_t kerr_wide_char(int64_t text) {
    uint32_t code;
    decode(text, &code);
    return code;
}

int64_t kerr_after_wide_char(int64_t text) {
    uint32_t code;
    return text + decode(text, &code);
}

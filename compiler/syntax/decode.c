#include "compiler/syntax/decode.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"
#include "compiler/base/inputs.h"
#include "compiler/syntax/bounds.h"
#include "compiler/syntax/scanner.h"

#include <string.h>
#include <utf8proc.h>

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} Encoding;

static const char byte_order_mark[] = "\xEF\xBB\xBF";

// With no mark, UTF-16 shows by the zero half of its first character.
static Encoding detect_encoding(const unsigned char *bytes, size_t size) {
    if (size < 2) {
        return ENCODING_UTF8;
    }
    if ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
        return ENCODING_UTF16_LITTLE;
    }
    if ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
        return ENCODING_UTF16_BIG;
    }
    return ENCODING_UTF8;
}

static int32_t read_unit(const unsigned char *bytes, Encoding encoding) {
    return encoding == ENCODING_UTF16_BIG ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

// A lone surrogate or half a unit becomes invalid UTF-8, for the lexer to judge.
static Buffer utf16_to_utf8(const unsigned char *bytes, size_t size, Encoding encoding) {
    Buffer out = {0};
    for (size_t i = 0; i + 1 < size; i += 2) {
        int32_t code = read_unit(bytes + i, encoding);
        if (code >= 0xD800 && code < 0xDC00 && i + 3 < size) {
            int32_t low = read_unit(bytes + i + 2, encoding);
            if (low >= 0xDC00 && low < 0xE000) {
                code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
                i += 2;
            }
        }
        utf8proc_uint8_t encoded[4];
        size_t length = (size_t)utf8proc_encode_char(code, encoded);
        buffer_add(&out, (const char *)encoded, length);
    }
    if (size % 2 != 0) {
        buffer_add_text(&out, "\xFF");
    }
    return out;
}

static void set_text(Source *source, const char *bytes, size_t size) {
    char *text = arena_alloc(size + 1);
    const char *first_return = size > 0 ? memchr(bytes, '\r', size) : NULL;
    size_t length = first_return ? (size_t)(first_return - bytes) : size;
    memcpy(text, size > 0 ? bytes : "", length);
    for (size_t i = length; i < size; i++) {
        if (bytes[i] != '\r') {
            text[length++] = bytes[i];
        } else if (i + 1 == size || bytes[i + 1] != '\n') {
            text[length++] = '\n';
        }
    }
    source->text = text;
    source->length = length;
}

static void refuse_nul(const Source *source) {
    if (strlen(source->text) == source->length) {
        return;
    }
    Text text = {.source = source, .bytes = source->text};
    Scanner scanner = scanner_start(&text);
    while (*scanner.at) {
        scanner_skip(&scanner, 1);
    }
    diag_error(scanner_pos(&scanner), "found a NUL byte, so this is not a text file");
}

Source *source_decode(const char *path, const char *bytes, size_t size, bool is_library) {
    if (size > MAX_SOURCE_BYTES) {
        diag_error((Pos){0}, "%s is too large: a source file may have at most %d MiB", path,
                   MAX_SOURCE_BYTES >> 20);
    }
    Encoding encoding = detect_encoding((const unsigned char *)bytes, size);
    if (encoding != ENCODING_UTF8) {
        Buffer converted = utf16_to_utf8((const unsigned char *)bytes, size, encoding);
        bytes = converted.bytes;
        size = converted.length;
    }
    size_t mark = sizeof byte_order_mark - 1;
    if (size >= mark && memcmp(bytes, byte_order_mark, mark) == 0) {
        bytes += mark;
        size -= mark;
    }
    Source *source = NEW(Source);
    source->path = arena_string(path, strlen(path));
    source->is_library = is_library;
    set_text(source, bytes, size);
    refuse_nul(source);
    return source;
}

Source *source_read(const char *path, Pos wanted_at, bool is_library) {
    const Input *input = input_read(path);
    if (!input->bytes) {
        diag_error(wanted_at, "cannot read %s: %s", path, strerror(input->error));
    }
    return source_decode(path, input->bytes, input->size, is_library);
}

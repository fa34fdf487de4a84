#include "compiler/syntax/scanner.h"

#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

// clang-format off
const unsigned char ascii_classes[0x80] = {
    ['a' ... 'z'] = CLASS_LOWER, ['_'] = CLASS_LOWER,
    ['A' ... 'Z'] = CLASS_UPPER,
    ['0' ... '9'] = CLASS_INNER, ['\''] = CLASS_INNER,
    ['\t' ... '\r'] = CLASS_SPACE, [' '] = CLASS_SPACE,
    ['!'] = CLASS_SYMBOL, ['#' ... '&'] = CLASS_SYMBOL, ['*' ... '+'] = CLASS_SYMBOL,
    ['-' ... '/'] = CLASS_SYMBOL, [':'] = CLASS_SYMBOL, ['<' ... '@'] = CLASS_SYMBOL,
    ['\\'] = CLASS_SYMBOL, ['^'] = CLASS_SYMBOL, ['|'] = CLASS_SYMBOL, ['~'] = CLASS_SYMBOL,
};
// clang-format on

static CharClass classify_unicode(int32_t code) {
    switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT:
        return CLASS_UPPER;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LO:
        return CLASS_LOWER;
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NO:
        return CLASS_INNER;
    case UTF8PROC_CATEGORY_PC:
    case UTF8PROC_CATEGORY_PD:
    case UTF8PROC_CATEGORY_PO:
    case UTF8PROC_CATEGORY_SM:
    case UTF8PROC_CATEGORY_SC:
    case UTF8PROC_CATEGORY_SK:
    case UTF8PROC_CATEGORY_SO:
        return CLASS_SYMBOL;
    case UTF8PROC_CATEGORY_ZS:
        return CLASS_SPACE;
    default:
        return CLASS_OTHER;
    }
}

Char wide_char_at(const char *bytes) {
    unsigned char first = (unsigned char)*bytes;
    utf8proc_int32_t code;
    utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)bytes,
                                             (utf8proc_ssize_t)strnlen(bytes, 4), &code);
    if (size < 0) {
        return (Char){first, 1, CLASS_INVALID};
    }
    return (Char){(uint32_t)code, (int)size, classify_unicode(code)};
}

Scanner scanner_start(const Text *text) {
    return (Scanner){text, text->bytes, 1, 1};
}

Pos scanner_pos(const Scanner *scanner) {
    const Text *text = scanner->text;
    if (text->origins.count == 0) {
        return (Pos){text->source, scanner->line, scanner->column};
    }
    int line = scanner->line < text->origins.count ? scanner->line : text->origins.count;
    Pos pos = text->origins.items[line - 1];
    pos.column = pos.column ? pos.column : scanner->column;
    return pos;
}

void scanner_skip(Scanner *scanner, int bytes) {
    const char *end = scanner->at + bytes;
    int column = scanner->column;
    for (const char *at = scanner->at; at < end; at++) {
        if ((signed char)*at > '\n') {
            column++;
        } else if (*at == '\n') {
            scanner->line++;
            column = 1;
        } else if (*at == '\t') {
            column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
        } else {
            column += (*at & 0xC0) != 0x80;
        }
    }
    scanner->at = end;
    scanner->column = column;
}

bool scanner_accept(Scanner *scanner, const char *word) {
    size_t length = strlen(word);
    if (strncmp(scanner->at, word, length) != 0) {
        return false;
    }
    scanner_skip(scanner, (int)length);
    return true;
}

void scanner_skip_line(Scanner *scanner) {
    scanner_skip(scanner, (int)strcspn(scanner->at, "\n"));
}

void scanner_skip_comment(Scanner *scanner) {
    Pos start = scanner_pos(scanner);
    int depth = 0;
    do {
        const char *at = scanner->at;
        if (!at[0]) {
            diag_error(start, "this comment is never closed: expected '-}'");
        }
        int change = (at[0] == '{' && at[1] == '-') - (at[0] == '-' && at[1] == '}');
        depth += change;
        scanner_skip(scanner, change ? 2 : 1);
    } while (depth > 0);
}

// Dashes that are part of a longer operator, such as -->, do not start a comment.
static bool starts_line_comment(const Scanner *scanner) {
    const char *at = scanner->at;
    if (at[0] == '-' && at[1] == '-') {
        return char_at(at + strspn(at, "-")).class != CLASS_SYMBOL;
    }
    return scanner->column == 1 && at[0] == '#' && at[1] == '!';
}

void scanner_skip_blanks(Scanner *scanner) {
    for (;;) {
        const char *at = scanner->at;
        for (; *at == ' '; at++) {
            scanner->column++;
        }
        scanner->at = at;
        Char next = char_at(at);
        if (next.class == CLASS_SPACE) {
            scanner_skip(scanner, next.size);
        } else if (starts_line_comment(scanner)) {
            scanner_skip_line(scanner);
        } else if (at[0] == '{' && at[1] == '-' && at[2] != '#') {
            scanner_skip_comment(scanner);
        } else {
            return;
        }
    }
}

const char *scanner_open_pragma(Scanner *scanner) {
    scanner_accept(scanner, "{-#");
    while (char_at(scanner->at).class == CLASS_SPACE) {
        scanner_skip(scanner, char_at(scanner->at).size);
    }
    size_t length = 0;
    while (isalpha((unsigned char)scanner->at[length]) || scanner->at[length] == '_') {
        length++;
    }
    char *word = arena_string(scanner->at, length);
    for (size_t i = 0; i < length; i++) {
        word[i] = (char)toupper((unsigned char)word[i]);
    }
    scanner_skip(scanner, (int)length);
    return word;
}

Char scanner_peek_valid(const Scanner *scanner) {
    Char next = char_at(scanner->at);
    if (next.class == CLASS_INVALID) {
        diag_error(scanner_pos(scanner),
                   "cannot decode byte 0x%02X: a source file must be UTF-8 or UTF-16", next.code);
    }
    return next;
}

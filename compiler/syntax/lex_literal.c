#include "compiler/syntax/lex_literal.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/syntax/bounds.h"

#include <ctype.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_CODE_POINT = 0x10FFFF,
    DELETE = 0x7F
};

// By code. SOH comes before SO, so the longer name wins.
static const char *const control_names[] = {
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",
    "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
    "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP",
};

static bool is_digit(char c, int radix) {
    return radix == 16 ? isxdigit((unsigned char)c) != 0 : c >= '0' && c < '0' + radix;
}

// Whether a digit comes next, perhaps after underscores.
static bool digit_follows(const char *at, int radix) {
    return is_digit(at[strspn(at, "_")], radix);
}

static void read_digits(Scanner *scanner, int radix, Buffer *digits) {
    while (digit_follows(scanner->at, radix)) {
        scanner_skip(scanner, (int)strspn(scanner->at, "_"));
        buffer_add_char(digits, *scanner->at);
        scanner_skip(scanner, 1);
    }
}

static int radix_named(char letter) {
    switch (tolower((unsigned char)letter)) {
    case 'x':
        return 16;
    case 'o':
        return 8;
    case 'b':
        return 2;
    default:
        return 10;
    }
}

// The decimal digits of digits * base^power.
static const char *to_decimal(const char *digits, int radix, unsigned base, int power) {
    mpz_t value;
    mpz_t scale;
    mpz_init_set_str(value, digits, radix);
    mpz_init(scale);
    mpz_ui_pow_ui(scale, base, (unsigned long)power);
    mpz_mul(value, value, scale);
    char *decimal = mpz_get_str(arena_alloc(mpz_sizeinbase(value, 10) + 2), 10, value);
    mpz_clears(value, scale, NULL);
    return decimal;
}

// Reads an exponent that starts with `mark`, in either case, if one comes next.
static bool read_exponent(Scanner *scanner, char mark, int *exponent) {
    const char *letter = scanner->at + strspn(scanner->at, "_");
    if (tolower((unsigned char)*letter) != mark) {
        return false;
    }
    const char *first = letter + 1 + (letter[1] == '-' || letter[1] == '+');
    if (!is_digit(*first, 10)) {
        return false;
    }
    Pos pos = scanner_pos(scanner);
    scanner_skip(scanner, (int)(first - scanner->at));
    Buffer digits = {0};
    read_digits(scanner, 10, &digits);
    long size = strtol(buffer_text(&digits), NULL, 10);
    if (size > MAX_EXPONENT) {
        diag_error(pos, "this exponent is larger than the limit of %d", MAX_EXPONENT);
    }
    *exponent += (int)(letter[1] == '-' ? -size : size);
    return true;
}

// Reads a point and digits, if they come next. Returns how many digits.
static int read_fraction(Scanner *scanner, int radix, Buffer *digits) {
    size_t whole = digits->length;
    if (scanner->at[0] == '.' && is_digit(scanner->at[1], radix)) {
        scanner_skip(scanner, 1);
        read_digits(scanner, radix, digits);
    }
    return (int)(digits->length - whole);
}

// m / 2^n is m * 5^n / 10^n, so a hexadecimal fraction has an exact decimal form.
static void read_hexadecimal_fraction(Scanner *scanner, Buffer *digits, Literal *literal) {
    int power = -4 * read_fraction(scanner, 16, digits);
    bool has_point = power < 0;
    if (read_exponent(scanner, 'p', &power) || has_point) {
        literal->kind = LITERAL_FRACTION;
    }
    literal->digits = to_decimal(buffer_text(digits), 16, power < 0 ? 5 : 2, abs(power));
    literal->exponent = power < 0 ? power : 0;
}

// Under NumDecimals, a fraction such as 1.5e3 that is whole has any numeric type.
static void make_whole_if_possible(Literal *literal) {
    int length = (int)strlen(literal->digits);
    int dropped = literal->exponent < 0 ? -literal->exponent : 0;
    int kept = length > dropped ? length - dropped : 0;
    if ((int)strspn(literal->digits + kept, "0") == length - kept) {
        const char *digits = kept ? arena_string(literal->digits, (size_t)kept) : "0";
        literal->digits = to_decimal(digits, 10, 10, literal->exponent + dropped);
        literal->exponent = 0;
        literal->kind = LITERAL_INTEGER;
    }
}

Literal *lex_number(Scanner *scanner, ExtensionSet extensions) {
    Literal *literal = NEW(Literal);
    literal->kind = LITERAL_INTEGER;
    Buffer digits = {0};
    int radix = scanner->at[0] == '0' ? radix_named(scanner->at[1]) : 10;
    if (radix != 10 && digit_follows(scanner->at + 2, radix)) {
        scanner_skip(scanner, 2);
        read_digits(scanner, radix, &digits);
        if (radix == 16 && extension_on(extensions, EXT_HEX_FLOAT_LITERALS)) {
            read_hexadecimal_fraction(scanner, &digits, literal);
        } else {
            literal->digits = to_decimal(buffer_text(&digits), radix, 1, 0);
        }
        return literal;
    }
    read_digits(scanner, 10, &digits);
    literal->exponent = -read_fraction(scanner, 10, &digits);
    bool has_point = literal->exponent < 0;
    if (read_exponent(scanner, 'e', &literal->exponent) || has_point) {
        literal->kind = LITERAL_FRACTION;
    }
    literal->digits = buffer_text(&digits);
    while (literal->digits[0] == '0' && literal->digits[1]) {
        literal->digits++;
    }
    if (literal->kind == LITERAL_FRACTION && extension_on(extensions, EXT_NUM_DECIMALS) &&
        *scanner->at != '#') {
        make_whole_if_possible(literal);
    }
    return literal;
}

static uint32_t read_code(Scanner *scanner, int radix, Pos escape) {
    uint32_t code = 0;
    for (; is_digit(*scanner->at, radix); scanner_skip(scanner, 1)) {
        int digit = tolower((unsigned char)*scanner->at);
        code = code * (uint32_t)radix + (uint32_t)(digit <= '9' ? digit - '0' : digit - 'a' + 10);
        if (code > MAX_CODE_POINT) {
            diag_error(escape, "this escape is past the last character, \\%d", MAX_CODE_POINT);
        }
    }
    return code;
}

// The scanner is at the backslash.
static uint32_t read_escape(Scanner *scanner) {
    static const char letters[] = "abfnrtv\\\"'";
    static const char meanings[] = "\a\b\f\n\r\t\v\\\"'";
    Pos pos = scanner_pos(scanner);
    scanner_skip(scanner, 1);
    const char *at = scanner->at;
    const char *letter = *at ? strchr(letters, *at) : NULL;
    if (letter) {
        scanner_skip(scanner, 1);
        return (uint32_t)meanings[letter - letters];
    }
    if (at[0] == '^' && at[1] >= '@' && at[1] <= '_') {
        scanner_skip(scanner, 2);
        return (uint32_t)(at[1] - '@');
    }
    int radix = radix_named(*at);
    int prefix = radix != 10;
    if (radix != 2 && is_digit(at[prefix], radix)) {
        scanner_skip(scanner, prefix);
        return read_code(scanner, radix, pos);
    }
    for (uint32_t code = 0; code < sizeof control_names / sizeof *control_names; code++) {
        if (scanner_accept(scanner, control_names[code])) {
            return code;
        }
    }
    if (scanner_accept(scanner, "DEL")) {
        return DELETE;
    }
    diag_error(pos, "unknown escape; a backslash itself is written \\\\");
}

static uint32_t read_character(Scanner *scanner) {
    if (*scanner->at == '\\') {
        return read_escape(scanner);
    }
    Char next = scanner_peek_valid(scanner);
    if (next.code < ' ' && next.code != '\t') {
        diag_error(scanner_pos(scanner), "a control character must be written as an escape: \\%u",
                   next.code);
    }
    scanner_skip(scanner, next.size);
    return next.code;
}

static bool at_line_end(const Scanner *scanner) {
    return *scanner->at == '\n' || *scanner->at == '\0';
}

Literal *lex_character(Scanner *scanner) {
    Pos pos = scanner_pos(scanner);
    scanner_skip(scanner, 1);
    Literal *literal = NEW(Literal);
    literal->kind = LITERAL_CHAR;
    bool is_empty = at_line_end(scanner) || *scanner->at == '\'';
    literal->character = is_empty ? 0 : read_character(scanner);
    if (is_empty || !scanner_accept(scanner, "'")) {
        diag_error(pos, "expected one character between single quotes; a string takes double ones");
    }
    return literal;
}

// Skips \& or a gap, which is white space between two backslashes.
static bool skip_empty_escape(Scanner *scanner) {
    if (scanner->at[0] != '\\') {
        return false;
    }
    int blanks = (int)strspn(scanner->at + 1, " \t\n\v\f");
    if (blanks == 0) {
        return scanner_accept(scanner, "\\&");
    }
    scanner_skip(scanner, 1 + blanks);
    if (!scanner_accept(scanner, "\\")) {
        diag_error(scanner_pos(scanner), "expected a backslash to end the gap in this string");
    }
    return true;
}

Literal *lex_string(Scanner *scanner) {
    Pos pos = scanner_pos(scanner);
    scanner_skip(scanner, 1);
    VEC(uint32_t) chars = {0};
    while (*scanner->at != '"') {
        if (at_line_end(scanner)) {
            diag_error(pos, "this string is not closed before the end of its line");
        }
        if (!skip_empty_escape(scanner)) {
            VEC_PUSH(chars, read_character(scanner));
        }
    }
    scanner_skip(scanner, 1);
    Literal *literal = NEW(Literal);
    literal->kind = LITERAL_STRING;
    literal->chars = chars.items;
    literal->length = chars.count;
    return literal;
}

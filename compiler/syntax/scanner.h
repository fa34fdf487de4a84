// A cursor in program text that knows its position, and the classes of characters.
#ifndef KERR_COMPILER_SYNTAX_SCANNER_H
#define KERR_COMPILER_SYNTAX_SCANNER_H

#include "compiler/base/source.h"
#include "compiler/base/vec.h"

#include <stdint.h>

// Program text, with any literate comments and CPP directives gone.
typedef struct {
    const Source *source;
    const char *bytes; // Ends in a NUL.
    // Where each line came from; if this is empty, lines are those of `source`. An origin with a
    // column is the position of its whole line.
    VEC(Pos) origins;
} Text;

typedef struct {
    const Text *text;
    const char *at;
    int line; // In the text.
    int column;
} Scanner;

typedef enum {
    CLASS_OTHER,
    CLASS_SPACE,
    CLASS_LOWER,
    CLASS_UPPER,
    CLASS_INNER, // May continue a name but not start one: digits, primes, accents.
    CLASS_SYMBOL,
    CLASS_INVALID, // Not UTF-8.
} CharClass;

typedef struct {
    uint32_t code;
    int size; // In bytes.
    CharClass class;
} Char;

extern const unsigned char ascii_classes[0x80]; // Each is a CharClass.
Char wide_char_at(const char *bytes);

// The libraries are read at each compilation, so the common case is inline.
static inline Char char_at(const char *bytes) {
    unsigned char first = (unsigned char)*bytes;
    return first < 0x80 ? (Char){first, 1, ascii_classes[first]} : wide_char_at(bytes);
}

static inline bool char_continues_name(Char c) {
    return c.class == CLASS_LOWER || c.class == CLASS_UPPER || c.class == CLASS_INNER;
}

Scanner scanner_start(const Text *text);
Pos scanner_pos(const Scanner *scanner);
void scanner_skip(Scanner *scanner, int bytes);

// Skips `word` if it comes next.
bool scanner_accept(Scanner *scanner, const char *word);

// Skips white space, comments and #! lines. It stops at a pragma.
void scanner_skip_blanks(Scanner *scanner);

// Skips the comment or pragma that starts here with "{-".
void scanner_skip_comment(Scanner *scanner);
void scanner_skip_line(Scanner *scanner);

// At "{-#", moves past the pragma's first word and returns it in upper case.
const char *scanner_open_pragma(Scanner *scanner);

// The next character, which is refused if it is not UTF-8.
Char scanner_peek_valid(const Scanner *scanner);

#endif

// CPP's macros. Expansion is textual, as in the traditional mode that GHC uses: there is
// no # or ##, and an empty C comment pastes two words together.
#ifndef KERR_COMPILER_SYNTAX_CPP_MACRO_H
#define KERR_COMPILER_SYNTAX_CPP_MACRO_H

#include "compiler/base/buffer.h"
#include "compiler/base/map.h"
#include "compiler/base/source.h"
#include "compiler/base/symbol.h"

typedef struct {
    Map by_name;
    Pos pos;           // The line being read, for errors, __FILE__ and __LINE__.
    size_t work;       // Bytes handled so far.
    int depth;         // Of expansions.
    bool in_condition; // Of an #if, where `defined` is an operator, even from a macro.
} Macros;

// `definition` is what follows #define.
void macro_define(Macros *macros, const char *definition);
void macro_undefine(Macros *macros, Symbol name);
bool macro_is_defined(const Macros *macros, Symbol name);

// Expands one line into `out` and returns its end. A macro's arguments or a C comment may
// carry the line on past a newline.
const char *macro_expand_line(Macros *macros, const char *line, Buffer *out);

// Counts bytes against the limit that stops runaway macros and includes.
void macro_charge(Macros *macros, size_t bytes);

// Skips blanks and a C identifier, and returns the identifier, or NULL if there is none.
Symbol cpp_read_name(const char **cursor);
const char *cpp_skip_spaces(const char *text);

#endif

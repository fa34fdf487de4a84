// From a source file to its syntax tree. Any mistake ends in diag_error.
#ifndef KERR_COMPILER_SYNTAX_PARSE_H
#define KERR_COMPILER_SYNTAX_PARSE_H

#include <stddef.h>

#include "compiler/syntax/ast.h"

// One line of code to go before a fragment, and one after it, which make it a module.
typedef struct {
    const char *before;
    const char *after;
} Surround;

typedef struct ParseOptions {
    bool cpp;                   // -cpp: preprocess even without the pragma
    const char *const *defines; // -D: "NAME" or "NAME=VALUE"
    size_t define_count;
    const char *const *include_dirs; // searched by #include
    size_t include_dir_count;
    ExtensionSet extensions;  // -X: on before the file's own pragmas
    WarningSet warnings;      // -W: likewise
    bool is_library;          // copied to each Source
    bool is_subject;          // the file that the user named, which has warnings even in a library
    const Surround *surround; // for parse_bytes only, or NULL
} ParseOptions;

// A path that ends in .lhs is literate. `options` may be NULL.
AstModule *parse_file(const char *path, const ParseOptions *options);

// The same, for a file's contents that are already in memory.
AstModule *parse_bytes(const char *path, const char *bytes, size_t size,
                       const ParseOptions *options);

#endif

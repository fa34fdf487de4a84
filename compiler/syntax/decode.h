// From the bytes of a file to a Source.
#ifndef KERR_COMPILER_SYNTAX_DECODE_H
#define KERR_COMPILER_SYNTAX_DECODE_H

#include "compiler/base/source.h"

// Accepts UTF-8 or UTF-16, with or without a byte-order mark, and any kind of line end.
// The text has no NUL but the one that follows it. Bytes that are not UTF-8 are kept,
// because only the lexer knows whether they are in a comment.
Source *source_decode(const char *path, const char *bytes, size_t size, bool is_library);

// Reads and decodes a file. A failure is reported at `wanted_at`.
Source *source_read(const char *path, Pos wanted_at, bool is_library);

#endif

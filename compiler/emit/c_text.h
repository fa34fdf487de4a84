// The user's text as C. Nothing else in the output comes from the user's program.
#ifndef KERR_COMPILER_EMIT_C_TEXT_H
#define KERR_COMPILER_EMIT_C_TEXT_H

// A string literal, in ASCII, with exactly these bytes.
const char *c_string(const char *text);

// A short likeness of a name in letters, digits and underscores. Different names may have the same
// one, so it only follows a unique prefix, for the sake of debuggers and profiles.
const char *c_hint(const char *name);

#endif

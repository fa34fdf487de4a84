// Language extensions.
//
// Only those that change what a program means have a flag. Any other extension
// that Kerr supports is always on, so naming it does nothing.
#ifndef KERR_COMPILER_SYNTAX_EXTENSION_H
#define KERR_COMPILER_SYNTAX_EXTENSION_H

#include <stdbool.h>

typedef enum {
    EXT_CPP = 1 << 0,
    EXT_MAGIC_HASH = 1 << 1,
    EXT_UNBOXED_TUPLES = 1 << 2,
    EXT_SCOPED_TYPE_VARIABLES = 1 << 3,
    EXT_NO_IMPLICIT_PRELUDE = 1 << 4,
    EXT_NO_MONOMORPHISM_RESTRICTION = 1 << 5,
    EXT_STRICT = 1 << 6, // the parser adds the bangs
    EXT_STRICT_DATA = 1 << 7,
    EXT_N_PLUS_K_PATTERNS = 1 << 8,
    EXT_INCREASING_INDENTATION = 1 << 9,
    EXT_NEWTYPE_DERIVING = 1 << 10,
    EXT_DERIVE_ANY_CLASS = 1 << 11,
    EXT_BLOCK_ARGUMENTS = 1 << 12,
    EXT_UNICODE_SYNTAX = 1 << 13,
    EXT_OVERLAPPING_INSTANCES = 1 << 14,
} Extension;

typedef unsigned ExtensionSet;

// Applies a LANGUAGE name such as "MagicHash" or "NoStrict" to the set.
// Returns false if Kerr lacks that extension.
bool extension_apply(ExtensionSet *set, const char *name);

// Applies one of GHC's flags -XNAME, -cpp and -fglasgow-exts. Returns false for any other flag,
// and for an extension that Kerr lacks.
bool extension_apply_flag(ExtensionSet *set, const char *flag);

#endif

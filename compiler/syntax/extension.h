// Language extensions.
//
// An extension has a flag if some pass needs to know whether it was asked for. Any other that Kerr
// supports is always on, so naming it does nothing.
#ifndef KERR_COMPILER_SYNTAX_EXTENSION_H
#define KERR_COMPILER_SYNTAX_EXTENSION_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    EXT_ALLOW_AMBIGUOUS_TYPES,
    EXT_APPLICATIVE_DO,
    EXT_BLOCK_ARGUMENTS,
    EXT_CAPI_FFI,
    EXT_CPP,
    EXT_CUSKS,
    EXT_CONSTRAINT_KINDS,
    EXT_DATA_KINDS,
    EXT_DEFAULT_SIGNATURES,
    EXT_DERIVE_ANY_CLASS,
    EXT_DERIVING_VIA,
    EXT_EXTENDED_DEFAULT_RULES,
    EXT_GADT_SYNTAX,
    EXT_GADTS,
    EXT_NEWTYPE_DERIVING,
    EXT_HEX_FLOAT_LITERALS,
    EXT_IMPLICIT_PARAMS,
    EXT_IMPLICIT_PRELUDE,
    EXT_IMPREDICATIVE_TYPES,
    EXT_INCOHERENT_INSTANCES,
    EXT_LEXICAL_NEGATION,
    EXT_LIBERAL_TYPE_SYNONYMS,
    EXT_MAGIC_HASH,
    EXT_MONAD_COMPREHENSIONS,
    EXT_MONO_LOCAL_BINDS,
    EXT_MONOMORPHISM_RESTRICTION,
    EXT_N_PLUS_K_PATTERNS,
    EXT_NAMED_WILDCARDS,
    EXT_NEGATIVE_LITERALS,
    EXT_NONDECREASING_INDENTATION,
    EXT_NUM_DECIMALS,
    EXT_OVERLAPPING_INSTANCES,
    EXT_OVERLOADED_LABELS,
    EXT_OVERLOADED_LISTS,
    EXT_OVERLOADED_STRINGS,
    EXT_PARALLEL_LIST_COMP,
    EXT_PARTIAL_TYPE_SIGNATURES,
    EXT_PATTERN_SYNONYMS,
    EXT_POLY_KINDS,
    EXT_QUANTIFIED_CONSTRAINTS,
    EXT_QUASI_QUOTES,
    EXT_RECURSIVE_DO,
    EXT_ROLE_ANNOTATIONS,
    EXT_SCOPED_TYPE_VARIABLES,
    EXT_STANDALONE_KIND_SIGNATURES,
    EXT_STAR_IS_TYPE,
    EXT_STRICT,
    EXT_STRICT_DATA,
    EXT_TEMPLATE_HASKELL,
    EXT_TEMPLATE_HASKELL_QUOTES,
    EXT_TYPE_FAMILIES,
    EXT_TYPE_FAMILY_DEPENDENCIES,
    EXT_TYPE_OPERATORS,
    EXT_UNBOXED_SUMS,
    EXT_UNBOXED_TUPLES,
    EXT_UNDECIDABLE_INSTANCES,
    EXT_UNDECIDABLE_SUPERCLASSES,
    EXT_UNICODE_SYNTAX,
    EXT_UNLIFTED_NEWTYPES,
    EXT_VIEW_PATTERNS,
    EXT_COUNT
} Extension;

typedef enum {
    LANGUAGE_DEFAULT, // What GHC 9.0 compiles when it is told nothing.
    LANGUAGE_HASKELL98,
    LANGUAGE_HASKELL2010,
    LANGUAGE_GHC2021
} Language;

// An extension that is named, on or off, overrides the language, whichever comes first.
// A zeroed set is the default language.
typedef struct {
    Language language;
    uint64_t on, off;
} ExtensionSet;

bool extension_on(ExtensionSet set, Extension extension);
const char *extension_name(Extension extension);

// Applies a LANGUAGE name such as "MagicHash", "NoStrict" or "GHC2021", with what it implies.
// Returns false if Kerr lacks that extension.
bool extension_apply(ExtensionSet *set, const char *name);

// Applies one of GHC's flags -XNAME, -cpp and -fglasgow-exts. Returns false for any other flag,
// and for an extension that Kerr lacks.
bool extension_apply_flag(ExtensionSet *set, const char *flag);

#endif

#include "compiler/syntax/extension.h"

#include <string.h>

typedef struct {
    const char *name;
    ExtensionSet on;
    ExtensionSet off;
} Switch;

// "NoName" does the reverse of "Name".
static const Switch switches[] = {
    {"BlockArguments", EXT_BLOCK_ARGUMENTS, 0},
    {"CPP", EXT_CPP, 0},
    {"DeriveAnyClass", EXT_DERIVE_ANY_CLASS, 0},
    {"GeneralisedNewtypeDeriving", EXT_NEWTYPE_DERIVING, 0},
    {"GeneralizedNewtypeDeriving", EXT_NEWTYPE_DERIVING, 0},
    {"Haskell2010", EXT_INCREASING_INDENTATION, EXT_N_PLUS_K_PATTERNS},
    {"Haskell98", EXT_N_PLUS_K_PATTERNS, EXT_INCREASING_INDENTATION},
    {"ImplicitPrelude", 0, EXT_NO_IMPLICIT_PRELUDE},
    {"IncoherentInstances", EXT_OVERLAPPING_INSTANCES, 0},
    {"MagicHash", EXT_MAGIC_HASH, 0},
    {"MonomorphismRestriction", 0, EXT_NO_MONOMORPHISM_RESTRICTION},
    {"NPlusKPatterns", EXT_N_PLUS_K_PATTERNS, 0},
    {"NondecreasingIndentation", 0, EXT_INCREASING_INDENTATION},
    {"OverlappingInstances", EXT_OVERLAPPING_INSTANCES, 0},
    {"PatternSignatures", EXT_SCOPED_TYPE_VARIABLES, 0},
    {"ScopedTypeVariables", EXT_SCOPED_TYPE_VARIABLES, 0},
    {"Strict", EXT_STRICT | EXT_STRICT_DATA, 0},
    {"StrictData", EXT_STRICT_DATA, 0},
    {"UnboxedTuples", EXT_UNBOXED_TUPLES, 0},
    {"UnicodeSyntax", EXT_UNICODE_SYNTAX, 0},
};

static const char *const always_on[] = {
    "BangPatterns",
    "BinaryLiterals",
    "ConstrainedClassMethods",
    "DatatypeContexts",
    "DeriveDataTypeable",
    "DeriveFoldable",
    "DeriveFunctor",
    "DeriveTraversable",
    "DerivingStrategies",
    "DoAndIfThenElse",
    "EmptyCase",
    "EmptyDataDecls",
    "EmptyDataDeriving",
    "ExistentialQuantification",
    "ExplicitForAll",
    "FlexibleContexts",
    "FlexibleInstances",
    "ForeignFunctionInterface",
    "FunctionalDependencies",
    "ImportQualifiedPost",
    "InstanceSigs",
    "KindSignatures",
    "LambdaCase",
    "MonoLocalBinds",
    "MultiParamTypeClasses",
    "MultiWayIf",
    "NamedFieldPuns",
    "NumericUnderscores",
    "PatternGuards",
    "PolyKinds",
    "PolymorphicComponents",
    "Rank2Types",
    "RankNTypes",
    "RecordWildCards",
    "Safe",
    "StandaloneDeriving",
    "Trustworthy",
    "TupleSections",
    "TypeApplications",
    "TypeSynonymInstances",
    "UndecidableInstances",
    "Unsafe",
};

static bool apply(ExtensionSet *set, const char *name, bool reverse) {
    for (size_t i = 0; i < sizeof switches / sizeof *switches; i++) {
        const Switch *entry = &switches[i];
        if (strcmp(entry->name, name) == 0) {
            *set = reverse ? (*set & ~entry->on) | entry->off : (*set & ~entry->off) | entry->on;
            return true;
        }
    }
    for (size_t i = 0; i < sizeof always_on / sizeof *always_on; i++) {
        if (strcmp(always_on[i], name) == 0) {
            return true;
        }
    }
    return false;
}

bool extension_apply(ExtensionSet *set, const char *name) {
    return apply(set, name, false) || (strncmp(name, "No", 2) == 0 && apply(set, name + 2, true));
}

bool extension_apply_flag(ExtensionSet *set, const char *flag) {
    if (strcmp(flag, "-cpp") == 0) {
        *set |= EXT_CPP;
        return true;
    }
    if (strcmp(flag, "-fglasgow-exts") == 0) {
        *set |=
            EXT_MAGIC_HASH | EXT_UNBOXED_TUPLES | EXT_SCOPED_TYPE_VARIABLES | EXT_NEWTYPE_DERIVING;
        return true;
    }
    return strncmp(flag, "-X", 2) == 0 && extension_apply(set, flag + 2);
}

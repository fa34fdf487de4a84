#include "compiler/syntax/extension.h"

#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

_Static_assert(EXT_COUNT <= 64, "an ExtensionSet has a bit for each extension");

enum {
    IN_DEFAULT = 1 << LANGUAGE_DEFAULT,
    IN_98 = 1 << LANGUAGE_HASKELL98,
    IN_2010 = 1 << LANGUAGE_HASKELL2010,
    IN_2021 = 1 << LANGUAGE_GHC2021,
    BEFORE_2021 = IN_DEFAULT | IN_98 | IN_2010,
    IN_ALL = BEFORE_2021 | IN_2021
};

static const char *const languages[] = {
    [LANGUAGE_HASKELL98] = "Haskell98",
    [LANGUAGE_HASKELL2010] = "Haskell2010",
    [LANGUAGE_GHC2021] = "GHC2021",
};

static const struct {
    const char *name;
    unsigned languages; // Those that have it on.
} flags[EXT_COUNT] = {
    [EXT_ALLOW_AMBIGUOUS_TYPES] = {"AllowAmbiguousTypes", 0},
    [EXT_APPLICATIVE_DO] = {"ApplicativeDo", 0},
    [EXT_BLOCK_ARGUMENTS] = {"BlockArguments", 0},
    [EXT_CAPI_FFI] = {"CApiFFI", 0},
    [EXT_CPP] = {"CPP", 0},
    [EXT_CUSKS] = {"CUSKs", BEFORE_2021},
    [EXT_CONSTRAINT_KINDS] = {"ConstraintKinds", IN_2021},
    [EXT_DATA_KINDS] = {"DataKinds", 0},
    [EXT_DEFAULT_SIGNATURES] = {"DefaultSignatures", 0},
    [EXT_DERIVE_ANY_CLASS] = {"DeriveAnyClass", 0},
    [EXT_DERIVING_VIA] = {"DerivingVia", 0},
    [EXT_EXTENDED_DEFAULT_RULES] = {"ExtendedDefaultRules", 0},
    [EXT_GADT_SYNTAX] = {"GADTSyntax", IN_2021},
    [EXT_GADTS] = {"GADTs", 0},
    [EXT_NEWTYPE_DERIVING] = {"GeneralizedNewtypeDeriving", IN_2021},
    [EXT_HEX_FLOAT_LITERALS] = {"HexFloatLiterals", IN_2021},
    [EXT_IMPLICIT_PARAMS] = {"ImplicitParams", 0},
    [EXT_IMPLICIT_PRELUDE] = {"ImplicitPrelude", IN_ALL},
    [EXT_IMPREDICATIVE_TYPES] = {"ImpredicativeTypes", 0},
    [EXT_INCOHERENT_INSTANCES] = {"IncoherentInstances", 0},
    [EXT_LEXICAL_NEGATION] = {"LexicalNegation", 0},
    [EXT_LIBERAL_TYPE_SYNONYMS] = {"LiberalTypeSynonyms", 0},
    [EXT_MAGIC_HASH] = {"MagicHash", 0},
    [EXT_MONAD_COMPREHENSIONS] = {"MonadComprehensions", 0},
    [EXT_MONO_LOCAL_BINDS] = {"MonoLocalBinds", 0},
    [EXT_MONOMORPHISM_RESTRICTION] = {"MonomorphismRestriction", IN_ALL},
    [EXT_N_PLUS_K_PATTERNS] = {"NPlusKPatterns", IN_98},
    [EXT_NAMED_WILDCARDS] = {"NamedWildCards", IN_2021},
    [EXT_NEGATIVE_LITERALS] = {"NegativeLiterals", 0},
    [EXT_NONDECREASING_INDENTATION] = {"NondecreasingIndentation", IN_DEFAULT | IN_98},
    [EXT_NUM_DECIMALS] = {"NumDecimals", 0},
    [EXT_OVERLAPPING_INSTANCES] = {"OverlappingInstances", 0},
    [EXT_OVERLOADED_LABELS] = {"OverloadedLabels", 0},
    [EXT_OVERLOADED_LISTS] = {"OverloadedLists", 0},
    [EXT_OVERLOADED_STRINGS] = {"OverloadedStrings", 0},
    [EXT_PARALLEL_LIST_COMP] = {"ParallelListComp", 0},
    [EXT_PARTIAL_TYPE_SIGNATURES] = {"PartialTypeSignatures", 0},
    [EXT_PATTERN_SYNONYMS] = {"PatternSynonyms", 0},
    [EXT_POLY_KINDS] = {"PolyKinds", IN_2021},
    [EXT_QUANTIFIED_CONSTRAINTS] = {"QuantifiedConstraints", 0},
    [EXT_QUASI_QUOTES] = {"QuasiQuotes", 0},
    [EXT_RECURSIVE_DO] = {"RecursiveDo", 0},
    [EXT_ROLE_ANNOTATIONS] = {"RoleAnnotations", 0},
    [EXT_SCOPED_TYPE_VARIABLES] = {"ScopedTypeVariables", IN_2021},
    [EXT_STANDALONE_KIND_SIGNATURES] = {"StandaloneKindSignatures", IN_2021},
    [EXT_STAR_IS_TYPE] = {"StarIsType", IN_ALL},
    [EXT_STRICT] = {"Strict", 0},
    [EXT_STRICT_DATA] = {"StrictData", 0},
    [EXT_TEMPLATE_HASKELL] = {"TemplateHaskell", 0},
    [EXT_TEMPLATE_HASKELL_QUOTES] = {"TemplateHaskellQuotes", 0},
    [EXT_TYPE_FAMILIES] = {"TypeFamilies", 0},
    [EXT_TYPE_FAMILY_DEPENDENCIES] = {"TypeFamilyDependencies", 0},
    [EXT_TYPE_OPERATORS] = {"TypeOperators", IN_2021},
    [EXT_UNBOXED_SUMS] = {"UnboxedSums", 0},
    [EXT_UNBOXED_TUPLES] = {"UnboxedTuples", 0},
    [EXT_UNDECIDABLE_INSTANCES] = {"UndecidableInstances", 0},
    [EXT_UNDECIDABLE_SUPERCLASSES] = {"UndecidableSuperClasses", 0},
    [EXT_UNICODE_SYNTAX] = {"UnicodeSyntax", 0},
    [EXT_UNLIFTED_NEWTYPES] = {"UnliftedNewtypes", 0},
    [EXT_VIEW_PATTERNS] = {"ViewPatterns", 0},
};

static const char *const always_on[] = {
    "AutoDeriveTypeable",
    "BangPatterns",
    "BinaryLiterals",
    "ConstrainedClassMethods",
    "DatatypeContexts",
    "DeriveDataTypeable",
    "DeriveFoldable",
    "DeriveFunctor",
    "DeriveGeneric",
    "DeriveLift",
    "DeriveTraversable",
    "DerivingStrategies",
    "DisambiguateRecordFields",
    "DoAndIfThenElse",
    "EmptyCase",
    "EmptyDataDecls",
    "EmptyDataDeriving",
    "ExistentialQuantification",
    "ExplicitForAll",
    "ExplicitNamespaces",
    "FlexibleContexts",
    "FlexibleInstances",
    "ForeignFunctionInterface",
    "FunctionalDependencies",
    "GHCForeignImportPrim",
    "ImportQualifiedPost",
    "InstanceSigs",
    "InterruptibleFFI",
    "KindSignatures",
    "LambdaCase",
    "MonadFailDesugaring",
    "MonoPatBinds",
    "MultiParamTypeClasses",
    "MultiWayIf",
    "NamedFieldPuns",
    "NullaryTypeClasses",
    "NumericUnderscores",
    "PackageImports",
    "PatternGuards",
    "PolymorphicComponents",
    "PostfixOperators",
    "Rank2Types",
    "RankNTypes",
    "RecordPuns",
    "RecordWildCards",
    "RelaxedLayout",
    "RelaxedPolyRec",
    "Safe",
    "StandaloneDeriving",
    "TraditionalRecordSyntax",
    "Trustworthy",
    "TupleSections",
    "TypeApplications",
    "TypeInType",
    "TypeSynonymInstances",
    "UnliftedFFITypes",
    "Unsafe",
};

static const char *const lacking[] = {
    "AlternativeLayoutRule",
    "AlternativeLayoutRuleTransitional",
    "Arrows",
    "DuplicateRecordFields",
    "JavaScriptFFI",
    "LinearTypes",
    "ParallelArrays",
    "QualifiedDo",
    "RebindableSyntax",
    "StaticPointers",
    "TransformListComp",
};

typedef struct {
    const char *from, *to;
} Pair;

static const Pair other_spellings[] = {
    {"GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"},
    {"PatternSignatures", "ScopedTypeVariables"},
    {"DoRec", "RecursiveDo"},
};

// Turning the first off again leaves the second on, as in GHC.
static const Pair implications[] = {
    {"GADTs", "GADTSyntax"},
    {"GADTs", "MonoLocalBinds"},
    {"MonadComprehensions", "ParallelListComp"},
    {"Strict", "StrictData"},
    {"TemplateHaskell", "TemplateHaskellQuotes"},
    {"StandaloneKindSignatures", "NoCUSKs"},
    {"TypeFamilies", "MonoLocalBinds"},
    {"TypeFamilyDependencies", "TypeFamilies"},
    {"TypeInType", "DataKinds"},
    {"TypeInType", "PolyKinds"},
};

bool extension_on(ExtensionSet set, Extension extension) {
    uint64_t bit = UINT64_C(1) << extension;
    return (set.on & bit) || (!(set.off & bit) && (flags[extension].languages >> set.language & 1));
}

const char *extension_name(Extension extension) {
    return flags[extension].name;
}

static bool is_listed(const char *name, const char *const *list, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (strcmp(list[i], name) == 0) {
            return true;
        }
    }
    return false;
}

static bool turn(ExtensionSet *set, const char *name, bool on) {
    for (size_t i = 0; i < COUNT(other_spellings); i++) {
        name = strcmp(other_spellings[i].from, name) == 0 ? other_spellings[i].to : name;
    }
    for (size_t i = 0; on && i < COUNT(implications); i++) {
        if (strcmp(implications[i].from, name) == 0) {
            extension_apply(set, implications[i].to);
        }
    }
    for (Extension extension = 0; extension < EXT_COUNT; extension++) {
        if (strcmp(flags[extension].name, name) == 0) {
            uint64_t bit = UINT64_C(1) << extension;
            set->on = on ? set->on | bit : set->on & ~bit;
            set->off = on ? set->off & ~bit : set->off | bit;
            return true;
        }
    }
    return is_listed(name, always_on, COUNT(always_on)) ||
           (!on && is_listed(name, lacking, COUNT(lacking)));
}

bool extension_apply(ExtensionSet *set, const char *name) {
    for (Language language = LANGUAGE_HASKELL98; language <= LANGUAGE_GHC2021; language++) {
        if (strcmp(languages[language], name) == 0) {
            set->language = language;
            return true;
        }
    }
    return turn(set, name, true) || (strncmp(name, "No", 2) == 0 && turn(set, name + 2, false));
}

bool extension_apply_flag(ExtensionSet *set, const char *flag) {
    static const char *const glasgow[] = {"MagicHash", "UnboxedTuples", "ScopedTypeVariables",
                                          "GeneralizedNewtypeDeriving"};
    if (strcmp(flag, "-cpp") == 0) {
        return extension_apply(set, "CPP");
    }
    if (strcmp(flag, "-fglasgow-exts") == 0) {
        for (size_t i = 0; i < COUNT(glasgow); i++) {
            extension_apply(set, glasgow[i]);
        }
        return true;
    }
    return strncmp(flag, "-X", 2) == 0 && extension_apply(set, flag + 2);
}

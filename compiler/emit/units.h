// The top-level definitions of the generated C, and their division into files.
//
// Note [Units]
// A large program is cut into units, which compile in parallel and are cached by their text. So an
// edit should change the text of few units:
// - Names come from keys, and not from counters. See Note [Keys].
// - Code and data are in different units. Only data has line numbers and CAF sets, which an edit
//   changes far and wide, and data is quick to compile.
// - Definitions are sorted by source file and key. Whether a unit ends after one depends on that
//   definition's own key and size, so a new one does not move the later boundaries.
// - A unit declares only what it uses.
#ifndef KERR_COMPILER_EMIT_UNITS_H
#define KERR_COMPILER_EMIT_UNITS_H

#include "compiler/base/map.h"
#include "compiler/core/foreign.h"
#include "compiler/emit/emit.h"
#include "compiler/emit/stg.h"

typedef enum {
    DEFINITION_CODE,
    DEFINITION_DATA,
    DEFINITION_COPIED, // Each unit that uses it has its own copy.
} DefinitionKind;

// Only the texts of a copied definition have a storage class.
typedef struct {
    DefinitionKind kind;
    Symbol name;
    const char *declaration; // If NULL, it is copied, and uses no other definition.
    const char *text;
    const Owner *owner;   // NULL if it belongs to no binding.
    CoreForeign *foreign; // If it is a stub.

    int position;  // In Definitions.all.
    int last_unit; // The latest that declares it, counting from 1.
} Definition;

typedef VEC(Definition *) DefinitionVec;

typedef struct {
    DefinitionVec all;
    Map by_name;
} Definitions;

void definitions_add(Definitions *definitions, Definition definition);

// The texts of the C files: just one, unless `may_split` and the program is large.
// `main` is the text of that function.
CUnitVec make_units(Definitions *definitions, CoreForeignVec foreigns, const char *main,
                    bool may_split);

#endif

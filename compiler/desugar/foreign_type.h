// The types of foreign declarations, as C sees them.
#ifndef KERR_COMPILER_DESUGAR_FOREIGN_TYPE_H
#define KERR_COMPILER_DESUGAR_FOREIGN_TYPE_H

#include "compiler/core/foreign.h"
#include "compiler/types/typed.h"

// How one argument or result crosses between the languages.
typedef struct {
    CType c;
    bool is_bool;
    Entity *box; // The constructor that holds it. NULL for (), Bool and unlifted types.
    Rep rep;     // Of the Haskell value.
} Marshal;

typedef struct {
    VEC(Marshal) params;
    Marshal result;
    bool is_io;
    Entity *pointer; // For a `wrapper`: the constructor of the pointer that it gives.
} ForeignType;

// The type of a variable that is imported or exported; for a `wrapper`, that of the function which
// it wraps. Reports what C cannot take.
ForeignType foreign_type(Entity *variable, const CEntity *c);

// The C side of a top-level variable, or NULL if it has none.
const CEntity *foreign_entity(const Entity *variable);

#endif

// The C side of a foreign declaration. The parser reads it, and the code generator prints it.
#ifndef KERR_COMPILER_BASE_C_ENTITY_H
#define KERR_COMPILER_BASE_C_ENTITY_H

#include "compiler/base/source.h"

typedef enum {
    FOREIGN_CALL,
    FOREIGN_ADDRESS, // &name
    FOREIGN_VALUE,   // value name
    FOREIGN_DYNAMIC,
    FOREIGN_WRAPPER,
    FOREIGN_EXPORT,
} ForeignForm;

// The parser has checked both texts, so they can be written into C as they are.
typedef struct CEntity {
    ForeignForm form;
    Pos pos;
    const char *name;   // A C identifier. NULL for `dynamic` and `wrapper`.
    const char *header; // A plain path, or NULL.
    bool is_capi;       // It is reached through its header, not by its symbol.
    bool is_safe;       // Only a call can be.
    bool is_interruptible;
} CEntity;

#endif

// The C functions and objects that a program uses or defines. See Note [Foreign stubs].
#ifndef KERR_COMPILER_CORE_FOREIGN_H
#define KERR_COMPILER_CORE_FOREIGN_H

#include "compiler/base/c_entity.h"
#include "compiler/core/core.h"

// Note [Foreign stubs]
// Each foreign declaration becomes a primitive of its own, for which the code generator writes a
// stub in C. Core passes a stub only integers, doubles and byte arrays, and the stub converts them
// to C's types. The primitive of a safe call is a block, and gets addresses in place of arrays.
//
// The primitive of a `wrapper` or an export is given an IO action. At each call from C, that action
// reads its arguments from a frame of words, and stores its result in the first of them.
typedef enum {
    C_VOID,
    C_INT8,
    C_INT16,
    C_INT32,
    C_INT64,
    C_UINT8,
    C_UINT16,
    C_UINT32,
    C_UINT64,
    C_FLOAT,
    C_DOUBLE,
    C_POINTER,
    C_FUNCTION_POINTER,
    C_BYTES, // The address of a byte array's contents.
} CType;

typedef VEC(CType) CTypeVec;

typedef struct CoreForeign {
    const CEntity *entity;
    Symbol name;     // Of its primitive.
    CTypeVec params; // For `dynamic`, the function comes first.
    CType result;
    Symbol exporter; // The module of an export; otherwise NULL.
} CoreForeign;

// How Core passes a value of the type to a stub.
static inline Rep c_type_rep(CType type) {
    if (type == C_FLOAT || type == C_DOUBLE) {
        return REP_DOUBLE;
    }
    return type == C_VOID ? REP_VOID : type == C_BYTES ? REP_OBJECT : REP_INT;
}

#endif

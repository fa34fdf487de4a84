// How each Core variable is used, and the free variables of each closure.
#ifndef KERR_COMPILER_EMIT_USAGE_H
#define KERR_COMPILER_EMIT_USAGE_H

#include "compiler/emit/stg.h"

// A function that can be called by name.
typedef struct {
    Proc *proc;
    CoreVarVec params;
    LocalVec lifted; // The free variables of a lambda-lifted function, passed as extra arguments.
    bool takes_self;
} Function;

// Kept in CoreVar.scratch.
typedef struct Usage Usage;
struct Usage {
    int arity; // When bound to a lambda.
    bool is_used;
    bool is_called;   // With at least `arity` arguments.
    bool escapes;     // It is used in some other way, so it needs a closure.
    bool is_captured; // It is free in a thunk, or in a function that escapes.
    CoreVarVec free;  // When bound to a thunk or function: the local variables that it uses.

    // Only while the variable's scope is being scanned.
    Usage *owner; // The closure in which it is bound.
    int opened;   // When the scan of its own right-hand side began.
    int last_use;

    // What lowering has made of it.
    Atom atom;
    Function *function;
    Block *join;
    CoreVarVec join_params;
};

// Gives every variable a Usage. Curries the functions with more than MAX_ARITY parameters.
void find_usage(CoreProgram *program);

static inline Usage *usage_of(const CoreVar *var) {
    return var->scratch;
}

#endif

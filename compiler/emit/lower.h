// From prepared Core to STG. lower.c translates expressions, closures.c translates bindings, and
// layout.c places the fields of constructors.
#ifndef KERR_COMPILER_EMIT_LOWER_H
#define KERR_COMPILER_EMIT_LOWER_H

#include "compiler/base/map.h"
#include "compiler/emit/usage.h"

typedef struct {
    StgProgram *program;
    Block *block;  // The one being filled.
    Map layouts;   // From a CoreCon.
    Map constants; // From a description of a constant to its Static.
    Map selectors; // From the name of a selector's code to its Proc.
    Map infos;     // From a description of a constructor's.
} Lowering;

StgProgram *lower_program(CoreProgram *core);

// lower.c

// Ends the current block with code that passes the expression's value to the parameters of
// `destination`, or returns it if that is NULL.
void lower_expr(Lowering *lowering, const Core *expr, Block *destination);

// Gives a variable a new Local, unless it is void.
Atom bind_local(CoreVar *var);
LocalVec bind_locals(CoreVarVec vars);
Atom lower_atom(const Core *atom);

Local *add_load(Lowering *lowering, Local *target, Atom object, int tag, int field);
void add_allocation(Lowering *lowering, ObjectVec objects, const Site *site);

// Ends the current block with a call of a known function on as many arguments as it takes.
void call_function(Lowering *lowering, const CoreVar *var, Atom self, AtomVec args, Exit exit);

// closures.c

void lower_globals(Lowering *lowering, CoreVarVec globals);
void lower_bindings(Lowering *lowering, const Core *let);

// layout.c

typedef struct {
    Info *info;
    int *slots; // Where each field is, or -1 for a void one.
} Layout;

const Layout *layout_of(Lowering *lowering, const CoreCon *con);

// A constructor's arguments, in the order of its layout.
AtomVec constructor_atoms(Lowering *lowering, const Core *expr);

// The info of the box in which an unknown call passes an unboxed argument. Its tag is TAG_VALUE.
Info *box_info(Lowering *lowering);

// Builds a value: statically if no field is a Local, and otherwise in the current block.
Atom build_value(Lowering *lowering, Info *info, AtomVec fields, const Site *site);

#endif

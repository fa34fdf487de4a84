// The code generator: prepared Core to C. docs/codegen.md describes what it makes.
#ifndef KERR_COMPILER_EMIT_EMIT_H
#define KERR_COMPILER_EMIT_EMIT_H

#include "compiler/core/core.h"

typedef struct {
    const char *rts_options; // The program's default runtime options, or NULL.
    bool may_split;          // A large program may become several files. See Note [Units].
    bool marks_lines;        // #line directives say where in the Haskell each statement is from.
} EmitOptions;

// The texts of C files, which together define `main` and link with libkerr.
typedef VEC(const char *) CUnitVec;

// The program is in the form of Note [Prepared Core]. This uses CoreVar.scratch, so a program can
// be emitted only once.
CUnitVec emit_program(CoreProgram *program, EmitOptions options);

// The flags, separated by spaces, that should follow -O2 when gcc compiles that C.
const char *emit_gcc_tuning(void);

#endif

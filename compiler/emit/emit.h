// The code generator: prepared Core to one C file. docs/codegen.md describes what it makes.
#ifndef KERR_COMPILER_EMIT_EMIT_H
#define KERR_COMPILER_EMIT_EMIT_H

#include "compiler/core/core.h"

// Returns the C for a program in the form of Note [Prepared Core]. It defines `main`, includes
// "kerr/codegen.h" and links with libkerr. `rts_options`, which may be NULL, become the program's
// default runtime options. It uses CoreVar.scratch, so a program can be emitted only once.
const char *emit_program(CoreProgram *program, const char *rts_options);

typedef enum {
    C_DIALECT_GCC,
    C_DIALECT_CLANG,
    C_DIALECT_OTHER, // tcc, or any that is not recognised.
} CDialect;

// The flags with which to compile and link that C, up to a NULL. With a sanitizer, blocks return
// to the driver loop in spite of them.
const char *const *emit_c_flags(CDialect dialect, bool optimise);

#endif

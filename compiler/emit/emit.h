// The code generator: prepared Core to one C file. docs/codegen.md describes what it makes.
#ifndef KERR_COMPILER_EMIT_EMIT_H
#define KERR_COMPILER_EMIT_EMIT_H

#include "compiler/core/core.h"

// Returns the C for a program in the form of Note [Prepared Core]. It defines `main`, includes
// "kerr/codegen.h" and links with libkerr. `rts_options`, which may be NULL, become the program's
// default runtime options. It uses CoreVar.scratch, so a program can be emitted only once.
const char *emit_program(CoreProgram *program, const char *rts_options);

// The flags, separated by spaces, that should follow -O2 when gcc compiles that C.
const char *emit_gcc_tuning(void);

#endif

// What the code generator's suites share.
#ifndef KERR_TESTS_EMIT_SUPPORT_H
#define KERR_TESTS_EMIT_SUPPORT_H

#include "compiler/emit/stg.h"

// Core as in core_text.h, after every analysis.
StgProgram *analysed(const char *core);

// The same, as C.
const char *emitted(const char *core);

// The first Proc or Info with this name. The test fails if there is none.
Proc *proc_named(const StgProgram *program, const char *name);
Info *info_named(const StgProgram *program, const char *name);

// The first block that ends in this way. The test fails if there is none.
Block *block_ending(const Proc *proc, ExitKind kind);

int count_checks(const Proc *proc);
int count_text(const char *text, const char *wanted);

// The pattern `count` times over, with each @ replaced by the number of the copy.
const char *repeated(const char *pattern, int count);

#endif

// Which values are scalars, and which functions may loop: what hoist.c needs to know.
//
// A scalar is a number, a character or a member of an enumeration, so it holds nothing else alive.
// Core has no types, so a value is taken for one if some code builds or matches it as one. That is
// only a guess where a GADT refines types.
#ifndef KERR_COMPILER_OPT_SCALARS_H
#define KERR_COMPILER_OPT_SCALARS_H

#include "compiler/core/core.h"

// Run it on normalised Core. It fills in Facts.traits, which the questions below read.
void find_scalars(CoreProgram *program);

bool is_scalar_var(CoreVar *var);
bool matches_scalar(const Core *case_expr);
bool takes_scalar(const Core *call, int position);
bool returns_scalar(const Core *call);

// Whether the call's function reaches recursion, other than on its way to an error message.
bool may_loop(const Core *call);

#endif

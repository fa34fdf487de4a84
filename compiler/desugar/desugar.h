// From the checked syntax tree to Core.
#ifndef KERR_COMPILER_DESUGAR_DESUGAR_H
#define KERR_COMPILER_DESUGAR_DESUGAR_H

#include "compiler/core/core.h"
#include "compiler/names/names.h"

// Reports each foreign declaration of the user's whose type C cannot take, used or not.
void check_foreign_types(const Program *program);

// Works outwards from `main`, so the result holds only what main can reach.
CoreProgram *desugar_program(Program *program);

#endif

// From the checked syntax tree to Core.
#ifndef KERR_COMPILER_DESUGAR_DESUGAR_H
#define KERR_COMPILER_DESUGAR_DESUGAR_H

#include "compiler/core/core.h"
#include "compiler/names/names.h"

// Works outwards from `main`, so the result holds only what main can reach.
CoreProgram *desugar_program(Program *program);

#endif

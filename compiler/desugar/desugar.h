// From the checked syntax tree to Core.
#ifndef KERR_COMPILER_DESUGAR_DESUGAR_H
#define KERR_COMPILER_DESUGAR_DESUGAR_H

#include "compiler/core/core.h"
#include "compiler/names/names.h"

// Reports each foreign declaration of the user's whose type C cannot take, used or not.
void check_foreign_types(const Program *program);

// Works outwards from `main`, so the result holds only what main can reach.
CoreProgram *desugar_program(Program *program);

// The same in steps, for a pass that needs only a little of the program.
typedef struct Desugarer Desugarer;

Desugarer *desugarer_new(void);
// The variable for any value: for a constructor or a primitive, a function that wraps it.
CoreVar *entity_var(Desugarer *d, Entity *entity);
// A global's definition, which is made now if it has not been yet.
Core *desugar_global(Desugarer *d, CoreVar *global);
// Some of its globals have no definition yet.
CoreProgram *desugared_so_far(const Desugarer *d);
CoreProgram *desugar_from_main(Desugarer *d, Program *program);
// Adds the rewrite rules for what has been desugared.
void desugar_rules(Desugarer *d, const Program *program);

#endif

// Core as text, for --dump-core and for tests.
#ifndef KERR_COMPILER_CORE_PRINT_H
#define KERR_COMPILER_CORE_PRINT_H

#include "compiler/core/core.h"

const char *core_show(const Core *expr);
const char *core_show_program(const CoreProgram *program);

#endif

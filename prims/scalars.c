/* Copies of the primitives that need gcc's builtins, for programs that tcc compiles. */
#define KERR_EXPORT_BUILTINS
#include "kerr/prims/scalars.h"

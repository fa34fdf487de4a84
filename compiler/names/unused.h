/* The warnings that need only names. */
#ifndef KERR_COMPILER_NAMES_UNUSED_H
#define KERR_COMPILER_NAMES_UNUSED_H

#include "compiler/names/groups.h"
#include "compiler/names/scope.h"

/* Once a module is resolved: unused names and imports, shadowing, and missing methods. */
void warn_of_unused(const Scope *scope, const BindingGraph *top_level);

/* missing_methods.c */
void warn_of_missing_methods(const InstanceDecl *instance, Pos pos);

#endif

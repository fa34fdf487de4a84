/* Hints for errors about unknown names. Each is "" or lines that start with a newline. */
#ifndef KERR_COMPILER_NAMES_SUGGEST_H
#define KERR_COMPILER_NAMES_SUGGEST_H

#include "compiler/names/scope.h"

/* For a name that is not in scope: a missing import, a near name, or both. */
const char *suggest_for_unknown(const Scope *scope, Namespace space, const Name *name);

/* The candidate whose name is nearest to `name`, if any is near. */
const char *suggest_among(EntityVec candidates, Namespace space, Symbol name);

/* For an import of a module that does not exist. */
const char *suggest_module(Symbol name);

#endif

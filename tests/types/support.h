// Checks small programs against the real library. One with no `main` gets a trivial one.
#ifndef KERR_TESTS_TYPES_SUPPORT_H
#define KERR_TESTS_TYPES_SUPPORT_H

#include "compiler/types/typed.h"

// Returns the report of the error, or NULL and sets `program`.
const char *types_try(const char *text, Program **program);
// Fails the test if the program is rejected.
Module *types_check(const char *text);
Entity *types_value(const Module *module, const char *name);

#endif

/* Loads small programs from text, for the suites of names/ and derive/.
 * They can import the modules in tests/names/modules. */
#ifndef KERR_TESTS_NAMES_SUPPORT_H
#define KERR_TESTS_NAMES_SUPPORT_H

#include "compiler/names/names.h"

/* These two return the main module. The first has no library. */
Module *names_load(const char *text);
Module *names_load_with_library(const char *text);

/* Each checks that loading fails with a report that holds `expected`. */
void names_expect_error(const char *text, const char *expected);
void names_expect_error_with_library(const char *text, const char *expected);

Entity *names_value(const Module *module, const char *name);
Entity *names_type(const Module *module, const char *name);
/* The right-hand side of a top-level function's first equation. */
Expr *names_body(const Module *module, const char *name);

#endif

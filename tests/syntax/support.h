// Parses text and shows the tree in a compact form that tests compare.
#ifndef KERR_TESTS_SYNTAX_SUPPORT_H
#define KERR_TESTS_SYNTAX_SUPPORT_H

#include "compiler/syntax/parse.h"

// Each binding of the module, with explicit brackets, or else the error report.
const char *syntax_show_bytes(const char *path, const char *bytes, size_t size,
                              const ParseOptions *options);

void syntax_expect(const char *text, const char *tree);
// Checks that the report holds `expected`.
void syntax_expect_error(const char *text, const char *expected);

#endif

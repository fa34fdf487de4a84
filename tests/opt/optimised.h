// Compiles a few Haskell definitions and looks at what the optimiser made of them.
#ifndef KERR_TESTS_OPT_OPTIMISED_H
#define KERR_TESTS_OPT_OPTIMISED_H

// `source` defines `subject`, which is kept apart from its caller. Returns the optimised Core of
// the globals with that name, less the numbers that make names unique. Core is checked throughout.
const char *optimised_subject(const char *source);

int count_of(const char *text, const char *words);

#endif

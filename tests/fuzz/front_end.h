// The front end as the fuzzer runs it.
#ifndef KERR_TESTS_FUZZ_FRONT_END_H
#define KERR_TESTS_FUZZ_FRONT_END_H

#include <stddef.h>

// Takes a program from bytes to Core, and aborts if that Core is unsound. Returns NULL, or the
// report that rejects the program. Input that starts with '>' or a backslash is literate.
const char *fuzz_front_end(const char *bytes, size_t size);

#endif

// The compiler's only way to look at the file system.
//
// Every read and every failed search is recorded, so that the cache of executables knows exactly
// what a compilation depended on.
#ifndef KERR_COMPILER_BASE_INPUTS_H
#define KERR_COMPILER_BASE_INPUTS_H

#include "compiler/base/vec.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *path;
    const char *bytes; // Followed by a NUL. NULL if the file could not be read.
    size_t size;
    int error; // Why it could not be read, as an errno value: EFBIG past INPUT_SIZE_LIMIT.
} Input;

typedef VEC(const Input *) InputVec;

enum {
    INPUT_SIZE_LIMIT = 64 << 20
};

// Reads a whole file. Asking again for the same path gives the same answer at no cost, so this is
// also the way to test whether a file exists.
const Input *input_read(const char *path);

// Everything that input_read has looked for in the file system since the last input_forget.
InputVec input_history(void);
void input_forget(void);

#endif

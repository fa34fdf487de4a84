// Source files and positions in them.
#ifndef KERR_COMPILER_BASE_SOURCE_H
#define KERR_COMPILER_BASE_SOURCE_H

#include "compiler/base/warning.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Source {
    const char *path; // As the user would write it.
    const char *text; // The whole file as UTF-8 with \n line ends, for quoting in messages.
    size_t length;
    bool is_library; // Part of Kerr's lib/, not of the user's program.
    WarningSet warnings;
} Source;

// Lines and columns count from 1. A column is a code point, and tab stops are 8 apart.
// A position with no source stands for code that the compiler made up.
typedef struct {
    const Source *source;
    int line;
    int column;
} Pos;

enum {
    TAB_WIDTH = 8
};

#endif

// Which values the rows of a match miss, and which rows no value reaches.
#ifndef KERR_COMPILER_WARN_COVERAGE_H
#define KERR_COMPILER_WARN_COVERAGE_H

#include "compiler/warn/refinement.h"

typedef struct {
    PatVec pats;
    bool may_fall_through; // Its guards may all fail.
    bool is_reached;       // The result.
} MatchRow;

typedef VEC(MatchRow) MatchRowVec;
typedef VEC(const char *) TextVec;

enum {
    MAX_MISSING_SHOWN = 6
};

// Sets `is_reached`, and returns patterns for what is missed, up to one more than
// MAX_MISSING_SHOWN. A match that is too large to work out is taken to be in order.
TextVec check_coverage(MatchRowVec rows, TypeVec types, Refinement known);

#endif

// The rows of a match, and the reduction of a row's first pattern to one simple test.
#ifndef KERR_COMPILER_DESUGAR_ROW_H
#define KERR_COMPILER_DESUGAR_ROW_H

#include "compiler/desugar/desugarer.h"

// A pattern, or what is left of one, in a list of those that a row must still match.
typedef struct Cell {
    const Pat *pat;  // NULL matches anything.
    int matched;     // Of a list pattern: how many elements are dealt with.
    bool is_unboxed; // Of a literal: the subject is what its I# or C# holds.
    bool is_refined; // The subject has been through `refined`. See Note [Refined values].
    struct Cell *next;
} Cell;

typedef enum {
    TEST_UNKNOWN, // Not worked out yet.
    TEST_NONE,
    TEST_FORCE,       // Evaluate the subject.
    TEST_CONSTRUCTOR, // It is made by `constructor`.
    TEST_INTEGER,     // It is the unboxed literal.
    TEST_EQUAL,       // Call a comparison: other literals, and n+k.
    TEST_VIEW,        // Apply a function and match its result; or a ~pattern before one;
                      // or load a stored tuple, or refine the subject.
} TestKind;

typedef struct {
    Cell *cells;
    Body body;
    TestKind test;       // For the first cell.
    Entity *constructor; // For TEST_CONSTRUCTOR.
} Row;

typedef VEC(Row) RowVec;

Cell *cells_for(PatVec pats, Cell *rest);

bool cell_needs_refining(const Cell *cell);

// Finds the test for the first cell, binding any variables on the way to `subject`.
TestKind row_test(Row *row, CoreVar *subject);

// The row without its first cell.
Row row_skip(const Row *row);

// The row with a constructor's fields in place of its first cell. `vars` hold what it stores.
Row row_enter(const Row *row, CoreVarVec vars);

#endif

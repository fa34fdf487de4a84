// Shapes: how much of a value is passed or returned in pieces instead of in a heap object.
#ifndef KERR_COMPILER_OPT_SHAPE_H
#define KERR_COMPILER_OPT_SHAPE_H

#include "compiler/core/core.h"

typedef enum {
    SHAPE_ABSENT,    // A parameter that is not used, or a result that never comes.
    SHAPE_EVALUATED, // A parameter that the caller evaluates.
    SHAPE_EXISTING,  // A result that some evaluated variable already holds.
    SHAPE_CON,
    SHAPE_TUPLE,
} ShapeKind;

// Immutable. NULL is a value that is passed as it is.
typedef struct Shape {
    ShapeKind kind;
    CoreCon *con;
    RepVec reps; // Of the fields or components.
    const struct Shape **fields;
} Shape;

extern const Shape shape_absent;
extern const Shape shape_existing;

// With every field passed as it is.
Shape *shape_of_con(CoreCon *con);

// The number of words that the value takes in this shape.
int shape_width(const Shape *shape, Rep rep);

// The shape of a result that may be either.
const Shape *shape_meet(const Shape *a, const Shape *b);
bool shape_equal(const Shape *a, const Shape *b);

// Whether the function gets a worker of its own if its shapes call for one.
bool may_split(CoreVar *function);

// Gives each parameter of a function that may be split the shape that its demand calls for.
void shape_params(CoreVarVec params);

#endif

/* Where a data type's last parameter occurs in the types of its fields. */
#ifndef KERR_COMPILER_DERIVE_SHAPE_H
#define KERR_COMPILER_DERIVE_SHAPE_H

#include "compiler/names/entity.h"

typedef struct Shape Shape;
typedef VEC(const Shape *) ShapeVec;

typedef enum {
    SHAPE_ABSENT,    /* nowhere */
    SHAPE_ELEMENT,   /* the type is the parameter */
    SHAPE_CONTAINER, /* in the last argument of a type, which is parts[0] */
    SHAPE_TUPLE,     /* in some of the parts */
    SHAPE_FUNCTION,  /* in the argument, parts[0], or the result, parts[1] */
    SHAPE_MISPLACED, /* where no class can reach it */
} ShapeKind;

struct Shape {
    ShapeKind kind;
    ShapeVec parts;
    AstType *type; /* of a container, tuple or function, with its synonyms expanded */
};

/* The last argument of the type that the constructor makes, or NULL unless that is a variable. */
const Entity *last_variable(const Entity *constructor);

/* One shape for each field. Synonyms are seen through. */
ShapeVec field_shapes(const Entity *constructor);
/* SHAPE_ABSENT for each field. */
ShapeVec absent_shapes(const Entity *constructor);

/* A container, tuple or function type, less its last argument. */
AstType *shape_functor(const Shape *shape);

AstType *ast_type_con(Entity *entity, Pos pos);
AstType *ast_type_app(AstType *function, AstType *argument);

#endif

// Patterns, reduced to what coverage needs: a wildcard, or a head applied to parts.
#ifndef KERR_COMPILER_WARN_FORM_H
#define KERR_COMPILER_WARN_FORM_H

#include "compiler/types/typed.h"

typedef enum {
    HEAD_CONSTRUCTOR, // A constructor or a pattern synonym, whose entity is the key.
    HEAD_LITERAL,     // One of endlessly many values.
    HEAD_VIEW,        // It matches every value. Its one part matches the function's result.
    HEAD_SUM, // One of the `choices` alternatives of an unboxed sum; a tuple is a sum of one.
} HeadKind;

// NULL stands for a wildcard.
typedef struct Form Form;
typedef VEC(const Form *) FormVec;

struct Form {
    HeadKind kind;
    const void *key; // Equal for equal heads.
    Entity *entity;
    int index, choices;
    FormVec parts;
    Type *type; // Of the value that it matches, or NULL.
};

// The view functions of one match, so that equal ones get one key. Starts zeroed.
typedef struct {
    ExprVec seen;
} Views;

const Form *form_of(const Pat *pat, Views *views);
// With wildcards for its parts.
const Form *constructor_form(Entity *constructor);
// Whether two expressions are the same variables, applied in the same way.
bool same_expression(const Expr *a, const Expr *b);

// Shows `count` patterns with no literal, from their heads in prefix order. These may stop early.
const char *show_forms(FormVec heads, int count);

#endif

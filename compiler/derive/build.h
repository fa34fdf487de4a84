/* Builds the resolved syntax of one derived instance. Every call makes fresh nodes. */
#ifndef KERR_COMPILER_DERIVE_BUILD_H
#define KERR_COMPILER_DERIVE_BUILD_H

#include "compiler/names/names.h"

typedef struct Deriver {
    Entity *class_entity;
    Entity *type;
    Pos pos; /* of the request, and so of all that is built */
    Block *body;
} Deriver;

/* A pattern that names each field of a constructor. */
typedef struct Unpacked {
    Entity *constructor;
    Pat *pat;
    EntityVec fields;
} Unpacked;

static inline ConFieldVec fields_of(const Entity *constructor) {
    return constructor->constructor->fields;
}

/* The type has constructors, and none has a field. */
bool is_enumeration(const Entity *type);

bool is_infix_constructor(const Entity *constructor);

Entity *build_local(const Deriver *d);

Expr *build_use(const Deriver *d, Entity *entity);
/* A value of the class's own module, such as a method, or else a builtin. */
Entity *named_value(const Deriver *d, const char *name);
Expr *build_named(const Deriver *d, const char *name);
Expr *build_apply(const Deriver *d, Expr *function, ExprVec args);
Expr *build_int(const Deriver *d, int value);
Expr *build_string(const Deriver *d, const char *utf8);
/* "text"# */
Expr *build_address(const Deriver *d, const char *utf8);
Expr *build_list(const Deriver *d, ExprVec items);
Expr *build_pair(const Deriver *d, Expr *first, Expr *second);
Expr *build_if(const Deriver *d, Expr *condition, Expr *then, Expr *otherwise);
Expr *build_lambda(const Deriver *d, PatVec params, Expr *body);
Expr *build_case(const Deriver *d, Expr *scrutinee, ClauseVec alts);
/* A case with one alternative. */
Expr *build_match(const Deriver *d, Expr *scrutinee, Pat *pat, Expr *body);
/* dataToTag of a variable. */
Expr *build_tag(const Deriver *d, Entity *variable);
/* The constructor that boxes a field of primitive type, such as "I#", or NULL. */
const char *boxing_constructor(const AstType *type);
/* One field of an unpacked constructor, boxed if its type is primitive. */
Expr *build_field(const Deriver *d, const Unpacked *unpacked, int position);

Pat *build_binder(const Deriver *d, Entity *variable);
Pat *build_wildcard(const Deriver *d);
Pat *build_con_pat(const Deriver *d, Entity *constructor, PatVec fields);
Pat *build_int_pat(const Deriver *d, int value);
Unpacked build_unpacked(const Deriver *d, Entity *constructor);

Clause *build_clause(const Deriver *d, PatVec pats, Expr *body);
/* Adds an equation to the instance. Those of one method must be added together. */
void build_equation(const Deriver *d, const char *method, PatVec pats, Expr *body);

/* Vectors of their arguments, up to a NULL. */
ExprVec build_exprs(Expr *first, ...) __attribute__((sentinel));
PatVec build_pats(Pat *first, ...) __attribute__((sentinel));

/* Applies build_named(name) to the arguments, up to a NULL. */
Expr *build_call(const Deriver *d, const char *name, ...) __attribute__((sentinel));

#endif

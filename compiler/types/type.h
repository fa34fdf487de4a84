// Types, and the operations on them that need no checker state.
//
// Synonyms are expanded when a type is built. A function type is (->) applied twice, and a class
// constraint (a "predicate") is the class applied to its arguments.
//
// Note [Levels]
// Entering an inferred binding, a signature or an existential pattern raises the checker's level.
// Each unknown and rigid variable remembers the level where it was made. Solving an unknown lowers
// the unknowns in its solution to its own level, so one that is still above the current level is
// not in the environment and may be generalised. An unknown may not mention a rigid variable of a
// higher level: that variable would escape its scope.
#ifndef KERR_COMPILER_TYPES_TYPE_H
#define KERR_COMPILER_TYPES_TYPE_H

#include "compiler/types/effort.h"
#include "compiler/types/typed.h"

typedef enum {
    TYPE_CON,
    TYPE_APP,
    TYPE_FORALL,
    TYPE_BOUND,   // The variable of a quantifier, declaration or instance.
    TYPE_RIGID,   // Stands for a bound variable while code is checked against it.
    TYPE_UNKNOWN, // To be found by unification.
} TypeTag;

// What an unknown may turn out to be. Each sort includes those before it.
typedef enum {
    SORT_LIFTED, // What a type variable may stand for. It holds no quantifier either.
    SORT_VALUE,  // The type of a variable: also unlifted types.
    SORT_RESULT, // The type of an expression: also unboxed tuples.
} Sort;

struct Type {
    TypeTag tag;
    bool is_ground; // It has no variable or quantifier, so traversals can skip it.
    Type *synonym;  // How the user wrote it, if with a synonym. Only for messages.
    union {
        Entity *con;
        struct { // TYPE_APP
            Type *left, *right;
        };
        struct Scheme *scheme; // TYPE_FORALL
        struct {               // Variables
            Type *solution;    // Of an unknown, or NULL.
            Entity *written;   // The variable in the source that it comes from, or NULL.
            int level;
            Sort sort;
        };
    };
};

// forall vars. context => body
typedef struct Scheme {
    TypeVec vars;
    TypeVec context;
    Type *body;
} Scheme;

// Replaces vars.items[i] by values[i], unless that is NULL.
typedef struct {
    TypeVec vars;
    Type **values;
} Substitution;

Type *type_con(Entity *con);
Type *type_app(Type *left, Type *right);
Type *type_app_all(Type *head, TypeVec args);
Type *type_function(Type *parameter, Type *result);
Type *type_list(Type *element);
Type *type_builtin(const char *name);
Type *type_variable(TypeTag tag, Entity *written, int level);
// With nothing to quantify, this is `body`.
Type *type_forall(TypeVec vars, TypeVec context, Type *body);

Type *type_resolve_slow(Type *type);

// Follows solved unknowns. Call it before looking at a tag.
static inline Type *type_resolve(Type *type) {
    return type->tag == TYPE_UNKNOWN && type->solution ? type_resolve_slow(type) : type;
}

bool type_split_function(Type *type, Type **parameter, Type **result);
// How many constructors and variables it is made of.
int type_size(Type *type);
bool type_is_unlifted(Type *type);
// The narrowest sort that includes the type, going by its head.
Sort type_sort(Type *type);

Substitution substitution_new(TypeVec vars);
Type *type_substitute(Type *type, Substitution substitution);
// Extends the substitution so that it turns `pattern` into `target`. Solves no unknowns.
bool type_match(Type *pattern, Type *target, Substitution substitution);
bool type_equal(Type *a, Type *b);
// False only if no choice of unknowns and bound variables could make the types equal.
bool type_may_unify(Type *a, Type *b);

// Calls `test` on each occurrence of a variable, until it returns true.
bool type_any_variable(Type *type, bool (*test)(Type *variable, void *context), void *context);
bool type_mentions(Type *type, Type *variable);
bool type_mentions_tag(Type *type, TypeTag tag);
bool types_mention(TypeVec types, Type *variable);
bool types_include(TypeVec types, Type *type);

// The variables of one message, so that different ones get different names. Starts zeroed.
typedef struct {
    TypeVec variables;
    VEC(const char *) names;
} TypeNames;

const char *type_show_with(TypeNames *names, Type *type);
const char *type_show(Type *type);

#endif

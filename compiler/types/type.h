// Types, and the operations on them that need no checker state.
//
// Kinds are types. Synonyms are expanded when a type is built. A function type is (->) applied
// twice, and a constraint (a "predicate") is any type of kind Constraint.
//
// Note [Hidden arguments]
// A constructor with a polymorphic kind holds the kinds that it is used at, so `Proxy Maybe` is
// (Proxy @(* -> *)) applied to Maybe. Every type thus has one kind, which type_kind reads off.
// A family holds all its arguments, so that nothing takes `F a` apart as it would `Maybe a`.
//
// Note [Levels]
// Each scope, such as a signature or an existential pattern, is one level deeper than the one
// around it, and each unknown and rigid variable remembers the level where it was made. Solving an
// unknown lowers the unknowns in its solution to its own level, so one that is still deeper than a
// binding is not in its environment and may be generalised. An unknown may not mention a deeper
// rigid variable, which would escape its scope. See also Note [Untouchable unknowns].
#ifndef KERR_COMPILER_TYPES_TYPE_H
#define KERR_COMPILER_TYPES_TYPE_H

#include "compiler/base/map.h"
#include "compiler/types/effort.h"
#include "compiler/types/typed.h"

typedef enum {
    TYPE_CON,    // A data type, data family, class or promoted constructor.
    TYPE_FAMILY, // A type family, with just as many arguments as its equations have.
    TYPE_APP,
    TYPE_LITERAL,
    TYPE_FORALL,
    TYPE_BOUND,   // The variable of a quantifier, declaration or instance.
    TYPE_RIGID,   // Stands for a bound variable while code is checked against it.
    TYPE_UNKNOWN, // To be found by the solver.
} TypeTag;

struct Type {
    TypeTag tag;
    bool is_ground; // It has no variable, family or quantifier, so traversals can skip it.
    Type *synonym;  // How the user wrote it, if with a synonym. Only for messages.
    union {
        struct { // TYPE_CON and TYPE_FAMILY. See Note [Hidden arguments].
            Entity *con;
            TypeVec args;
        };
        struct { // TYPE_APP
            Type *left, *right;
        };
        struct {         // TYPE_LITERAL
            Symbol text; // Decimal digits, or a string as a CoreLiteral holds it.
            bool is_string;
        };
        struct Scheme *scheme; // TYPE_FORALL
        struct {               // Variables
            Type *solution;    // Of an unknown, or NULL.
            Type *kind;        // NULL for an open unknown that may still have any representation.
            Entity *written;   // The variable in the source that it comes from, or NULL.
            int level;
            bool is_open;     // The type of an expression: it may have quantifiers under arrows.
            bool is_inferred; // A type application skips it.
            bool is_wildcard; // It is no kind, so it never defaults to Type.
            bool is_loose;    // See Note [Loose kinds].
            bool is_assumed;  // A given mentions it, so solving it changes what is assumed.
        };
    };
};

// forall vars. context => body. A variable's kind may mention those before it.
typedef struct Scheme {
    TypeVec vars;
    TypeVec context;
    Type *body;
    bool is_visible; // The kind `forall k -> body`, which has one variable and no context.
} Scheme;

// Replaces vars.items[i] by values[i], unless that is NULL.
typedef struct {
    TypeVec vars;
    Type **values;
} Substitution;

// type.c

Type *type_con(Entity *con);
// Makes a TYPE_CON or a TYPE_FAMILY.
Type *type_named(TypeTag tag, Entity *con, TypeVec args);
Type *type_literal(Symbol text, bool is_string);
Type *type_app(Type *left, Type *right);
Type *type_app_all(Type *head, TypeVec args);
Type *type_function(Type *parameter, Type *result);
Type *type_list(Type *element);
Type *type_builtin(const char *name);
Type *type_variable(TypeTag tag, Entity *written, Type *kind, int level);
// With nothing to quantify, this is `body`.
Type *type_forall(TypeVec vars, TypeVec context, Type *body);
// forall variable -> body, or a plain arrow if the body does not mention the variable.
Type *type_dependent_function(Type *variable, Type *body);
// A constructor with one hidden argument, the kind of `first`. `second` may be NULL.
Type *type_poly_app(Entity *con, Type *first, Type *second);
TypeVec types_of(Type *first, Type *second);
TypeVec types_joined(TypeVec first, TypeVec second);

Type *type_resolve_slow(Type *type);

// Follows solved unknowns. Call it before looking at a tag.
static inline Type *type_resolve(Type *type) {
    return type->tag == TYPE_UNKNOWN && type->solution ? type_resolve_slow(type) : type;
}

static inline bool type_is_variable(const Type *type) {
    return type->tag >= TYPE_BOUND;
}

Type *type_unquantified(Type *type);
// What is applied, under all the arguments.
Type *type_spine(Type *type);
// The hidden arguments of a constructor, then the visible ones.
TypeVec type_all_arguments(Type *type);
bool type_split_function(Type *type, Type **parameter, Type **result);
// How many arrows lead to its result.
int function_arity(Type *type);
// The scheme of a type that starts with an ordinary forall, or NULL.
const Scheme *type_scheme(Type *type);
// How many constructors and variables it is made of.
int type_size(Type *type);

// representation.c

Type *type_kind(Type *type);
// The `r` of the kind `TYPE r`, or NULL for any other kind.
Type *kind_representation(Type *kind);
bool type_is_unlifted(Type *type);
// False if the representation of its values depends on a variable or a family.
bool type_has_fixed_representation(Type *type);
// Decides that it is lifted, if only its representation is still unknown.
void type_assume_lifted(Type *type);

// substitute.c

typedef Type *TypeMapper(Type *part, void *context);
typedef bool TypeTest(Type *part, void *context);

// Rebuilds a resolved type from what `mapper` makes of its direct parts, if any of them changes.
Type *type_map(Type *type, TypeMapper *mapper, void *context);
Substitution substitution_new(TypeVec vars);
Type *type_substitute(Type *type, Substitution substitution);
TypeVec types_substitute(TypeVec types, Substitution substitution);
// The same type with no solved unknown left in it.
Type *type_settle(Type *type);
// Maps vars.items[index] to a new variable like it, and returns that.
Type *substitution_rename(Substitution substitution, int index, TypeTag tag, int level);

// Calls `test` on each variable and family, in kinds too, until it returns true.
bool type_any(Type *type, TypeTest *test, void *context);
bool type_mentions(Type *type, Type *variable);
bool type_mentions_tag(Type *type, TypeTag tag);
bool types_mention(TypeVec types, Type *variable);
// Appends the free variables that `found` lacks, each after those that its kind mentions.
void type_free_variables(Type *type, TypeVec *found);
// The index of this very node, or -1.
int types_find(TypeVec types, const Type *type);

// compare.c

// Extends the substitution so that it turns `pattern` into `target`.
bool type_match(Type *pattern, Type *target, Substitution substitution);
bool types_match(TypeVec patterns, TypeVec targets, Substitution substitution);
bool type_equal(Type *a, Type *b);
bool types_include(TypeVec types, Type *type);
// A quick test. False only if no choice of unknowns and bound variables could make them equal.
bool type_may_unify(Type *a, Type *b);

// Unification on the side, which changes no type. Starts zeroed.
typedef struct {
    Map solutions;
    bool frees_rigid; // Rigid variables may be chosen too, like unknown and bound ones.
} Unifier;

// False only if the types are apart: a family, or an infinite type, may be equal to anything.
bool unifier_unify(Unifier *unifier, Type *a, Type *b);
bool unifier_unify_all(Unifier *unifier, TypeVec a, TypeVec b);
Type *unifier_apply(Unifier *unifier, Type *type);

// show.c

// The variables of one message, so that different ones get different names. Starts zeroed.
typedef struct {
    TypeVec variables;
    VEC(const char *) names;
    bool are_kinds;
} TypeNames;

const char *type_show_with(TypeNames *names, Type *type);
const char *type_show(Type *type);

#endif

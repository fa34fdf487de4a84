// What declarations say: the kinds and types of entities. All of it is worked out when first asked
// for, so unused library declarations cost nothing. If a declaration has a mistake, that is
// reported once, and whatever asks about it is abandoned.
#ifndef KERR_COMPILER_TYPES_DECLARED_H
#define KERR_COMPILER_TYPES_DECLARED_H

#include "compiler/types/type.h"

typedef VEC(Instance *) InstanceVec;
typedef struct Equation Equation;
typedef VEC(Equation *) EquationVec;

typedef enum {
    PROGRESS_NONE,
    PROGRESS_STARTED, // Meeting this state again means a cycle.
    PROGRESS_DONE,
    PROGRESS_FAILED,
} Progress;

// A functional dependency, as sets of positions among a class's visible parameters.
typedef struct {
    uint64_t from, to;
} Dependency;

// What `coerce` may do to a parameter. Each allows less than those before it.
typedef enum {
    ROLE_PHANTOM,
    ROLE_REPRESENTATIONAL,
    ROLE_NOMINAL,
} Role;

// What a written type variable stands for.
typedef struct {
    Entity *variable;
    Type *type;
} Meaning;

typedef VEC(Meaning) MeaningVec;

// The instances of a class or the equations of a family, filed by the constructor of one argument.
typedef VEC(void *) EntryVec;
typedef struct {
    EntryVec all;
    EntryVec general; // Those with no constructor there.
    Map by_constructor;
} Index;

// The declaration of a data type, data instance, synonym, family, class or constructor.
typedef struct {
    // kinds.c fills these, except for a constructor.
    Progress kind_progress;
    bool is_in_group; // Its kind is being inferred, so it is not polymorphic yet.
    TypeVec vars;     // Its parameters; for a constructor, its existential variables.
    int hidden;       // How many of them come first and are not written at a use.
    Type *head;       // It, applied to all of them.
    Type *result_kind;
    MeaningVec scope; // Of the variables that it binds.

    // A constructor's are in terms of its type's parameters and its own existential variables.
    Progress progress;
    TypeVec context;    // A class's superclasses, or what a constructor stores.
    TypeVec equalities; // What matching a constructor reveals of its type's parameters.
    TypeVec fields;
    Type *expansion; // A synonym's, or a method's default signature.
    VEC(Dependency) dependencies;
    bool may_improve; // It has a dependency, or may imply an equality or a class that has.
    Index index;
    Equation *equation; // A data instance's own, or an associated type's default.
    Role *roles;        // One for each of `vars`, or NULL until argument_role is called.
} Declared;

typedef struct TypedEntity {
    // The type of a value, or what a type variable stands for in the code being checked.
    Type *type;
    Type *con;
    Type *kind;
    Declared *declared;

    // While a variable's group is being inferred: where to record its uses.
    ExprVec *recursive_uses;
    // For a pattern's variable that has a signature: the type that the pattern gives it.
    Type *pattern_type;
    int birth; // A local variable's place in the order of binding. See Note [Closed bindings].
    int level; // That of the scope where a local variable is bound.
    bool is_closed;
    bool has_failed; // Its definition or signature has a mistake, so it fits any use.
} TypedEntity;

TypedEntity *typed_entity_slow(Entity *entity);

static inline TypedEntity *typed_entity(Entity *entity) {
    return entity->typed ? entity->typed : typed_entity_slow(entity);
}

// declared.c

// The entity's record, perhaps not filled in yet.
Declared *declared_record(Entity *entity);
// Runs the action unless it has run. Abandons if it failed, now or then.
void work_out(Progress *progress, DiagAction *action, void *context);
// Makes the variables stand for these types, and returns what undoes that.
MeaningVec bind_meanings(MeaningVec meanings);
MeaningVec meanings_substitute(MeaningVec meanings, Substitution substitution);
void index_add(Index *index, const Entity *constructor, void *entry);
// The entries that may fit an argument with this constructor, which may be NULL.
EntryVec index_find(const Index *index, const Entity *constructor);
// The constructor that an argument is written with, or NULL. It may be a synonym.
Entity *written_constructor(const AstType *ast);

const Declared *declared_synonym(Entity *synonym);
const Declared *declared_class(Entity *class_entity);
// A method's type under its class's quantifier, in terms of the class's parameters.
Type *method_type(Entity *method);
// The same for its default signature, or NULL if it has none.
Type *default_method_type(Entity *method);
// The predicates that a class constraint directly implies, in the order of its dictionary.
TypeVec predicate_superclasses(Type *predicate);
// Lets a variable with a mistake be used at any type.
void give_up_on(Entity *variable);

// kinds.c

// The kind of a type, a class or a promoted constructor.
Type *entity_kind(Entity *entity);
// The record of a type or class, with its parameters.
const Declared *declared_header(Entity *entity);

// constructors.c

const Declared *declared_constructor(Entity *constructor);
// The type of a field's selector, or NULL if that would let an existential variable escape.
Type *selector_type(Entity *field);
// The data type or data instance that the type is, or is with more arguments; or NULL.
Entity *type_data(Type *type);
// What the newtype `data` wraps, as `type`. If that lacks its last arguments the result does too,
// or is NULL if it cannot.
Type *newtype_contents(Entity *data, Type *type);

// roles.c

// The role of a constructor's argument. Hidden arguments count.
Role argument_role(Entity *con, int position);
void check_role_annotation(const Decl *decl);

#endif

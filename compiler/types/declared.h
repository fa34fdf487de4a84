// What declarations say: the kinds and types of entities, and the meaning of written types.
// All of it is worked out when first asked for, so unused library declarations cost nothing.
#ifndef KERR_COMPILER_TYPES_DECLARED_H
#define KERR_COMPILER_TYPES_DECLARED_H

#include "compiler/types/type.h"

typedef struct Kind Kind;
typedef VEC(Instance *) InstanceVec;

typedef enum {
    PROGRESS_NONE,
    PROGRESS_STARTED, // Meeting this state again means a cycle.
    PROGRESS_DONE,
} Progress;

// A functional dependency, as sets of parameter positions.
typedef struct {
    uint64_t from, to;
} Dependency;

// The declaration of a data type, synonym, class or constructor.
typedef struct {
    Progress progress;
    TypeVec vars;    // Its parameters; for a constructor, its existential variables.
    TypeVec context; // A class's superclasses, or what a constructor stores.
    TypeVec fields;  // A constructor's.
    Type *expansion; // A synonym's.
    VEC(Dependency) dependencies;
    InstanceVec instances;
} Declared;

typedef struct TypedEntity {
    // The type of a value, or what a type variable stands for in the code being checked.
    Type *type;
    union {
        struct { // Types, classes and type variables
            Type *con;
            Kind *kind;
            int kind_depth; // Nonzero while its kind may still change.
            Sort sort;
            Rep rep;
        };
        struct { // Values
            // While a variable's group is being inferred: where to record its uses.
            ExprVec *recursive_uses;
            // For a pattern's variable that has a signature: the type that the pattern gives it.
            Type *pattern_type;
            // For `main`.
            EvidenceVec *main_evidence;
        };
    };
    Declared *declared;
} TypedEntity;

TypedEntity *typed_entity_slow(Entity *entity);

static inline TypedEntity *typed_entity(Entity *entity) {
    return entity->typed ? entity->typed : typed_entity_slow(entity);
}

// declared.c

// The entity's record, perhaps not filled in yet.
Declared *declared_record(Entity *entity);
const Declared *declared_data(Entity *data);
const Declared *declared_synonym(Entity *synonym);
const Declared *declared_class(Entity *class_entity);
const Declared *declared_constructor(Entity *constructor);
// A method's type under its class's quantifier, in terms of the class's parameters.
Type *method_type(Entity *method);
// The predicates that `predicate` directly implies, in the order of its dictionary.
TypeVec predicate_superclasses(Type *predicate);
bool dependency_side_has(uint64_t side, int position);
// Like type_match, for the arguments of two predicates on one side of a dependency.
bool dependency_side_matches(uint64_t side, TypeVec patterns, TypeVec targets, Substitution known);
// Reports what is wrong with a declaration of a type, a class or a primitive.
void check_declaration(Decl *decl);

// convert.c. Kinds must have been checked already, unless a function says that it checks them.

// Makes a bound variable for each binder, and appends it to `vars`.
void convert_binders(TypeBinderVec binders, TypeVec *vars);
// A type that may hold quantifiers.
Type *convert_type(AstType *ast);
Type *convert_monotype(AstType *ast);
TypeVec convert_context(AstTypeVec context);
// Checks kinds, and quantifies over the implicit variables.
Type *convert_signature(AstType *ast);
// A pattern signature or type argument. Its new variables and wildcards become unknowns.
Type *convert_open_type(AstType *ast, int level);

// kinds.c

Kind *declaration_kind(Entity *entity);
// Checks the type of a value. Only a function's result may be an unboxed tuple.
void kind_check_signature(AstType *ast);
void kind_check_lifted(AstType *ast);
void kind_check_instance(const InstanceDecl *instance);
// `variable` is the type variable that the argument is given for.
void kind_check_argument(AstType *ast, Entity *variable);
// Checks a class in a deriving clause. Returns how many parameters the instance must leave off.
int kind_check_deriving(AstType *class_type, Entity *data);

#endif

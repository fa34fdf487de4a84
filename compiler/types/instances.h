// The instances of classes and the equations of families.
#ifndef KERR_COMPILER_TYPES_INSTANCES_H
#define KERR_COMPILER_TYPES_INSTANCES_H

#include "compiler/types/elaborate.h"

// What the checker keeps of each module.
typedef struct {
    int order; // Its place in the program.
    InstanceVec instances;
    EquationVec equations;
    bool has_default_declaration;
    TypeVec default_types;
} ModuleRecord;

ModuleRecord *module_record(const Module *module);
// Whether `home` comes no later in the program than `user`.
bool is_loaded_by(const Module *home, const Module *user);

// An instance as the solver sees it: forall vars. context => head.
typedef struct InstanceRule {
    const InstanceDecl *decl; // NULL if it comes from a deriving clause.
    const Deriving *clause;
    bool is_derived;
    bool may_overlap;
    bool is_incoherent;
    bool is_checked;
    int serial; // Its place among those of its class.

    // instance_rule fills these.
    Progress progress;
    TypeVec vars;
    MeaningVec scope;
    Type *head;
    Entity *data;            // The data type or data instance, if it is derived.
    DeriveStrategy strategy; // Never DERIVE_DEFAULT, if it is derived.
    Type *representation;    // The type whose instance newtype deriving or `via` borrows.

    // instance_context fills it.
    TypeVec context;
    Progress context_progress;
    struct Dependants *dependants; // While a derived context is being inferred.
} InstanceRule;

// forall vars. left = right, for a type family. For a data instance, `right` is NULL.
struct Equation {
    Entity *family;
    Module *module;
    Pos pos;
    const FamilyEquation *written; // NULL if it is a default, or is derived, or is for data.
    Entity *data;                  // The data instance, or NULL.
    Instance *instance;            // The instance of a class that holds it, or NULL.
    int serial;                    // Its place among those of its family.

    // family_equation fills these.
    Progress progress;
    TypeVec vars;
    Type *left; // Stays NULL if an instance leaves an associated type undefined.
    Type *right;
};

// lookup.c

void register_instances(Module *module, Decl *decl);
// The rule, with its head. Its context may be missing: use instance_context.
InstanceRule *instance_rule(Instance *instance);
TypeVec instance_context(Instance *instance);
// The instances whose heads may unify with the predicate.
InstanceVec candidate_instances(const Module *module, Type *predicate);
// The one instance that fits, now and whatever the unknowns turn out to be; or NULL.
Instance *find_instance(const Module *module, Type *predicate, Substitution *substitution);
// Rejects an instance that clashes with an earlier one.
void check_instance_is_new(Instance *instance);

// families.c

// Registers the equations and data instances of a top-level declaration.
void register_equations(Module *module, Decl *decl);
void register_associated(Instance *instance);
// The equation, with its sides.
const Equation *family_equation(Equation *equation);
// Those of an open family that may fit these arguments, or all those of a closed one, in order.
EntryVec family_equations(Entity *family, TypeVec args);
// Goes over a closed family's equation for what it says of the family's kind.
void infer_from_equation(Checker *checker, const FamilyEquation *equation);
// Fills the header of a data instance.
void declare_data_instance(Entity *data);
// The default equation of an associated type, or NULL.
const Equation *default_equation(Entity *family);
bool is_injective_at(Entity *family, int position);

// reduce.c

// Whether two equations agree wherever both apply.
bool equations_are_compatible(const Equation *a, const Equation *b);

// family_validity.c

void check_equation(Equation *equation);
void check_default_equation(Entity *family);

// literals.c

void find_literal_families(void);
// What a family on literals, such as (+), gives for these arguments; or NULL.
Type *reduce_literal_family(Type *family);
// If `family ~ result` decides an argument, returns that argument and sets its value.
Type *invert_literal_family(Type *family, Type *result, Type **value);
// The text of a TypeError in the type, or NULL if it holds none.
const char *custom_error(Type *type);

// deriving.c

// Makes the head of an instance from a deriving clause.
void derive_head(Instance *instance);
// Decides how a derived instance gets its methods, once it has its head.
void derive_strategy(Instance *instance);
// For stock deriving: the constraints on the fields of the type in `head`.
TypeVec derive_field_constraints(Checker *checker, const Instance *instance, Type *head);
// For stock deriving: what an associated type is, or NULL.
Type *derive_stock_equation(Checker *checker, const Instance *instance, Entity *family, Type *kind);

// Whether it is an instance of NFData for a type with no Generic instance. Its default method
// then evaluates only the outermost constructor.
bool has_shallow_default(const Instance *instance);

// derived_context.c

// Infers the context of an instance from a deriving clause, with those of all that it needs.
void infer_derived_context(Instance *instance);

#endif

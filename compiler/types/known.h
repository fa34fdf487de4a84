// The types, classes and values that the checker has rules for. Each is known by its identity,
// as what a module of Kerr's library defines. One whose module the program lacks is NULL.
#ifndef KERR_COMPILER_TYPES_KNOWN_H
#define KERR_COMPILER_TYPES_KNOWN_H

#include "compiler/types/type.h"

typedef struct {
    Type *lifted; // Type, which is TYPE 'LiftedRep
    Type *constraint;
    Type *of_representation; // TYPE
    Type *runtime_rep;
    Type *lifted_rep;
    Type *nat;
    Type *symbol;
    Entity *tuple_rep;

    Entity *heterogeneous_equality;
    Entity *coercible;
    Entity *implicit;
    Entity *typeable;
    Entity *known_nat;
    Entity *known_symbol;
    Entity *call_stack;
    Entity *type_error;
    Entity *constraint_tuples[MAX_TUPLE_SIZE + 1];

    Entity *apply_operator; // ($)
    Entity *implicit_parameter;

    const Program *program;
    // Whether any of the user's modules can declare a type whose parameter is nominal.
    bool has_nominal_types;
} Known;

// Set by known_find, and constant until the next program.
extern Known known;

void known_find(const Program *program);
Entity *known_type(const char *module, const char *name);
Entity *known_value(const char *module, const char *name);

// The class whose superclasses are its arguments, written as a tuple.
Entity *constraint_tuple(int size);
bool is_constraint_tuple(const Entity *entity);
bool is_equality_class(const Entity *entity);
// Whether only the solver makes its instances.
bool is_builtin_class(const Entity *entity);
// Gives a type that has no declaration its kind.
Type *undeclared_kind(const Entity *entity);

#endif

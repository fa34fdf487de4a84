// Turns written types into Types, checking their kinds on the way.
#ifndef KERR_COMPILER_TYPES_ELABORATE_H
#define KERR_COMPILER_TYPES_ELABORATE_H

#include "compiler/types/solver.h"

// elaborate.c

// Makes a variable for each binder, which stands for it from now on, and appends it to `vars`.
void elaborate_binders(Checker *checker, TypeBinderVec binders, TypeTag tag, TypeVec *vars);
// What the binders stand for now.
void record_meanings(TypeBinderVec binders, MeaningVec *meanings);
// A type of the given kind. It may hold quantifiers.
Type *elaborate(Checker *checker, AstType *ast, Type *kind);
Type *elaborate_monotype(Checker *checker, AstType *ast, Type *kind);
// A type that has values, lifted or not.
Type *elaborate_inhabited(Checker *checker, AstType *ast);
// With its tuples flattened.
TypeVec elaborate_context(Checker *checker, AstTypeVec context);
// The class applied to one type, at whatever kinds that needs.
Type *apply_class(Checker *checker, Pos pos, Entity *class_entity, Type *argument);
bool type_has_quantifier(Type *type);

// signatures.c

// A checker for one declaration, in a scope whose unknowns close_unknowns will settle.
Checker declaration_checker(Module *module);
// Solves the kinds of a declaration. If that fails, it reports why and abandons.
void solve_kinds(Checker *checker);
// Settles the unknowns of the current scope in these types. Each becomes a bound variable, which
// is appended to `made`, or else its default.
void close_unknowns(const Checker *checker, TypeVec types, TypeVec *made);
// Closes the unknowns of a quantified type, and quantifies over the variables that this makes.
Type *quantify(const Checker *checker, TypeVec vars, TypeVec context, Type *body);
// Whether this is a program's module with no promotion, families or GADTs.
bool has_plain_types(const Checker *checker);
// Without PolyKinds, those of `implied` that are in the kinds of `all` take no type argument.
void skip_kind_variables(const Checker *checker, TypeVec implied, TypeVec all);
// A signature, quantified over its implicit variables. `kind` is NULL for the type of a value.
Type *elaborate_signature(Checker *checker, AstType *ast, Type *kind);
// The same for one that is in no scope but that of `meanings`.
Type *closed_signature(Module *module, MeaningVec meanings, AstType *ast, Type *kind);
// A pattern signature or type argument. Its new variables and wildcards become unknowns.
Type *elaborate_open(Checker *checker, AstType *ast, Type *kind);

// Whether the context of a partial signature ends in a wildcard.
bool allows_more_constraints(const AstType *ast);
// Puts the variables and context of a partial signature in the current scope, and returns its body.
Type *open_partial_signature(Checker *checker, AstType *ast, DictionaryVec *dictionaries);

// validity.c. Each reports what is wrong, and may abandon.

// Rejects a type with a variable that no use could ever decide.
void check_unambiguous(Checker *checker, Pos pos, const char *what, Type *type);
void check_instance_head(Instance *instance);
void check_declaration(Module *module, Decl *decl);

// dependencies.c

// The declarations that an entity's declaration mentions, perhaps more than once.
EntityVec kind_dependencies(const Entity *entity, bool header_only);

// constructors.c

// Goes over the constructors for what they say of their type's kind.
void infer_from_constructors(Checker *checker, const DataDecl *data);

#endif

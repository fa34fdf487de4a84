// What matching a constructor reveals about types, and so which constructors cannot occur.
#ifndef KERR_COMPILER_WARN_REFINEMENT_H
#define KERR_COMPILER_WARN_REFINEMENT_H

#include "compiler/types/type.h"

// The equalities known at some point. It is never changed, and NULL has none.
typedef const Unifier *Refinement;

// Supposes that a value of `type` is made by the constructor. Returns false if none can be.
// Otherwise it updates `known`, and gives the types of the fields.
bool refine_by_constructor(Refinement *known, Entity *constructor, Type *type, TypeVec *fields);

// What is known once the pattern has matched.
Refinement refine_by_pattern(Refinement known, const Pat *pat);

// The type, with what is known put in and its families reduced.
Type *refined_type(Refinement known, Type *type);

// Whether matching the constructor can reveal anything.
bool constructor_refines(Entity *constructor);

#endif

/* Writes the methods of derived instances, as syntax whose names are resolved.
 * The type checker infers the context and checks them like any other instance. */
#ifndef KERR_COMPILER_DERIVE_DERIVE_H
#define KERR_COMPILER_DERIVE_DERIVE_H

#include "compiler/names/entity.h"

/* Eq, Ord, Enum, Bounded, Ix, Show, Read, Data, Generic, or one of the next four. */
bool derive_is_stock(const Entity *class_entity);

/* Functor, Foldable, Traversable or Generic1: the instance omits the last parameter. */
bool derive_is_functorial(const Entity *class_entity);

/* Whether a newtype gets a stock instance even under GeneralizedNewtypeDeriving. */
bool derive_prefers_stock(const Entity *class_entity);

/* The class itself, or Functor for Generic1. */
Entity *derive_required_class(Entity *class_entity);

/* The types below are in terms of the declaration's variables or, in GADT syntax, of each
 * constructor's own. They may share nodes with the declaration. */

/* The types that must be instances of derive_required_class: the fields' types, or for the
 * functorial classes each `f` that is applied to a type holding the last parameter. Reports an
 * error at `pos` if the class cannot be derived for this type. */
AstTypeVec derive_requirements(Entity *class_entity, Entity *data_type, Pos pos);

/* The instance's body; see Note [After name resolution]. It holds no types. It may
 * be asked for late or never, but only after derive_requirements has passed. */
Block *derive_methods(Entity *class_entity, Entity *data_type, Pos pos);

/* The right-hand side for Rep or Rep1. */
AstType *derive_associated_type(Entity *class_entity, Entity *family, Entity *data_type, Pos pos);

/* The body `rnf = rwhnf`, for NFData. */
Block *derive_shallow_rnf(Entity *class_entity, Pos pos);

#endif

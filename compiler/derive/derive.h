/* Writes the methods of derived instances, as syntax whose names are resolved.
 * The type checker infers the context and checks them like any other instance. */
#ifndef KERR_COMPILER_DERIVE_DERIVE_H
#define KERR_COMPILER_DERIVE_DERIVE_H

#include "compiler/names/entity.h"

/* Eq, Ord, Enum, Bounded, Ix, Show, Read, Functor, Foldable or Traversable. */
bool derive_is_stock(const Entity *class_entity);

/* Functor, Foldable or Traversable: the instance omits the last parameter. */
bool derive_is_functorial(const Entity *class_entity);

/* The types that must themselves be instances of the class, in terms of the
 * declaration's parameters: the fields' types, or for the functorial classes
 * each `f` that is applied to a type holding the last parameter. They may be
 * shared with the declaration. Reports an error at `pos` if the class cannot be
 * derived for this type. */
AstTypeVec derive_requirements(Entity *class_entity, Entity *data_type, Pos pos);

/* The instance's body; see Note [After name resolution]. It holds no types. It may
 * be asked for late or never, but only after derive_requirements has passed. */
Block *derive_methods(Entity *class_entity, Entity *data_type, Pos pos);

#endif

/* Which constructors Haskell 98 could have declared. */
#ifndef KERR_COMPILER_DERIVE_PLAIN_H
#define KERR_COMPILER_DERIVE_PLAIN_H

#include "compiler/names/entity.h"

/* It has no context, hides no type, and makes its type at any arguments. */
bool is_plain_constructor(const Entity *constructor);

/* The type inside any kind annotations. */
const AstType *without_kind(const AstType *type);

#endif

/* Builds types, and among them the metadata of a generic representation. */
#ifndef KERR_COMPILER_DERIVE_METADATA_H
#define KERR_COMPILER_DERIVE_METADATA_H

#include "compiler/derive/build.h"

/* Applies a type of the class's module, or else a builtin one, to the arguments up to a NULL. */
AstType *build_type(const Deriver *d, const char *name, ...) __attribute__((sentinel));

/* Types of kind Meta. */
AstType *type_metadata(const Deriver *d);
AstType *constructor_metadata(const Deriver *d, const Entity *constructor);
AstType *field_metadata(const Deriver *d, const ConField *field);

#endif

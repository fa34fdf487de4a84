/* One generator for each derivable class. Each adds its methods to the body.
 * lib/Kerr/Derive.hs has the helpers that their code calls. */
#ifndef KERR_COMPILER_DERIVE_CLASSES_H
#define KERR_COMPILER_DERIVE_CLASSES_H

#include "compiler/derive/build.h"

/* compare.c */
void derive_eq(const Deriver *d);
void derive_ord(const Deriver *d);

/* enumerate.c */
void derive_enum(const Deriver *d);
void derive_bounded(const Deriver *d);
void derive_ix(const Deriver *d);

/* text.c */
void derive_show(const Deriver *d);
void derive_read(const Deriver *d);

/* functor.c */
void derive_functor(const Deriver *d);
void derive_foldable(const Deriver *d);
void derive_traversable(const Deriver *d);

/* lift.c */
void derive_lift(const Deriver *d);

/* data.c */
void derive_data(const Deriver *d);

/* generic.c */
void derive_generic(const Deriver *d);
void derive_generic1(const Deriver *d);
AstType *derive_generic_type(const Deriver *d);

#endif

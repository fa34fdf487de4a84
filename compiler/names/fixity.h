/* Turns chains of operators into trees, once the operators' names are resolved. */
#ifndef KERR_COMPILER_NAMES_FIXITY_H
#define KERR_COMPILER_NAMES_FIXITY_H

#include "compiler/names/entity.h"

/* Each rewrites the chain in place. */
void fixity_resolve_expr(Expr *chain);
void fixity_resolve_pat(Pat *chain);
void fixity_resolve_type(AstType *chain);

/* For a section whose operand is a chain: resolves it, and checks that the section's
 * operator would have been the outermost one. */
void fixity_resolve_section(Expr *section);

#endif

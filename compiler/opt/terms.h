// Small questions about expressions, and small builders, that several passes share.
#ifndef KERR_COMPILER_OPT_TERMS_H
#define KERR_COMPILER_OPT_TERMS_H

#include "compiler/core/core.h"

// Note [Effects]
// Effects are ordered by the nesting of cases, not by passing state tokens: no pass reorders,
// merges or drops a case on a call or on an effectful primitive. So a token carries nothing, and
// every one is rewritten to the void literal.

// Stands between the two halves of a pseq. Strictness analysis does not look past it.
extern const CorePrim barrier_prim;

// Tests whether an evaluated value is a scalar of modest size.
extern const CorePrim is_scalar_prim;

bool prim_is(const CorePrim *prim, const char *name);
bool has_void_arg(const Core *call);

// A primitive call that may be left out if its result is unused.
bool is_droppable(const Core *expr);
// A primitive call that is cheap and cannot fail, so it may run though its result is unused.
bool is_speculable(const Core *expr);

bool is_value(const Core *expr);
bool is_var(const Core *expr, const CoreVar *var);
// foldrList or appendWith. See Note [Fusion] in the library.
bool is_list_fold(const CoreVar *var);
bool same_atom(const Core *a, const Core *b);

// The alternative of a case that a known value selects, or -1.
int find_alt(const Core *match, const Core *value);

// The only constructor of its type.
bool is_product(const CoreCon *con);
// A product of one unlifted field, as for Int: cheap to take apart and to build again.
bool is_box(const CoreCon *con);
bool holds_only_numbers(const CoreCon *con);

// For an application of a variable, or a variable alone: that variable. Otherwise NULL.
CoreVar *callee_of(const Core *expr);
int arg_count(const Core *expr);

CoreVar *new_temporary(Rep rep, const Site *site);
CoreVarVec new_field_vars(const CoreCon *con, const Site *site);
// New parameters with the names, representations and one-shot marks of these.
CoreVarVec new_params_like(CoreVar *const *params, int count);
CoreVec slice_args(CoreVec args, int start, int end);

Core *eval_then(const Site *site, Core *scrutinee, Core *body);
Core *match_con(const Site *site, Core *scrutinee, CoreCon *con, CoreVarVec fields, Core *body);

// Adds parameters to a lambda, or makes one, and applies the old body to them.
Core *eta_expand(Core *expr, CoreVarVec extra);

#endif

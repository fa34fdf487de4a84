// Tells the desugarer where a value is used at a type that only a match has revealed.
// See Note [Refined values].
#include "compiler/types/solver.h"

// An index such as a length says nothing of how a value is stored.
static bool is_rewritten_value_type(Type *part, void *assumptions) {
    Type *kind = part->tag == TYPE_UNKNOWN && !part->kind ? known.lifted : type_kind(part);
    for (Type *parameter; type_split_function(kind, &parameter, &kind);) {
    }
    return (kind_representation(kind) || !type_head(kind)) &&
           !type_equal(normalise(assumptions, part), normalise(NULL, part));
}

bool is_refined_use(const Expr *use) {
    const Entity *variable = use->name.entity;
    if (variable->module || !use->typed->scope) {
        return false;
    }
    const Assumptions *assumptions = assumptions_in(use->typed->scope);
    if (assumptions->touchable_level == 0 || type_is_unlifted(use->typed->type) ||
        (variable->binding && variable->typed->level >= assumptions->touchable_level)) {
        return false;
    }
    effort_begin(use->pos);
    return type_any(variable->typed->type, is_rewritten_value_type, (void *)assumptions);
}

bool is_refined_pattern(const Pat *pat) {
    if (!pat->typed->scope || assumptions_in(pat->typed->scope)->touchable_level == 0) {
        return false;
    }
    effort_begin(pat->pos);
    return !type_head(normalise(NULL, pat->typed->type)) && !type_is_unlifted(pat->typed->type);
}

bool pattern_refines(const Pat *pat) {
    Implication *inner = pat->typed->inner_scope;
    return inner && (assumptions_in(inner)->touchable_level == inner->level ||
                     assumptions_in(inner)->has_irreducible);
}

bool is_refined_function(const Expr *expr) {
    const TypedExpr *typed = expr->typed;
    if (!typed->expected || type_head(typed->expected) ||
        assumptions_in(typed->scope)->touchable_level == 0) {
        return false;
    }
    effort_begin(expr->pos);
    Type *revealed = normalise(assumptions_in(typed->scope), typed->expected);
    return !type_head(normalise(NULL, typed->expected)) &&
           (type_head(revealed) == wired_function_type() || type_unwrap_newtype(revealed));
}

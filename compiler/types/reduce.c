// Rewrites types to normal form, by given equalities and by the equations of families.
#include "compiler/types/instances.h"

typedef struct {
    const Assumptions *assumptions;
    int depth; // Of the reductions in progress.
} Normaliser;

static Type *rewrite(Type *type, void *context);

bool equations_are_compatible(const Equation *a, const Equation *b) {
    Unifier unifier = {0};
    return !unifier_unify_all(&unifier, a->left->args, b->left->args) ||
           type_equal(unifier_apply(&unifier, a->right), unifier_apply(&unifier, b->right));
}

// An equation of a closed family must wait while an earlier one may yet apply and disagree.
static bool is_blocked(EntryVec equations, int chosen, TypeVec args) {
    for (int i = 0; i < chosen; i++) {
        const Equation *earlier = equations.items[i];
        if (unifier_unify_all(&(Unifier){.frees_rigid = true}, earlier->left->args, args) &&
            !equations_are_compatible(earlier, equations.items[chosen])) {
            return true;
        }
    }
    return false;
}

// The result of the equation that applies to the arguments as they stand, or NULL.
static Type *apply_equation(Type *type) {
    if (type->con->kind != ENTITY_FAMILY || declared_record(type->con)->is_in_group) {
        return NULL;
    }
    Type *computed = reduce_literal_family(type);
    if (computed) {
        return computed;
    }
    bool is_closed = type->con->decl->family->is_closed;
    EntryVec equations = family_equations(type->con, type->args);
    VEC_EACH (i, equations) {
        const Equation *equation = family_equation(equations.items[i]);
        if (!equation->left && is_closed) {
            return NULL; // It is being elaborated, and has led back here.
        }
        Substitution found = substitution_new(equation->vars);
        if (equation->left && types_match(equation->left->args, type->args, found) &&
            !(is_closed && is_blocked(equations, i, type->args))) {
            return type_substitute(equation->right, found);
        }
    }
    return NULL;
}

static Type *given_rewrite(const Normaliser *normaliser, Type *type) {
    for (int i = 0; normaliser->assumptions && i < normaliser->assumptions->rewrites.count; i++) {
        Rewrite given = normaliser->assumptions->rewrites.items[i];
        if (given.from == type || (type->tag == TYPE_FAMILY && type_equal(given.from, type))) {
            return given.to;
        }
    }
    return NULL;
}

// The arguments are reduced only if no equation fits them as they are.
static Type *reduce(Normaliser *normaliser, Type *type) {
    Type *result = apply_equation(type);
    if (!result) {
        Type *original = type;
        type = type_map(type, rewrite, normaliser);
        result = given_rewrite(normaliser, type);
        result = result || type == original ? result : apply_equation(type);
    }
    if (!result) {
        return type;
    }
    if (++normaliser->depth > MAX_REDUCTION_DEPTH) {
        diag_error(effort_position(),
                   "the type family `%s` is still reducing after %d nested steps", type->con->name,
                   MAX_REDUCTION_DEPTH);
    }
    result = rewrite(result, normaliser);
    normaliser->depth--;
    return result;
}

static Type *rewrite(Type *type, void *context) {
    type = type_resolve(type);
    if (type->is_ground) {
        return type;
    }
    if (type->tag == TYPE_FAMILY) {
        return reduce(context, type);
    }
    Type *given = type_is_variable(type) ? given_rewrite(context, type) : NULL;
    return given ? rewrite(given, context) : type_map(type, rewrite, context);
}

Type *normalise(const Assumptions *assumptions, Type *type) {
    return rewrite(type, &(Normaliser){assumptions, 0});
}

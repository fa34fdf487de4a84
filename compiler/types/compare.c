// Comparing types without solving any unknown: equality, matching and apartness.
#include "compiler/types/known.h"

typedef bool Comparison(Type *a, Type *b, void *context);

// Whether two resolved types have the same shape, and their parts pass the comparison.
static bool compare_parts(Type *a, Type *b, Comparison *compare, void *context);

static bool compare_all(TypeVec a, TypeVec b, Comparison *compare, void *context) {
    if (a.count != b.count) {
        return false;
    }
    VEC_EACH (i, a) {
        if (!compare(a.items[i], b.items[i], context)) {
            return false;
        }
    }
    return true;
}

static bool compare_schemes(const Scheme *a, const Scheme *b, Comparison *compare, void *context) {
    if (a->vars.count != b->vars.count || a->is_visible != b->is_visible) {
        return false;
    }
    Substitution renaming = {b->vars, a->vars.items};
    return compare_all(a->context, types_substitute(b->context, renaming), compare, context) &&
           compare(a->body, type_substitute(b->body, renaming), context);
}

static bool compare_parts(Type *a, Type *b, Comparison *compare, void *context) {
    effort_step();
    if (a->tag != b->tag) {
        return false;
    }
    switch (a->tag) {
    case TYPE_CON:
    case TYPE_FAMILY:
        return a->con == b->con && compare_all(a->args, b->args, compare, context);
    case TYPE_APP:
        return compare(a->left, b->left, context) && compare(a->right, b->right, context);
    case TYPE_LITERAL:
        return a->text == b->text && a->is_string == b->is_string;
    case TYPE_FORALL:
        return compare_schemes(a->scheme, b->scheme, compare, context);
    default:
        return a == b;
    }
}

static bool equal(Type *a, Type *b, void *unused) {
    a = type_resolve(a);
    b = type_resolve(b);
    return a == b || compare_parts(a, b, equal, unused);
}

bool type_equal(Type *a, Type *b) {
    return equal(a, b, NULL);
}

bool types_include(TypeVec types, Type *type) {
    VEC_EACH (i, types) {
        if (type_equal(types.items[i], type)) {
            return true;
        }
    }
    return false;
}

// Matching

static bool match(Type *pattern, Type *target, void *context);

static bool match_kind(Type *kind, Type *target, Substitution *substitution) {
    if (type_resolve(kind) == known.lifted) {
        type_assume_lifted(target);
    }
    // What the target is an argument of has fixed this kind, though a given may have renamed it.
    int index = types_find(substitution->vars, type_resolve(kind));
    if (index >= 0 && substitution->values[index]) {
        return true;
    }
    Type *found = type_kind(target);
    // A family would have to be reduced first, and the types that it takes have matched already.
    return match(kind, found, substitution) || type_mentions_tag(kind, TYPE_FAMILY) ||
           type_mentions_tag(found, TYPE_FAMILY);
}

static bool match(Type *pattern, Type *target, void *context) {
    Substitution *substitution = context;
    pattern = type_resolve(pattern);
    target = type_resolve(target);
    if (pattern->is_ground) {
        return type_equal(pattern, target);
    }
    int index = pattern->tag == TYPE_BOUND ? types_find(substitution->vars, pattern) : -1;
    if (index < 0) {
        return compare_parts(pattern, target, match, context);
    }
    if (substitution->values[index]) {
        return type_equal(substitution->values[index], target);
    }
    substitution->values[index] = target;
    return target->tag != TYPE_FORALL && match_kind(pattern->kind, target, substitution);
}

bool type_match(Type *pattern, Type *target, Substitution substitution) {
    return match(pattern, target, &substitution);
}

bool types_match(TypeVec patterns, TypeVec targets, Substitution substitution) {
    return compare_all(patterns, targets, match, &substitution);
}

// Apartness

static bool may_be_anything(const Type *type) {
    return type->tag == TYPE_UNKNOWN || type->tag == TYPE_BOUND || type->tag == TYPE_FAMILY;
}

static bool may_unify(Type *a, Type *b, void *unused) {
    a = type_resolve(a);
    b = type_resolve(b);
    return a == b || may_be_anything(a) || may_be_anything(b) ||
           compare_parts(a, b, may_unify, unused);
}

bool type_may_unify(Type *a, Type *b) {
    return may_unify(a, b, NULL);
}

static Type *apply_solutions(Type *type, void *context) {
    Unifier *unifier = context;
    type = type_resolve(type);
    if (type->is_ground) {
        return type;
    }
    Type *solution = type_is_variable(type) ? map_get(&unifier->solutions, type) : NULL;
    return solution ? apply_solutions(solution, unifier) : type_map(type, apply_solutions, unifier);
}

Type *unifier_apply(Unifier *unifier, Type *type) {
    return apply_solutions(type, unifier);
}

static Type *follow(const Unifier *unifier, Type *type) {
    type = type_resolve(type);
    Type *solution = type_is_variable(type) ? map_get(&unifier->solutions, type) : NULL;
    return solution ? follow(unifier, solution) : type;
}

static bool is_free(const Unifier *unifier, const Type *type) {
    return type_is_variable(type) && (type->tag != TYPE_RIGID || unifier->frees_rigid);
}

static bool unify_aside(Type *a, Type *b, void *context) {
    Unifier *unifier = context;
    a = follow(unifier, a);
    b = follow(unifier, b);
    if (a == b) {
        return true;
    }
    if (!is_free(unifier, a) && !is_free(unifier, b)) {
        return a->tag == TYPE_FAMILY || b->tag == TYPE_FAMILY ||
               compare_parts(a, b, unify_aside, unifier);
    }
    Type *variable = is_free(unifier, a) ? a : b;
    Type *value = variable == a ? b : a;
    if (type_mentions(unifier_apply(unifier, value), variable)) {
        return true;
    }
    map_put(&unifier->solutions, variable, value);
    return !variable->kind || unify_aside(variable->kind, type_kind(value), unifier);
}

bool unifier_unify(Unifier *unifier, Type *a, Type *b) {
    return unify_aside(a, b, unifier);
}

bool unifier_unify_all(Unifier *unifier, TypeVec a, TypeVec b) {
    return compare_all(a, b, unify_aside, unifier);
}

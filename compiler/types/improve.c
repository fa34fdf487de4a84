// Improvement: equalities that a stuck constraint implies, through functional dependencies,
// superclasses and injective families. They solve unknowns, but prove nothing themselves.
#include "compiler/types/instances.h"

// The constraint being improved, with those that were stuck before it.
typedef struct {
    Checker *checker;
    Pos pos;
    WantedVec stuck;
} Improvement;

static bool imply(const Improvement *improvement, Type *expected, Type *found) {
    Mismatch mismatch = {.pos = improvement->pos, .expected = expected, .found = found};
    return improve_equal(improvement->checker, mismatch);
}

static void freshen_rest(const Checker *checker, Substitution found) {
    VEC_EACH (i, found.vars) {
        if (!found.values[i]) {
            substitution_rename(found, i, TYPE_UNKNOWN, checker->scope->level);
        }
    }
}

// Functional dependencies

bool dependency_side_has(uint64_t side, int position) {
    return (side >> position) & 1;
}

bool dependency_side_matches(uint64_t side, TypeVec patterns, TypeVec targets, Substitution found) {
    VEC_EACH (i, patterns) {
        if (dependency_side_has(side, i) &&
            !type_match(patterns.items[i], targets.items[i], found)) {
            return false;
        }
    }
    return true;
}

// Where `other`, whose variables are `vars`, agrees with the predicate on the left of a dependency,
// makes them agree on its right.
static bool improve_from(const Improvement *improvement, Type *predicate, Type *other,
                         TypeVec vars) {
    const Declared *declared = declared_class(type_head(other));
    TypeVec ours = type_arguments(predicate);
    TypeVec theirs = type_arguments(other);
    VEC_EACH (i, declared->dependencies) {
        Dependency dependency = declared->dependencies.items[i];
        Substitution found = substitution_new(vars);
        if (!dependency_side_matches(dependency.from, theirs, ours, found) ||
            dependency_side_matches(dependency.from | dependency.to, theirs, ours,
                                    substitution_new(vars))) {
            continue;
        }
        freshen_rest(improvement->checker, found);
        VEC_EACH (j, ours) {
            if (dependency_side_has(dependency.to, j) &&
                !imply(improvement, type_substitute(theirs.items[j], found), ours.items[j])) {
                return false;
            }
        }
    }
    return true;
}

static bool improve_by_dependencies(const Improvement *improvement, Type *predicate) {
    Entity *class_entity = type_head(predicate);
    const Assumptions *assumptions = assumptions_in(improvement->checker->scope);
    bool holds = true;
    // An implicit parameter may be bound again at another type.
    for (const Given *given = assumptions->givens; given && holds; given = given->next) {
        if (given->class_entity == class_entity && class_entity != known.implicit) {
            Type *other = normalise(assumptions, given->predicate);
            holds = improve_from(improvement, predicate, other, (TypeVec){0});
        }
    }
    EntryVec instances = declared_record(class_entity)->index.all;
    for (int i = 0; i < instances.count && holds; i++) {
        Instance *instance = instances.items[i];
        if (is_loaded_by(instance->module, improvement->checker->module)) {
            const InstanceRule *rule = instance_rule(instance);
            holds = improve_from(improvement, predicate, rule->head, rule->vars);
        }
    }
    for (int i = 0; i < improvement->stuck.count && holds; i++) {
        const Wanted *other = improvement->stuck.items[i];
        if (other->predicate && type_head(other->predicate) == class_entity &&
            assumptions_in(other->scope)->touchable_level == assumptions->touchable_level) {
            holds = improve_from(improvement, predicate, other->predicate, (TypeVec){0});
            if (type_equal(other->predicate, predicate)) {
                break; // That one has met all the others.
            }
        }
    }
    return holds;
}

static bool improve_predicate(const Improvement *improvement, Type *predicate, int depth) {
    Entity *class_entity = type_scheme(predicate) ? NULL : type_head(predicate);
    if (!class_entity || class_entity->kind != ENTITY_CLASS || depth > MAX_SUPERCLASS_DEPTH) {
        return true;
    }
    if (is_equality_class(class_entity)) {
        TypeVec sides = type_arguments(predicate);
        return imply(improvement, sides.items[0], sides.items[1]);
    }
    const Declared *declared = declared_class(class_entity);
    TypeVec superclasses = declared->may_improve ? predicate_superclasses(predicate) : (TypeVec){0};
    VEC_EACH (i, superclasses) {
        if (!improve_predicate(improvement, superclasses.items[i], depth + 1)) {
            return false;
        }
    }
    return declared->dependencies.count == 0 || improve_by_dependencies(improvement, predicate);
}

// Families

static bool is_injective(Entity *family) {
    return family->kind == ENTITY_FAMILY && family->decl->family->injective.count > 0;
}

static bool imply_injective_arguments(const Improvement *improvement, Type *family, TypeVec args) {
    VEC_EACH (i, args) {
        if (is_injective_at(family->con, i) &&
            !imply(improvement, args.items[i], family->args.items[i])) {
            return false;
        }
    }
    return true;
}

// Matches the right side of an equation, where a family may stand for anything.
static bool match_result(Type *pattern, Type *target, Substitution found) {
    pattern = type_resolve(pattern);
    target = type_resolve(target);
    if (pattern->tag == TYPE_APP && target->tag == TYPE_APP) {
        return match_result(pattern->left, target->left, found) &&
               match_result(pattern->right, target->right, found);
    }
    return pattern->tag == TYPE_FAMILY || type_match(pattern, target, found);
}

static bool improve_by_equations(const Improvement *improvement, Type *family, Type *result) {
    EntryVec equations = family_equations(family->con, (TypeVec){0});
    VEC_EACH (i, equations) {
        const Equation *equation = family_equation(equations.items[i]);
        Substitution found = substitution_new(equation->vars);
        if (!equation->left || !match_result(equation->right, result, found)) {
            continue;
        }
        freshen_rest(improvement->checker, found);
        TypeVec args = types_substitute(equation->left->args, found);
        // Fresh unknowns that teach nothing would count as progress for ever.
        if (types_match(equation->left->args, family->args, substitution_new(equation->vars))) {
            return true;
        }
        return imply_injective_arguments(improvement, family, args);
    }
    return true;
}

// Another equality on the same family: equal arguments mean equal results, and perhaps conversely.
static bool improve_by_pair(const Improvement *improvement, Rewrite ours, Rewrite theirs) {
    Type *other = type_resolve(theirs.from);
    if (other->tag != TYPE_FAMILY || other->con != ours.from->con) {
        return true;
    }
    if (type_equal(ours.from, other)) {
        return imply(improvement, theirs.to, ours.to);
    }
    return !is_injective(other->con) || !type_equal(ours.to, theirs.to) ||
           imply_injective_arguments(improvement, ours.from, other->args);
}

static bool improve_family(const Improvement *improvement, Type *family, Type *result) {
    Type *value = NULL;
    Type *argument = invert_literal_family(family, result, &value);
    if (argument) {
        return imply(improvement, value, argument);
    }
    Rewrite ours = {family, result};
    const Assumptions *assumptions = assumptions_in(improvement->checker->scope);
    bool holds = true;
    for (int i = 0; i < improvement->stuck.count && holds; i++) {
        const Wanted *other = improvement->stuck.items[i];
        if (other->mismatch && assumptions_in(other->scope) == assumptions) {
            holds = improve_by_pair(improvement, ours,
                                    (Rewrite){other->clash.expected, other->clash.found}) &&
                    improve_by_pair(improvement, ours,
                                    (Rewrite){other->clash.found, other->clash.expected});
        }
    }
    if (!holds || !is_injective(family->con)) {
        return holds;
    }
    if (result->tag == TYPE_FAMILY) {
        return result->con != family->con ||
               imply_injective_arguments(improvement, family, result->args);
    }
    for (int i = 0; i < assumptions->rewrites.count && holds; i++) {
        Rewrite given = assumptions->rewrites.items[i];
        holds = improve_by_pair(improvement, ours,
                                (Rewrite){given.from, normalise(assumptions, given.to)});
    }
    return holds && improve_by_equations(improvement, family, result);
}

bool improve(Checker *checker, const Wanted *wanted, WantedVec stuck) {
    Improvement improvement = {checker, wanted->origin.pos, stuck};
    if (wanted->predicate) {
        return improve_predicate(&improvement, wanted->predicate, 0);
    }
    Type *expected = type_resolve(wanted->clash.expected);
    Type *found = type_resolve(wanted->clash.found);
    if (expected->tag == TYPE_FAMILY) {
        return improve_family(&improvement, expected, found);
    }
    return found->tag != TYPE_FAMILY || improve_family(&improvement, found, expected);
}

// Turns the inferred types of a binding group into polymorphic ones. See Note [Levels].
//
// The unknowns that it quantifies become rigid variables of the group's scope, and the context
// becomes that scope's givens, so the solver itself then finds the evidence for what was wanted.
#include "compiler/types/checker.h"

static bool make_rigid(Type *part, void *context) {
    int level = *(const int *)context;
    if (part->tag != TYPE_UNKNOWN || part->level < level) {
        return false;
    }
    Type *kind = part->kind ? type_settle(part->kind) : known.lifted;
    Type *rigid = type_variable(TYPE_RIGID, NULL, kind, level);
    rigid->is_inferred = true;
    solve_unknown(part, kind == known.runtime_rep ? known.lifted_rep : rigid);
    return false;
}

static bool is_quantified(Type *part, void *level) {
    return part->tag == TYPE_RIGID && part->level == *(int *)level;
}

static bool is_inner_rigid(Type *part, void *level) {
    return part->tag == TYPE_RIGID && part->level > *(int *)level;
}

// A constraint on a known constructor that no instance could meet is a mistake in this binding.
// Quantifying over it would only move the message to each use.
static bool is_satisfiable(const Checker *checker, Type *predicate) {
    Entity *class_entity = type_head(predicate);
    TypeVec args = type_arguments(predicate);
    return !class_entity || args.count != 1 || !type_head(args.items[0]) ||
           candidate_instances(checker->module, predicate).count > 0;
}

static bool may_quantify(const Checker *checker, const Generalisation *group,
                         const Wanted *wanted) {
    int level = group->scope->level;
    if (wanted->message || assumptions_in(wanted->scope)->touchable_level > level) {
        return false;
    }
    Type *type = wanted_type(wanted);
    if (type_any(type, is_inner_rigid, &level) || custom_error(type)) {
        return false;
    }
    if (!wanted->predicate) {
        return type_resolve(wanted->clash.expected)->tag == TYPE_FAMILY ||
               type_resolve(wanted->clash.found)->tag == TYPE_FAMILY;
    }
    return is_satisfiable(checker, type) && !(group->is_top_level && is_call_stack(type));
}

// The constraints on the quantified variables. Their other unknowns are quantified too, which may
// draw in more constraints.
static TypeVec choose_context(const Checker *checker, const Generalisation *group) {
    int level = group->scope->level;
    TypeVec candidates = {0};
    for (int i = group->first; i < checker->wanted.count; i++) {
        effort_begin(checker->wanted.items[i]->origin.pos);
        if (may_quantify(checker, group, checker->wanted.items[i])) {
            VEC_PUSH(candidates, wanted_type(checker->wanted.items[i]));
        }
    }
    TypeVec chosen = {0};
    for (int before = -1; before != candidates.count;) {
        before = candidates.count;
        candidates.count = 0;
        for (int i = 0; i < before; i++) {
            Type *predicate = candidates.items[i];
            effort_begin(group->pos);
            if (type_head(predicate) != known.implicit &&
                !type_any(predicate, is_quantified, &level)) {
                candidates.items[candidates.count++] = predicate;
                continue;
            }
            type_any(predicate, make_rigid, &level);
            if (!types_include(chosen, predicate)) {
                VEC_PUSH(chosen, type_settle(predicate));
            }
        }
    }
    return minimal_context(chosen);
}

// Maps each rigid variable of the group's scope to a bound one.
static Substitution bind_rigid(const Generalisation *group) {
    TypeVec free = {0};
    TypeVec all = types_joined(group->types, group->scope->predicates);
    VEC_EACH (i, all) {
        effort_begin(group->pos);
        type_free_variables(all.items[i], &free);
    }
    TypeVec vars = {0};
    VEC_EACH (i, free) {
        if (is_quantified(free.items[i], &group->scope->level)) {
            VEC_PUSH(vars, free.items[i]);
        }
    }
    Substitution binding = substitution_new(vars);
    VEC_EACH (i, vars) {
        substitution_rename(binding, i, TYPE_BOUND, 0);
    }
    return binding;
}

void generalise(Checker *checker, Generalisation *group) {
    int level = group->scope->level;
    group->scope->is_inferring = !group->is_restricted;
    solve_wanted(checker, group->first);
    for (int i = group->first; group->is_restricted && i < checker->wanted.count; i++) {
        effort_begin(group->pos);
        if (!checker->wanted.items[i]->message) {
            lower_levels(wanted_type(checker->wanted.items[i]), level - 1);
        }
    }
    VEC_EACH (i, group->types) {
        effort_begin(group->pos);
        group->types.items[i] = normalise(NULL, group->types.items[i]);
        type_any(group->types.items[i], make_rigid, &level);
    }
    TypeVec added = group->is_restricted ? (TypeVec){0} : choose_context(checker, group);
    assume_all(group->scope, added, &group->dictionaries);
    group->scope->is_inferring = false;
    if (added.count > 0) {
        solve_wanted(checker, group->first);
    }

    Substitution binding = bind_rigid(group);
    TypeVec vars = {binding.values, binding.vars.count, binding.vars.count};
    TypeVec context = types_substitute(group->scope->predicates, binding);
    VEC_EACH (i, group->types) {
        effort_begin(group->pos);
        Type *type = group->types.items[i];
        group->types.items[i] =
            type_forall(vars, context, vars.count > 0 ? type_substitute(type, binding) : type);
    }
}

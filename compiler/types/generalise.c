// Turns the inferred types of a binding group into polymorphic ones. See Note [Levels].
#include "compiler/types/checker.h"

typedef struct {
    int level;    // That of the environment.
    TypeVec vars; // The bound variables made so far.
} Generalisation;

static bool bind_unknown(Type *variable, void *context) {
    Generalisation *generalisation = context;
    if (variable->tag == TYPE_UNKNOWN && variable->level > generalisation->level) {
        variable->solution = type_variable(TYPE_BOUND, NULL, 0);
        VEC_PUSH(generalisation->vars, variable->solution);
    }
    return false;
}

static bool is_inner_rigid(Type *variable, void *level) {
    return variable->tag == TYPE_RIGID && variable->level > *(int *)level;
}

// A constraint on a known constructor that no instance could meet is a mistake in this binding.
// Quantifying over it would only move the message to each use.
static void check_satisfiable(const Checker *checker, const Wanted *wanted) {
    TypeVec args = type_arguments(wanted->predicate);
    if (args.count == 1 && type_head(args.items[0]) &&
        candidate_instances(checker, wanted->predicate).count == 0) {
        report_unsolved(checker, wanted);
    }
}

// Moves the constraints that mention the new variables to `taken`. Their other unknowns are bound
// too, which may draw in more constraints.
static void take_constraints(Checker *checker, int first, Generalisation *generalisation,
                             WantedVec *taken) {
    for (int known = 0; known < generalisation->vars.count;) {
        known = generalisation->vars.count;
        int kept = first;
        for (int i = first; i < checker->wanted.count; i++) {
            Wanted *wanted = checker->wanted.items[i];
            effort_begin(wanted->origin.pos);
            if (type_mentions_tag(wanted->predicate, TYPE_BOUND) &&
                !type_any_variable(wanted->predicate, is_inner_rigid, &generalisation->level)) {
                check_satisfiable(checker, wanted);
                type_any_variable(wanted->predicate, bind_unknown, generalisation);
                VEC_PUSH(*taken, wanted);
            } else {
                checker->wanted.items[kept++] = wanted;
            }
        }
        checker->wanted.count = kept;
    }
}

// Makes the context that proves the constraints, and gives them their evidence.
static TypeVec abstract_constraints(WantedVec taken, DictionaryVec *dictionaries) {
    TypeVec predicates = {0};
    VEC_EACH (i, taken) {
        effort_begin(taken.items[i]->origin.pos);
        if (!types_include(predicates, taken.items[i]->predicate)) {
            VEC_PUSH(predicates, taken.items[i]->predicate);
        }
    }
    TypeVec context = minimal_context(predicates);
    const Given *givens = add_givens(NULL, context, dictionaries);
    VEC_EACH (i, taken) {
        effort_begin(taken.items[i]->origin.pos);
        *taken.items[i]->evidence = *find_given(givens, taken.items[i]->predicate);
    }
    return context;
}

DictionaryVec generalise(Checker *checker, Pos pos, TypeVec types, int first, bool is_restricted) {
    Generalisation generalisation = {.level = checker->scope.level};
    solve_wanted(checker, first);
    for (int i = first; is_restricted && i < checker->wanted.count; i++) {
        effort_begin(pos);
        lower_levels(checker->wanted.items[i]->predicate, generalisation.level);
    }
    VEC_EACH (i, types) {
        effort_begin(pos);
        type_any_variable(types.items[i], bind_unknown, &generalisation);
    }

    WantedVec taken = {0};
    DictionaryVec dictionaries = {0};
    if (!is_restricted) {
        take_constraints(checker, first, &generalisation, &taken);
    }
    TypeVec context = abstract_constraints(taken, &dictionaries);
    VEC_EACH (i, types) {
        types.items[i] = type_forall(generalisation.vars, context, types.items[i]);
    }
    return dictionaries;
}

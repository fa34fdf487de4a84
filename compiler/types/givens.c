// Scopes, and what follows from their givens: superclasses, the parts of tuples, and equalities.
#include "compiler/types/solver.h"

// Changes whenever a scope's assumptions may have: see Implication.
static unsigned epoch = 1;

// Assumptions that are being worked out.
typedef struct {
    Assumptions *assumptions;
    int level;
} Deduction;

void forget_assumptions(void) {
    epoch++;
}

Checker checker_new(Module *module) {
    return (Checker){.module = module, .scope = NEW(Implication), .unit = NEW(Unit)};
}

Implication *enter_scope(Checker *checker) {
    Implication *outer = checker->scope;
    checker->scope = NEW(Implication);
    checker->scope->outer = outer;
    checker->scope->level = outer->level + 1;
    return outer;
}

void assume_given(Implication *scope, Type *predicate, Evidence *evidence) {
    VEC_PUSH(scope->predicates, predicate);
    VEC_PUSH(scope->evidence, evidence);
    if (scope->assumptions) {
        scope->assumptions = NULL;
        forget_assumptions();
    }
}

static Evidence *new_dictionary(Type *predicate, DictionaryVec *dictionaries) {
    Evidence *evidence = NEW(Evidence);
    evidence->kind = EVIDENCE_DICTIONARY;
    evidence->dictionary = NEW(Dictionary);
    evidence->dictionary->class_entity = type_head(predicate);
    VEC_PUSH(*dictionaries, evidence->dictionary);
    return evidence;
}

void assume_all(Implication *scope, TypeVec predicates, DictionaryVec *dictionaries) {
    VEC_EACH (i, predicates) {
        assume_given(scope, predicates.items[i], new_dictionary(predicates.items[i], dictionaries));
    }
}

static bool is_given(const Given *givens, Type *predicate) {
    const Entity *class_entity = type_scheme(predicate) ? NULL : type_head(predicate);
    for (const Given *given = givens; given; given = given->next) {
        if (given->class_entity == class_entity && type_equal(given->predicate, predicate)) {
            return true;
        }
    }
    return false;
}

static Type *add_given(Deduction deduction, Type *predicate, Evidence *evidence) {
    Assumptions *assumptions = deduction.assumptions;
    predicate = normalise(assumptions, predicate);
    Entity *class_entity = type_scheme(predicate) ? NULL : type_head(predicate);
    if (is_equality_class(class_entity)) {
        TypeVec sides = type_arguments(predicate);
        assume_equal(assumptions, deduction.level, sides.items[0], sides.items[1]);
        return predicate;
    }
    assumptions->has_quantified |= predicate->tag == TYPE_FORALL;
    assumptions->has_irreducible |= !class_entity && predicate->tag != TYPE_FORALL;
    Given *given = NEW(Given);
    *given = (Given){class_entity, predicate, evidence, deduction.level, assumptions->givens};
    assumptions->givens = given;
    return predicate;
}

static Evidence *select_superclass(Type *predicate, Evidence *evidence, int index) {
    Evidence *selected = NEW(Evidence);
    *selected =
        (Evidence){.kind = EVIDENCE_SUPERCLASS, .index = index, .entity = type_head(predicate)};
    VEC_PUSH(selected->args, evidence);
    return selected;
}

// From `forall a. C a => D a`, the superclass is \c -> super (given c).
static Evidence *select_quantified(const Scheme *scheme, Evidence *evidence, int index) {
    Evidence *function = NEW(Evidence);
    Evidence *call = NEW(Evidence);
    function->kind = EVIDENCE_FUNCTION;
    call->kind = EVIDENCE_CALL;
    VEC_PUSH(call->args, evidence);
    VEC_EACH (i, scheme->context) {
        VEC_PUSH(call->args, new_dictionary(scheme->context.items[i], &function->params));
    }
    VEC_PUSH(function->args, select_superclass(scheme->body, call, index));
    return function;
}

static void add_superclasses(Deduction deduction, Type *predicate, Evidence *evidence, int depth) {
    effort_step();
    const Scheme *scheme = type_scheme(predicate);
    Type *head = scheme ? type_resolve(scheme->body) : predicate;
    if (type_scheme(head) || !type_head(head) || depth > MAX_SUPERCLASS_DEPTH) {
        return;
    }
    TypeVec superclasses = predicate_superclasses(head);
    VEC_EACH (i, superclasses) {
        Type *superclass = superclasses.items[i];
        superclass = scheme ? type_forall(scheme->vars, scheme->context, superclass) : superclass;
        if (is_given(deduction.assumptions->givens, superclass)) {
            continue;
        }
        Evidence *selected =
            scheme ? select_quantified(scheme, evidence, i) : select_superclass(head, evidence, i);
        add_superclasses(deduction, add_given(deduction, superclass, selected), selected,
                         depth + 1);
    }
}

// New equalities may turn a given such as `c a` into a class constraint.
static void reconsider_irreducible(Deduction deduction) {
    for (const Given *given = deduction.assumptions->givens; given; given = given->next) {
        if (given->class_entity || type_scheme(given->predicate)) {
            continue;
        }
        Type *predicate = normalise(deduction.assumptions, given->predicate);
        if (type_head(predicate) && !is_given(deduction.assumptions->givens, predicate)) {
            add_given(deduction, predicate, given->evidence);
            add_superclasses(deduction, predicate, given->evidence, 0);
        }
    }
}

static bool note_unknown(Type *part, void *scope) {
    if (part->tag == TYPE_UNKNOWN) {
        part->is_assumed = true;
        VEC_PUSH(((Implication *)scope)->unknowns, part);
    }
    return false;
}

static const Assumptions *deduce(Implication *scope, const Assumptions *outer) {
    Assumptions *assumptions = arena_copy(outer, sizeof *outer);
    assumptions->rewrites.capacity = 0; // So that adding to it leaves the outer one alone.
    assumptions->absurd.capacity = 0;
    Deduction deduction = {assumptions, scope->level};
    TypeVec added = {0};
    scope->unknowns = (TypeVec){0};
    VEC_EACH (i, scope->predicates) {
        type_any(scope->predicates.items[i], note_unknown, scope);
        VEC_PUSH(added, add_given(deduction, scope->predicates.items[i], scope->evidence.items[i]));
    }
    // Superclasses come second, so that none is selected when its dictionary is at hand.
    VEC_EACH (i, added) {
        add_superclasses(deduction, added.items[i], scope->evidence.items[i], 0);
    }
    if (assumptions->has_irreducible && assumptions->rewrites.items != outer->rewrites.items) {
        reconsider_irreducible(deduction);
    }
    return assumptions;
}

static bool any_solved(TypeVec unknowns) {
    VEC_EACH (i, unknowns) {
        if (unknowns.items[i]->solution) {
            return true;
        }
    }
    return false;
}

const Assumptions *assumptions_in(Implication *scope) {
    static const Assumptions nothing = {0};
    if (scope->assumptions && scope->epoch == epoch) {
        return scope->assumptions;
    }
    const Assumptions *outer = scope->outer ? assumptions_in(scope->outer) : &nothing;
    if (!scope->assumptions || scope->outer_assumptions != outer || any_solved(scope->unknowns)) {
        scope->assumptions = scope->predicates.count > 0 ? deduce(scope, outer) : outer;
        scope->outer_assumptions = outer;
    }
    scope->epoch = epoch;
    return scope->assumptions;
}

TypeVec minimal_context(TypeVec predicates) {
    Assumptions implied = {0};
    Evidence unused = {0};
    VEC_EACH (i, predicates) {
        add_superclasses((Deduction){&implied, 0}, type_resolve(predicates.items[i]), &unused, 0);
    }
    TypeVec minimal = {0};
    VEC_EACH (i, predicates) {
        Type *predicate = predicates.items[i];
        if (!is_given(implied.givens, predicate) && !types_include(minimal, predicate)) {
            VEC_PUSH(minimal, predicate);
        }
    }
    return minimal;
}

// Proves class constraints from givens and instances, and builds their evidence.
#include "compiler/types/checker.h"

enum {
    SPARE_PASSES = 200 // Beyond one for each constraint.
};

Wanted *wanted_new(Checker *checker, Origin origin) {
    Wanted *wanted = NEW(Wanted);
    wanted->scope = checker->scope;
    wanted->unit = checker->unit;
    wanted->origin = origin;
    return wanted;
}

Evidence *want(Checker *checker, Type *predicate, Origin origin) {
    Wanted *wanted = wanted_new(checker, origin);
    wanted->predicate = predicate;
    wanted->evidence = NEW(Evidence);
    VEC_PUSH(checker->wanted, wanted);
    return wanted->evidence;
}

Evidence *want_class(Checker *checker, const char *name, Type *type, Origin origin) {
    return want(checker, type_app(type_builtin(name), type), origin);
}

void want_impossible(Checker *checker, Pos pos, const char *message) {
    Wanted *wanted = wanted_new(checker, (Origin){.pos = pos});
    wanted->message = message;
    VEC_PUSH(checker->wanted, wanted);
}

static void solve_or_keep(Checker *checker, Wanted *wanted);

Evidence *want_part(Checker *checker, const Wanted *whole, Type *predicate) {
    Wanted *part = wanted_new(checker, whole->origin);
    part->origin.is_call = false;
    part->predicate = predicate;
    part->evidence = NEW(Evidence);
    part->whole = whole;
    part->depth = whole->depth + 1;
    if (whole->depth >= MAX_INSTANCE_DEPTH) {
        const Entity *class_entity = type_head(predicate);
        diag_error(whole->origin.pos, "the search for an instance of `%s` is over %d steps deep",
                   class_entity ? class_entity->name : type_show(predicate), MAX_INSTANCE_DEPTH);
    }
    solve_or_keep(checker, part);
    return part->evidence;
}

// Wants the context of an instance or a quantified given, whose head has matched.
static void want_context(Checker *checker, const Wanted *wanted, TypeVec context,
                         Substitution found) {
    VEC_EACH (i, found.vars) {
        if (!found.values[i]) {
            substitution_rename(found, i, TYPE_UNKNOWN, checker->scope->level);
        }
    }
    VEC_EACH (i, context) {
        Type *part = type_substitute(context.items[i], found);
        VEC_PUSH(wanted->evidence->args, want_part(checker, wanted, part));
    }
}

// Givens

static Type *given_predicate(const Assumptions *assumptions, const Given *given) {
    return assumptions->rewrites.count > 0 ? normalise(assumptions, given->predicate)
                                           : given->predicate;
}

static bool solve_by_given(const Wanted *wanted) {
    const Assumptions *assumptions = assumptions_in(wanted->scope);
    const Entity *class_entity =
        type_scheme(wanted->predicate) ? NULL : type_head(wanted->predicate);
    for (const Given *given = assumptions->givens; given; given = given->next) {
        if (given->class_entity == class_entity &&
            type_equal(given_predicate(assumptions, given), wanted->predicate)) {
            *wanted->evidence = *given->evidence;
            return true;
        }
    }
    return false;
}

// An instance must wait while a given may yet turn out to be the very same constraint.
static bool given_may_apply(const Wanted *wanted) {
    const Assumptions *assumptions = assumptions_in(wanted->scope);
    const Entity *class_entity = type_head(wanted->predicate);
    for (const Given *given = assumptions->givens; given; given = given->next) {
        if (given->class_entity == class_entity &&
            type_may_unify(given_predicate(assumptions, given), wanted->predicate) &&
            (type_mentions_tag(wanted->predicate, TYPE_UNKNOWN) ||
             type_mentions_tag(given->predicate, TYPE_UNKNOWN))) {
            return true;
        }
    }
    return false;
}

// Of the quantified givens that match, the one that asks for least.
bool solve_by_quantified(Checker *checker, const Wanted *wanted, Type *predicate) {
    const Assumptions *assumptions = assumptions_in(wanted->scope);
    const Given *best = NULL;
    Substitution chosen = {0};
    for (const Given *given = assumptions->givens; assumptions->has_quantified && given;
         given = given->next) {
        const Scheme *scheme = type_scheme(given->predicate);
        if (!scheme || (best && best->predicate->scheme->context.count <= scheme->context.count)) {
            continue;
        }
        Substitution found = substitution_new(scheme->vars);
        if (type_match(normalise(assumptions, scheme->body), predicate, found)) {
            best = given;
            chosen = found;
        }
    }
    if (best) {
        wanted->evidence->kind = EVIDENCE_CALL;
        VEC_PUSH(wanted->evidence->args, best->evidence);
        want_context(checker, wanted, best->predicate->scheme->context, chosen);
    }
    return best != NULL;
}

// The evidence for `forall a. C a => D a` is a function from one dictionary to the other.
static void solve_quantified(Checker *checker, const Wanted *wanted) {
    const Scheme *scheme = wanted->predicate->scheme;
    Implication *outer = checker->scope;
    wanted->evidence->kind = EVIDENCE_FUNCTION;
    Substitution rigid =
        open_scope(checker, scheme->vars, scheme->context, false, &wanted->evidence->params);
    VEC_PUSH(wanted->evidence->args,
             want_part(checker, wanted, type_substitute(scheme->body, rigid)));
    checker->scope = outer;
}

// Instances

static bool solve_by_instance(Checker *checker, const Wanted *wanted) {
    Substitution found = {0};
    Instance *instance = find_instance(checker->module, wanted->predicate, &found);
    if (!instance || (!checker->is_finishing && given_may_apply(wanted))) {
        return false;
    }
    wanted->evidence->kind = EVIDENCE_INSTANCE;
    wanted->evidence->instance = instance;
    want_context(checker, wanted, instance_context(instance), found);
    return true;
}

const Wanted *find_repetition(const Wanted *wanted) {
    for (const Wanted *whole = wanted->whole; whole; whole = whole->whole) {
        if ((!whole->whole || whole->size == wanted->size) &&
            type_equal(whole->predicate, wanted->predicate)) {
            return whole;
        }
    }
    return NULL;
}

// A constraint may need itself, as `Show (Fix Maybe)` does. Its dictionary is then recursive.
static bool solve_by_recursion(const Wanted *wanted) {
    const Wanted *whole = find_repetition(wanted);
    if (!whole) {
        return false;
    }
    if (!whole->evidence->self) {
        whole->evidence->self = NEW(Dictionary);
        whole->evidence->self->class_entity = type_head(whole->predicate);
    }
    wanted->evidence->kind = EVIDENCE_DICTIONARY;
    wanted->evidence->dictionary = whole->evidence->self;
    return true;
}

static bool solve_predicate(Checker *checker, Wanted *wanted) {
    wanted->predicate = normalise(assumptions_in(wanted->scope), wanted->predicate);
    wanted->size = wanted->whole ? type_size(wanted->predicate) : 0;
    const Entity *class_entity =
        type_scheme(wanted->predicate) ? NULL : type_head(wanted->predicate);
    if (class_entity == known.implicit) {
        return solve_implicit(checker, wanted);
    }
    if (solve_by_given(wanted)) {
        return true;
    }
    if (type_scheme(wanted->predicate)) {
        solve_quantified(checker, wanted);
        return true;
    }
    if (class_entity == known.coercible) {
        return solve_coercible(checker, wanted);
    }
    if (solve_by_recursion(wanted) || solve_by_quantified(checker, wanted, wanted->predicate)) {
        return true;
    }
    if (!class_entity || class_entity->kind != ENTITY_CLASS) {
        return false;
    }
    return is_builtin_class(class_entity) ? solve_builtin(checker, wanted)
                                          : solve_by_instance(checker, wanted);
}

static void solve_or_keep(Checker *checker, Wanted *wanted) {
    effort_step();
    if (wanted->mismatch) {
        retry_equality(checker, wanted);
    } else if (wanted->message || !solve_predicate(checker, wanted)) {
        VEC_PUSH(checker->wanted, wanted);
    }
}

// Passes

// A stuck constraint whose dependencies are contradicted gives way to the message about that.
static void improve_stuck(Checker *checker, int first, int newest) {
    for (int i = newest; i < checker->wanted.count; i++) {
        Wanted *wanted = checker->wanted.items[i];
        checker->scope = wanted->scope;
        if (!wanted->message &&
            !improve(checker, wanted, (WantedVec){checker->wanted.items + first, i - first, 0})) {
            checker->wanted.items[i] = VEC_LAST(checker->wanted);
            checker->wanted.count--;
        }
    }
}

static void solve_pass(Checker *checker, int first) {
    int count = checker->wanted.count - first;
    Wanted **pending = arena_copy(checker->wanted.items + first, sizeof(Wanted *) * (size_t)count);
    checker->wanted.count = first;
    for (int i = 0; i < count; i++) {
        int kept = checker->wanted.count;
        effort_begin(pending[i]->origin.pos);
        checker->scope = pending[i]->scope;
        checker->unit = pending[i]->unit;
        solve_or_keep(checker, pending[i]);
        improve_stuck(checker, first, kept);
    }
}

void solve_wanted(Checker *checker, int first) {
    Implication *scope = checker->scope;
    Unit *unit = checker->unit;
    // Dependencies that contradict each other can grow a type for ever.
    int passes = checker->wanted.count - first + SPARE_PASSES;
    while (checker->wanted.count > first && passes-- > 0) {
        unsigned before = solved_unknown_count();
        solve_pass(checker, first);
        if (solved_unknown_count() == before) {
            break;
        }
    }
    checker->scope = scope;
    checker->unit = unit;
}

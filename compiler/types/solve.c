// Proves class constraints from givens and instances, and builds their evidence.
#include "compiler/types/checker.h"

Evidence *want(Checker *checker, Type *predicate, Origin origin) {
    Wanted *wanted = NEW(Wanted);
    *wanted = (Wanted){predicate, NEW(Evidence), checker->scope.givens, origin, NULL, 0, 0};
    VEC_PUSH(checker->wanted, wanted);
    return wanted->evidence;
}

Evidence *want_class(Checker *checker, const char *name, Type *type, Origin origin) {
    require_sort(origin.pos, type, SORT_LIFTED, origin.phrase);
    return want(checker, type_app(type_builtin(name), type), origin);
}

// Givens

Evidence *find_given(const Given *givens, Type *predicate) {
    const Entity *class_entity = type_head(predicate);
    for (const Given *given = givens; given; given = given->next) {
        if (given->class_entity == class_entity && type_equal(given->predicate, predicate)) {
            return given->evidence;
        }
    }
    return NULL;
}

static const Given *push_given(const Given *givens, Type *predicate, Evidence *evidence) {
    Given *given = NEW(Given);
    *given = (Given){type_head(predicate), predicate, evidence, givens};
    return given;
}

static const Given *add_superclasses(const Given *givens, Type *predicate, Evidence *evidence) {
    effort_step();
    TypeVec superclasses = predicate_superclasses(predicate);
    VEC_EACH (i, superclasses) {
        Type *superclass = superclasses.items[i];
        if (find_given(givens, superclass)) {
            continue;
        }
        Evidence *selected = NEW(Evidence);
        *selected =
            (Evidence){.kind = EVIDENCE_SUPERCLASS, .index = i, .entity = type_head(predicate)};
        VEC_PUSH(selected->args, evidence);
        givens = add_superclasses(push_given(givens, superclass, selected), superclass, selected);
    }
    return givens;
}

const Given *add_givens(const Given *givens, TypeVec predicates, DictionaryVec *dictionaries) {
    const Given *outer = givens;
    VEC_EACH (i, predicates) {
        Evidence *evidence = NEW(Evidence);
        evidence->kind = EVIDENCE_DICTIONARY;
        evidence->dictionary = NEW(Dictionary);
        evidence->dictionary->class_entity = type_head(predicates.items[i]);
        VEC_PUSH(*dictionaries, evidence->dictionary);
        givens = push_given(givens, predicates.items[i], evidence);
    }
    // Superclasses come second, so that none is selected when its dictionary is at hand.
    for (const Given *given = givens; given != outer; given = given->next) {
        givens = add_superclasses(givens, given->predicate, given->evidence);
    }
    return givens;
}

TypeVec minimal_context(TypeVec predicates) {
    const Given *implied = NULL;
    Evidence unused = {0};
    VEC_EACH (i, predicates) {
        implied = add_superclasses(implied, predicates.items[i], &unused);
    }
    TypeVec minimal = {0};
    VEC_EACH (i, predicates) {
        Type *predicate = predicates.items[i];
        if (!find_given(implied, predicate) && !types_include(minimal, predicate)) {
            VEC_PUSH(minimal, predicate);
        }
    }
    return minimal;
}

// Functional dependencies

// Where `other`, whose variables are `vars`, agrees with the wanted on the left of a dependency,
// makes them agree on its right. Returns whether that taught anything.
static bool improve_from(const Checker *checker, const Wanted *wanted, Type *other, TypeVec vars) {
    const Declared *declared = declared_class(type_head(other));
    TypeVec ours = type_arguments(wanted->predicate);
    TypeVec theirs = type_arguments(other);
    bool improved = false;
    VEC_EACH (i, declared->dependencies) {
        Dependency dependency = declared->dependencies.items[i];
        Substitution known = substitution_new(vars);
        if (!dependency_side_matches(dependency.from, theirs, ours, known) ||
            dependency_side_matches(dependency.from | dependency.to, theirs, ours,
                                    substitution_new(vars))) {
            continue;
        }
        VEC_EACH (j, vars) {
            known.values[j] = known.values[j] ? known.values[j] : fresh_type(checker, SORT_LIFTED);
        }
        VEC_EACH (j, ours) {
            if (dependency_side_has(dependency.to, j)) {
                unify(wanted->origin.pos, type_substitute(theirs.items[j], known), ours.items[j]);
            }
        }
        improved = true;
    }
    return improved;
}

// Improves a constraint from givens, instances and the `stuck` constraints before it.
static bool improve(const Checker *checker, const Wanted *wanted, WantedVec stuck) {
    Entity *class_entity = type_head(wanted->predicate);
    const Declared *declared = declared_class(class_entity);
    bool improved = false;
    // A class with several parameters may inherit a dependency.
    TypeVec superclasses =
        declared->vars.count > 1 ? predicate_superclasses(wanted->predicate) : (TypeVec){0};
    VEC_EACH (i, superclasses) {
        Wanted inherited = *wanted;
        inherited.predicate = superclasses.items[i];
        improved |= improve(checker, &inherited, stuck);
    }
    if (declared->dependencies.count == 0) {
        return improved;
    }
    for (const Given *given = wanted->givens; given; given = given->next) {
        if (given->class_entity == class_entity) {
            improved |= improve_from(checker, wanted, given->predicate, (TypeVec){0});
        }
    }
    VEC_EACH (i, declared->instances) {
        const InstanceRule *rule = instance_rule(declared->instances.items[i]);
        if (rule->checker->order <= checker->order) {
            improved |= improve_from(checker, wanted, rule->head, rule->vars);
        }
    }
    VEC_EACH (i, stuck) {
        Type *other = stuck.items[i]->predicate;
        if (type_head(other) == class_entity) {
            improved |= improve_from(checker, wanted, other, (TypeVec){0});
            if (type_equal(other, wanted->predicate)) {
                break; // That one has met all the others.
            }
        }
    }
    return improved;
}

// Solving

static void solve_or_keep(Checker *checker, Wanted *wanted);

static void want_part(Checker *checker, const Wanted *whole, Type *predicate) {
    if (whole->depth >= MAX_INSTANCE_DEPTH) {
        diag_error(whole->origin.pos, "the search for an instance of `%s` is over %d steps deep",
                   type_head(predicate)->name, MAX_INSTANCE_DEPTH);
    }
    Wanted *part = NEW(Wanted);
    *part = *whole;
    part->predicate = predicate;
    part->evidence = NEW(Evidence);
    part->whole = whole;
    part->depth++;
    part->size = type_size(predicate);
    VEC_PUSH(whole->evidence->args, part->evidence);
    solve_or_keep(checker, part);
}

static bool solve_typeable(Checker *checker, const Wanted *wanted) {
    Type *predicate = type_resolve(wanted->predicate);
    Type *type = type_resolve(predicate->right);
    if (type->tag == TYPE_CON) {
        *wanted->evidence = (Evidence){.kind = EVIDENCE_TYPE_CON, .entity = type->con};
    } else if (type->tag == TYPE_APP) {
        wanted->evidence->kind = EVIDENCE_TYPE_APP;
        want_part(checker, wanted, type_app(predicate->left, type->left));
        want_part(checker, wanted, type_app(predicate->left, type->right));
    }
    return wanted->evidence->kind != EVIDENCE_PENDING;
}

// An instance must wait while a given may yet turn out to be the very same constraint.
static bool given_may_apply(const Wanted *wanted) {
    const Entity *class_entity = type_head(wanted->predicate);
    for (const Given *given = wanted->givens; given; given = given->next) {
        if (given->class_entity == class_entity &&
            type_may_unify(given->predicate, wanted->predicate)) {
            return true;
        }
    }
    return false;
}

static bool solve_by_instance(Checker *checker, const Wanted *wanted) {
    Substitution substitution = {0};
    Instance *instance = find_instance(checker, wanted->predicate, &substitution);
    if (!instance || (!checker->is_finishing && given_may_apply(wanted))) {
        return false;
    }
    VEC_EACH (i, substitution.vars) {
        if (!substitution.values[i]) {
            substitution.values[i] = fresh_type(checker, SORT_LIFTED);
        }
        require_sort(wanted->origin.pos, substitution.values[i], SORT_LIFTED, "a class argument");
    }
    wanted->evidence->kind = EVIDENCE_INSTANCE;
    wanted->evidence->instance = instance;
    TypeVec context = instance_context(instance);
    VEC_EACH (i, context) {
        want_part(checker, wanted, type_substitute(context.items[i], substitution));
    }
    return true;
}

// A constraint may need itself, as `Show (Fix Maybe)` does. Its dictionary is then recursive.
static bool solve_by_recursion(const Wanted *wanted) {
    for (const Wanted *whole = wanted->whole; whole; whole = whole->whole) {
        bool may_be_equal = !whole->whole || whole->size == wanted->size;
        if (may_be_equal && type_equal(whole->predicate, wanted->predicate)) {
            if (!whole->evidence->self) {
                whole->evidence->self = NEW(Dictionary);
                whole->evidence->self->class_entity = type_head(whole->predicate);
            }
            wanted->evidence->kind = EVIDENCE_DICTIONARY;
            wanted->evidence->dictionary = whole->evidence->self;
            return true;
        }
    }
    return false;
}

static bool solve_one(Checker *checker, const Wanted *wanted) {
    const Evidence *given = find_given(wanted->givens, wanted->predicate);
    if (given) {
        *wanted->evidence = *given;
        return true;
    }
    if (type_head(wanted->predicate) == checker->typeable) {
        return solve_typeable(checker, wanted);
    }
    return solve_by_recursion(wanted) || solve_by_instance(checker, wanted);
}

static void solve_or_keep(Checker *checker, Wanted *wanted) {
    effort_step();
    if (!solve_one(checker, wanted)) {
        VEC_PUSH(checker->wanted, wanted);
    }
}

// Returns whether any unknown changed, so that another pass may get further.
static bool solve_pass(Checker *checker, int first) {
    int count = checker->wanted.count - first;
    if (count == 0) {
        return false;
    }
    Wanted **pending = arena_copy(checker->wanted.items + first, sizeof(Wanted *) * (size_t)count);
    checker->wanted.count = first;
    bool improved = false;
    for (int i = 0; i < count; i++) {
        int kept = checker->wanted.count;
        effort_begin(pending[i]->origin.pos);
        solve_or_keep(checker, pending[i]);
        for (; kept < checker->wanted.count; kept++) {
            WantedVec stuck = {checker->wanted.items + first, kept - first, 0};
            improved |= improve(checker, checker->wanted.items[kept], stuck);
        }
    }
    return improved;
}

void solve_wanted(Checker *checker, int first) {
    for (int passes = 0; solve_pass(checker, first); passes++) {
        // Dependencies that contradict each other can grow a type for ever.
        if (passes > MAX_IMPROVEMENT_PASSES && checker->wanted.count > first) {
            report_unsolved(checker, checker->wanted.items[first]);
        }
    }
}

// Proves that two types have the same representation, by unwrapping newtypes and following roles.
#include "compiler/names/scope.h"
#include "compiler/types/checker.h"

// What is known of representations where a constraint is wanted.
typedef struct {
    const Module *module;
    const Assumptions *assumptions;
    RewriteVec rewrites; // From the givens, each from a type that is headed by no constructor.
} Representations;

static Type *rewrite_prefix(const Representations *facts, Type *type) {
    type = type_resolve(type);
    VEC_EACH (i, facts->rewrites) {
        if (type_equal(facts->rewrites.items[i].from, type)) {
            return facts->rewrites.items[i].to;
        }
    }
    Type *function = type->tag == TYPE_APP ? rewrite_prefix(facts, type->left) : NULL;
    return function ? type_app(function, type->right) : NULL;
}

static Type *unwrap(const Module *module, Type *type) {
    Entity *data = type_data(type);
    bool is_open = data && data->decl->data->is_newtype &&
                   scope_reaches(module->scope, data->children.items[0]);
    return is_open ? newtype_contents(data, type) : NULL;
}

// Removes the newtypes around a type. One that only wraps itself is left after a while.
static Type *expose(const Representations *facts, Type *type) {
    for (int layer = 0; layer < MAX_INSTANCE_DEPTH; layer++) {
        type = normalise(facts->assumptions, type);
        Type *inner = rewrite_prefix(facts, type);
        inner = inner ? inner : unwrap(facts->module, type);
        if (!inner) {
            break;
        }
        type = inner;
    }
    return type;
}

static Entity *constructor_of(Type *type) {
    return type->tag == TYPE_FORALL ? NULL : type_head(type);
}

static bool may_rewrite(Type *from, Type *to) {
    Type *head = type_spine(from);
    return (type_is_variable(head) && (from != head || !type_mentions(to, head))) ||
           head->tag == TYPE_FAMILY;
}

static void add_given(Representations *facts, Type *a, Type *b, int depth) {
    a = expose(facts, a);
    b = expose(facts, b);
    Entity *con = constructor_of(a);
    if (type_equal(a, b) || depth > MAX_SUPERCLASS_DEPTH) {
        return;
    }
    if (may_rewrite(a, b) || may_rewrite(b, a)) {
        VEC_PUSH(facts->rewrites, (may_rewrite(a, b) ? (Rewrite){a, b} : (Rewrite){b, a}));
    } else if (con && con == constructor_of(b) && !type_unwrap_newtype(a)) {
        TypeVec ours = type_all_arguments(a);
        TypeVec theirs = type_all_arguments(b);
        for (int i = 0; i < ours.count && i < theirs.count; i++) {
            if (argument_role(con, i) == ROLE_REPRESENTATIONAL) {
                add_given(facts, ours.items[i], theirs.items[i], depth + 1);
            }
        }
    }
}

static Representations representations_for(const Checker *checker) {
    Representations result = {checker->module, assumptions_in(checker->scope), {0}};
    for (const Given *given = result.assumptions->givens; given; given = given->next) {
        if (given->class_entity == known.coercible) {
            TypeVec sides = type_arguments(given->predicate);
            add_given(&result, sides.items[0], sides.items[1], 0);
        }
    }
    return result;
}

static Type *coercible(Type *a, Type *b) {
    return type_poly_app(known.coercible, a, b);
}

static void want_same(Checker *checker, const Wanted *wanted, Type *a, Type *b, const char *why) {
    const char *headline =
        arena_format("%s cannot change this type, %s", describe_origin(wanted->origin), why);
    want_equal(checker, (Mismatch){wanted->origin.pos, b, a, .headline = headline});
}

static void follow_roles(Checker *checker, const Wanted *wanted, Type *a, Type *b) {
    Entity *con = type_head(a);
    TypeVec ours = type_all_arguments(a);
    TypeVec theirs = type_all_arguments(b);
    for (int i = 0; i < ours.count && i < theirs.count; i++) {
        Role role = argument_role(con, i);
        if (role == ROLE_REPRESENTATIONAL) {
            want_part(checker, wanted, coercible(ours.items[i], theirs.items[i]));
        } else if (role == ROLE_NOMINAL) {
            want_same(checker, wanted, ours.items[i], theirs.items[i],
                      arena_format("as its role in `%s` is nominal", con->name));
        }
    }
}

static bool follow_schemes(Checker *checker, const Wanted *wanted, const Scheme *a,
                           const Scheme *b) {
    if (a->vars.count != b->vars.count || a->context.count != b->context.count) {
        return false;
    }
    Implication *outer = checker->scope;
    DictionaryVec unused = {0};
    Substitution ours = open_scope(checker, a->vars, a->context, false, &unused);
    Substitution theirs = {b->vars, ours.values};
    VEC_EACH (i, a->context) {
        want_part(checker, wanted,
                  coercible(type_substitute(a->context.items[i], ours),
                            type_substitute(b->context.items[i], theirs)));
    }
    want_part(checker, wanted,
              coercible(type_substitute(a->body, ours), type_substitute(b->body, theirs)));
    checker->scope = outer;
    return true;
}

// Returns false if nothing can be said yet.
static bool take_apart(Checker *checker, const Wanted *wanted, Type *a, Type *b) {
    if (a->tag == TYPE_FORALL && b->tag == TYPE_FORALL) {
        return follow_schemes(checker, wanted, a->scheme, b->scheme);
    }
    if (constructor_of(a) && constructor_of(a) == constructor_of(b)) {
        follow_roles(checker, wanted, a, b);
        return true;
    }
    // A quantified given is looked up with a scratch copy, as the proof itself is never used.
    Wanted scratch = *wanted;
    scratch.evidence = NEW(Evidence);
    const Wanted *kept = arena_copy(&scratch, sizeof scratch);
    if (solve_by_quantified(checker, kept, coercible(a, b)) ||
        solve_by_quantified(checker, kept, coercible(b, a))) {
        return true;
    }
    if (a->tag != TYPE_APP || b->tag != TYPE_APP || type_spine(a)->tag != TYPE_RIGID ||
        type_spine(b)->tag != TYPE_RIGID) {
        return false;
    }
    want_part(checker, wanted, coercible(a->left, b->left));
    want_same(checker, wanted, a->right, b->right, "as it is the argument of a type variable");
    return true;
}

bool solve_coercible(Checker *checker, const Wanted *wanted) {
    TypeVec sides = type_arguments(wanted->predicate);
    Representations facts = representations_for(checker);
    bool holds = type_equal(sides.items[0], sides.items[1]) || find_repetition(wanted);
    if (!holds) {
        Type *a = expose(&facts, sides.items[0]);
        Type *b = expose(&facts, sides.items[1]);
        holds = type_equal(a, b) || take_apart(checker, wanted, a, b);
    }
    if (holds) {
        *wanted->evidence = (Evidence){.kind = EVIDENCE_TUPLE, .entity = constraint_tuple(0)};
    }
    return holds;
}

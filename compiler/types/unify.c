// Solves wanted equalities as far as it can, and leaves the parts that are stuck as constraints.
#include "compiler/types/instances.h"

#include <limits.h>

typedef struct {
    Checker *checker;
    const Assumptions *assumptions;
    Mismatch whole;
    const Mismatch *kept; // A lasting copy of `whole`, once a part has had to wait.
    bool is_implied;      // Parts that are stuck are dropped.
    bool is_in_kind;
} Unification;

static unsigned solved_count;

// Returns false if the types can never be equal.
static bool unify_parts(Unification *unification, Type *expected, Type *found);

Type *fresh_of_kind(const Checker *checker, Type *kind) {
    return type_variable(TYPE_UNKNOWN, NULL, kind, checker->scope->level);
}

Type *fresh_type(const Checker *checker) {
    return fresh_of_kind(checker, known.lifted);
}

Type *fresh_open_type(const Checker *checker) {
    Type *type = fresh_of_kind(checker, NULL);
    type->is_open = true;
    return type;
}

void solve_unknown(Type *unknown, Type *solution) {
    unknown->solution = solution;
    solved_count++;
    if (unknown->is_assumed) {
        forget_assumptions();
    }
}

unsigned solved_unknown_count(void) {
    return solved_count;
}

static bool lower_level(Type *part, void *level) {
    if (part->tag == TYPE_UNKNOWN && part->level > *(int *)level) {
        part->level = *(int *)level;
    }
    return false;
}

void lower_levels(Type *type, int level) {
    type_any(type, lower_level, &level);
}

// Clashes

static bool is_absurdly_given(const Assumptions *assumptions, Type *a, Type *b) {
    VEC_EACH (i, assumptions->absurd) {
        Type *from = normalise(assumptions, assumptions->absurd.items[i].from);
        Type *to = normalise(assumptions, assumptions->absurd.items[i].to);
        if ((type_equal(from, a) && type_equal(to, b)) ||
            (type_equal(from, b) && type_equal(to, a))) {
            return true;
        }
    }
    return false;
}

// Keeps a clash that the solving of other constraints may yet clear up.
static bool postpone(Unification *unification, Clash clash) {
    if (!unification->is_implied &&
        !is_absurdly_given(unification->assumptions, clash.expected, clash.found)) {
        if (!unification->kept) {
            unification->kept = arena_copy(&unification->whole, sizeof(Mismatch));
        }
        Wanted *wanted = wanted_new(unification->checker, (Origin){.pos = unification->whole.pos});
        wanted->mismatch = unification->kept;
        wanted->clash = clash;
        VEC_PUSH(unification->checker->wanted, wanted);
    }
    return true;
}

// Under given equalities, the clash may go away once more is known of the givens.
static bool fail(Unification *unification, Clash clash) {
    const Assumptions *assumptions = unification->assumptions;
    if (unification->is_in_kind && clash.kind == CLASH_DIFFERENT) {
        clash.kind = CLASH_KINDS;
    }
    if (assumptions->rewrites.count > 0 || assumptions->absurd.count > 0 ||
        assumptions->has_irreducible) {
        return postpone(unification, clash);
    }
    want_impossible(unification->checker, unification->whole.pos,
                    describe_mismatch(&unification->whole, &clash));
    return false;
}

// Unknowns

// The search of a would-be solution. See Note [Levels].
typedef struct {
    Type *unknown;
    Clash clash;
    bool is_in_family; // The obstacle is in a family's argument, which reduction may drop.
} Adoption;

static bool adopt(Adoption *adoption, Type *part);

static bool adopt_all(Adoption *adoption, TypeVec parts) {
    VEC_EACH (i, parts) {
        if (!adopt(adoption, parts.items[i])) {
            return false;
        }
    }
    return true;
}

static bool obstruct(Adoption *adoption, ClashKind kind, Type *part) {
    adoption->clash.kind = kind;
    adoption->clash.culprit = part;
    return false;
}

static bool adopt(Adoption *adoption, Type *part) {
    part = type_resolve(part);
    if (part->is_ground) {
        return true;
    }
    effort_step();
    const Type *unknown = adoption->unknown;
    switch (part->tag) {
    case TYPE_APP:
        return adopt(adoption, part->left) && adopt(adoption, part->right);
    case TYPE_CON:
        return adopt_all(adoption, part->args);
    case TYPE_FAMILY:
        adoption->is_in_family = !adopt_all(adoption, part->args);
        return !adoption->is_in_family;
    case TYPE_FORALL:
        if (!unknown->is_open) {
            return obstruct(adoption, CLASH_POLYMORPHIC, part);
        }
        return adopt_all(adoption, part->scheme->context) && adopt(adoption, part->scheme->body);
    case TYPE_RIGID:
        return part->level <= unknown->level || obstruct(adoption, CLASH_ESCAPE, part);
    case TYPE_UNKNOWN:
        if (part == unknown) {
            return obstruct(adoption, CLASH_INFINITE, part);
        }
        part->level = part->level > unknown->level ? unknown->level : part->level;
        return !part->kind || adopt(adoption, part->kind);
    default:
        return true;
    }
}

static bool unify_kinds(Unification *unification, Type *unknown, Type *type) {
    if (!unknown->kind) {
        return true;
    }
    if (type->tag == TYPE_UNKNOWN && !type->kind && kind_representation(unknown->kind)) {
        type->kind = unknown->kind;
        return true;
    }
    Type *kind = type_kind(type);
    if (kind == unknown->kind) {
        return true;
    }
    if (type_equal(unknown->kind, known.lifted) && type_is_unlifted(type)) {
        return fail(unification, (Clash){CLASH_UNLIFTED, unknown, type, type});
    }
    bool was_in_kind = unification->is_in_kind;
    unification->is_in_kind = true;
    bool may_be_equal = unify_parts(unification, unknown->kind, kind);
    unification->is_in_kind = was_in_kind;
    return may_be_equal;
}

static bool assign(Unification *unification, Type *unknown, Type *type) {
    Adoption adoption = {unknown, {CLASH_POLYMORPHIC, unknown, type, type}, false};
    if (type->tag == TYPE_FORALL || !adopt(&adoption, type)) {
        Type *simpler = normalise(unification->assumptions, type);
        if (!type_equal(simpler, type)) {
            return unify_parts(unification, unknown, simpler);
        }
        return adoption.is_in_family ? postpone(unification, adoption.clash)
                                     : fail(unification, adoption.clash);
    }
    int waiting = unification->checker->wanted.count;
    if (!unify_kinds(unification, unknown, type)) {
        return false;
    }
    if (unknown->solution || type_resolve(type) != type) {
        return unify_parts(unification, unknown, type);
    }
    if (unification->checker->wanted.count > waiting && type_is_unlifted(type)) {
        return true; // The clash of their kinds is waiting, and stands for this one.
    }
    if (type->tag == TYPE_UNKNOWN) {
        type->is_open &= unknown->is_open;
        type->is_wildcard |= unknown->is_wildcard;
        type->written = type->written ? type->written : unknown->written;
    }
    solve_unknown(unknown, type);
    return true;
}

// See Note [Untouchable unknowns].
static bool is_touchable(const Unification *unification, const Type *type) {
    return type->tag == TYPE_UNKNOWN && type->level >= unification->assumptions->touchable_level;
}

// Structure

static bool unify_all(Unification *unification, TypeVec expected, TypeVec found) {
    for (int i = 0; i < expected.count && i < found.count; i++) {
        if (!unify_parts(unification, expected.items[i], found.items[i])) {
            return false;
        }
    }
    return true;
}

// Both sets of variables become the same rigid ones, at a level that no unknown may mention.
static bool unify_schemes(Unification *unification, const Scheme *expected, const Scheme *found) {
    Substitution left = substitution_new(expected->vars);
    Substitution right = {found->vars, left.values};
    VEC_EACH (i, expected->vars) {
        Type *rigid = substitution_rename(left, i, TYPE_RIGID, INT_MAX);
        if (!unify_parts(unification, rigid->kind,
                         type_substitute(found->vars.items[i]->kind, right))) {
            return false;
        }
    }
    return unify_all(unification, types_substitute(expected->context, left),
                     types_substitute(found->context, right)) &&
           unify_parts(unification, type_substitute(expected->body, left),
                       type_substitute(found->body, right));
}

static bool have_same_shape(Type *a, Type *b) {
    if (a->tag != b->tag) {
        return false;
    }
    switch (a->tag) {
    case TYPE_APP: {
        // Whole types make a better message than their heads do.
        const Type *left = type_spine(a);
        const Type *right = type_spine(b);
        return left->tag != TYPE_CON || right->tag != TYPE_CON || left->con == right->con;
    }
    case TYPE_CON:
        return a->con == b->con;
    case TYPE_FORALL:
        return a->scheme->vars.count == b->scheme->vars.count &&
               a->scheme->context.count == b->scheme->context.count &&
               a->scheme->is_visible == b->scheme->is_visible;
    default:
        return a->tag == TYPE_LITERAL && type_equal(a, b);
    }
}

static bool is_rewritable(const Type *type) {
    return type->tag == TYPE_FAMILY || type_is_variable(type);
}

// One side is a family, a rigid variable or an untouchable unknown.
static bool unify_rewritable(Unification *unification, Type *expected, Type *found) {
    Type *left = normalise(unification->assumptions, expected);
    Type *right = normalise(unification->assumptions, found);
    if (type_equal(left, right)) {
        return true;
    }
    if ((is_rewritable(expected) && !type_equal(left, expected)) ||
        (is_rewritable(found) && !type_equal(right, found))) {
        return unify_parts(unification, left, right);
    }
    if (left->tag == TYPE_FAMILY || right->tag == TYPE_FAMILY) {
        return postpone(unification, (Clash){CLASH_DIFFERENT, left, right, NULL});
    }
    if (left->tag == TYPE_UNKNOWN || right->tag == TYPE_UNKNOWN) {
        return postpone(unification, (Clash){CLASH_UNTOUCHABLE, expected, found, NULL});
    }
    return fail(unification, (Clash){CLASH_DIFFERENT, expected, found, NULL});
}

static bool unify_parts(Unification *unification, Type *expected, Type *found) {
    effort_step();
    expected = type_resolve(expected);
    found = type_resolve(found);
    if (expected == found) {
        return true;
    }
    if (is_touchable(unification, found) &&
        !(expected->tag == TYPE_UNKNOWN && expected->level > found->level)) {
        return assign(unification, found, expected);
    }
    if (is_touchable(unification, expected)) {
        return assign(unification, expected, found);
    }
    if (is_rewritable(expected) || is_rewritable(found)) {
        return unify_rewritable(unification, expected, found);
    }
    if (!have_same_shape(expected, found)) {
        return fail(unification, (Clash){CLASH_DIFFERENT, expected, found, NULL});
    }
    switch (expected->tag) {
    case TYPE_APP:
        return unify_parts(unification, expected->left, found->left) &&
               unify_parts(unification, expected->right, found->right);
    case TYPE_CON:
        return unify_all(unification, expected->args, found->args);
    case TYPE_FORALL:
        return unify_schemes(unification, expected->scheme, found->scheme);
    default:
        return true;
    }
}

// Entry points

static Unification unification_new(Checker *checker, Mismatch mismatch) {
    return (Unification){
        .checker = checker, .assumptions = assumptions_in(checker->scope), .whole = mismatch};
}

void want_equal(Checker *checker, Mismatch mismatch) {
    Unification unification = unification_new(checker, mismatch);
    unify_parts(&unification, mismatch.expected, mismatch.found);
}

void unify(Checker *checker, Pos pos, Type *expected, Type *found) {
    want_equal(checker, (Mismatch){.pos = pos, .expected = expected, .found = found});
}

bool improve_equal(Checker *checker, Mismatch mismatch) {
    Unification unification = unification_new(checker, mismatch);
    unification.is_implied = true;
    return unify_parts(&unification, mismatch.expected, mismatch.found);
}

void retry_equality(Checker *checker, const Wanted *wanted) {
    Unification unification = unification_new(checker, *wanted->mismatch);
    unification.kept = wanted->mismatch;
    unification.is_in_kind = wanted->clash.kind == CLASH_KINDS;
    unify_parts(&unification, wanted->clash.expected, wanted->clash.found);
}

bool expect_function(Checker *checker, Pos pos, Type *type, Type **parameter, Type **result) {
    if (type_split_function(type, parameter, result)) {
        return true;
    }
    const Assumptions *assumptions = assumptions_in(checker->scope);
    Type *simpler = normalise(assumptions, type);
    if (type_split_function(simpler, parameter, result)) {
        return true;
    }
    *parameter = fresh_open_type(checker);
    *result = fresh_open_type(checker);
    const Type *head = type_spine(simpler);
    bool is_rigid = simpler->tag == TYPE_RIGID && assumptions->rewrites.count == 0;
    if ((is_rigid || !is_rewritable(head)) && assumptions->absurd.count == 0) {
        return false;
    }
    unify(checker, pos, type, type_function(*parameter, *result));
    return true;
}

void require_lifted(Checker *checker, Pos pos, Type *type, const char *what) {
    type_assume_lifted(type);
    Type *kind = type_kind(type);
    if (kind == known.lifted) {
        return;
    }
    if (type_is_unlifted(type)) {
        want_impossible(
            checker, pos,
            arena_format("%s cannot have the unlifted type `%s`", what, type_show(type)));
    } else {
        const char *headline = arena_format("%s must have a lifted type", what);
        want_equal(checker, (Mismatch){pos, known.lifted, kind, .headline = headline});
    }
}

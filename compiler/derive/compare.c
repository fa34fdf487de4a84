/* Eq and Ord. Each constructor with fields has an equation, and a last one compares tags. */
#include "compiler/derive/classes.h"

/* Compares the fields of two values that have the same constructor. */
typedef Expr *CompareFields(const Deriver *d, const Unpacked *left, const Unpacked *right);

static Expr *compare_field(const Deriver *d, const char *method, const Unpacked *left,
                           const Unpacked *right, int position) {
    return build_call(d, method, build_field(d, left, position), build_field(d, right, position),
                      NULL);
}

/* `if_empty` is the answer for a type with no constructors. */
static void define_comparison(const Deriver *d, const char *method, CompareFields *compare_fields,
                              const char *if_empty) {
    EntityVec constructors = d->type->children;
    if (constructors.count == 0) {
        build_equation(d, method, build_pats(build_wildcard(d), build_wildcard(d), NULL),
                       build_named(d, if_empty));
        return;
    }
    VEC_EACH (i, constructors) {
        if (fields_of(constructors.items[i]).count > 0) {
            Unpacked left = build_unpacked(d, constructors.items[i]);
            Unpacked right = build_unpacked(d, constructors.items[i]);
            build_equation(d, method, build_pats(left.pat, right.pat, NULL),
                           compare_fields(d, &left, &right));
        }
    }
    if (constructors.count > 1 || is_enumeration(d->type)) {
        Entity *x = build_local(d);
        Entity *y = build_local(d);
        build_equation(d, method, build_pats(build_binder(d, x), build_binder(d, y), NULL),
                       build_call(d, method, build_tag(d, x), build_tag(d, y), NULL));
    }
}

/* A wider constructor's fields go in a table for the library to compare, which makes less code. */
enum {
    MOST_FIELDS_IN_LINE = 32
};

/* helper (FieldPair method a1 b1 (... NoFieldPair)), for all but the last field. */
static Expr *compare_by_table(const Deriver *d, const char *helper, const char *method,
                              const Unpacked *left, const Unpacked *right) {
    Expr *pairs = build_named(d, "NoFieldPair");
    for (int i = left->fields.count - 2; i >= 0; i--) {
        pairs = build_call(d, "FieldPair", build_named(d, method), build_field(d, left, i),
                           build_field(d, right, i), pairs, NULL);
    }
    return build_call(d, helper, pairs, NULL);
}

/* a1 == b1 && a2 == b2 */
static Expr *fields_equal(const Deriver *d, const Unpacked *left, const Unpacked *right) {
    int last = left->fields.count - 1;
    Expr *result = compare_field(d, "==", left, right, last);
    if (left->fields.count > MOST_FIELDS_IN_LINE) {
        return build_call(d, "&&", compare_by_table(d, "equalPairs", "==", left, right), result,
                          NULL);
    }
    for (int i = last - 1; i >= 0; i--) {
        result = build_call(d, "&&", compare_field(d, "==", left, right, i), result, NULL);
    }
    return result;
}

void derive_eq(const Deriver *d) {
    define_comparison(d, "==", fields_equal, "True");
}

static void add_outcome(const Deriver *d, ClauseVec *alts, const char *ordering, Expr *result) {
    Pat *pat = build_con_pat(d, builtin_value(ordering), (PatVec){0});
    VEC_PUSH(*alts, build_clause(d, build_pats(pat, NULL), result));
}

static Expr *decide(const Deriver *d, Expr *ordering, const char *if_less, Expr *if_equal,
                    const char *if_greater) {
    ClauseVec alts = {0};
    add_outcome(d, &alts, "LT", build_named(d, if_less));
    add_outcome(d, &alts, "EQ", if_equal);
    add_outcome(d, &alts, "GT", build_named(d, if_greater));
    return build_case(d, ordering, alts);
}

/* case compare a1 b1 of { LT -> if_less; EQ -> method a2 b2; GT -> if_greater } */
static Expr *lexicographic(const Deriver *d, const Unpacked *left, const Unpacked *right,
                           const char *method, const char *if_less, const char *if_greater) {
    int last = left->fields.count - 1;
    Expr *result = compare_field(d, method, left, right, last);
    if (left->fields.count > MOST_FIELDS_IN_LINE) {
        Expr *ordering = compare_by_table(d, "comparePairs", "compare", left, right);
        return decide(d, ordering, if_less, result, if_greater);
    }
    for (int i = last - 1; i >= 0; i--) {
        result =
            decide(d, compare_field(d, "compare", left, right, i), if_less, result, if_greater);
    }
    return result;
}

static Expr *fields_compare(const Deriver *d, const Unpacked *left, const Unpacked *right) {
    return lexicographic(d, left, right, "compare", "LT", "GT");
}

static Expr *fields_less(const Deriver *d, const Unpacked *left, const Unpacked *right) {
    return lexicographic(d, left, right, "<", "True", "False");
}

static void define_through_less(const Deriver *d, const char *method, bool swapped, bool negated) {
    Entity *x = build_local(d);
    Entity *y = build_local(d);
    Expr *less =
        build_call(d, "<", build_use(d, swapped ? y : x), build_use(d, swapped ? x : y), NULL);
    build_equation(d, method, build_pats(build_binder(d, x), build_binder(d, y), NULL),
                   negated ? build_call(d, "not", less, NULL) : less);
}

/* Larger types leave the operators to the class's defaults. The line is where GHC draws it,
 * because the two ways disagree on a NaN. */
enum {
    MOST_CONSTRUCTORS_FOR_OPERATORS = 6
};

void derive_ord(const Deriver *d) {
    define_comparison(d, "compare", fields_compare, "EQ");
    if (d->type->children.count <= MOST_CONSTRUCTORS_FOR_OPERATORS || is_enumeration(d->type)) {
        define_comparison(d, "<", fields_less, "False");
        define_through_less(d, ">", true, false);
        define_through_less(d, "<=", true, true);
        define_through_less(d, ">=", false, true);
    }
}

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

/* a1 == b1 && a2 == b2 */
static Expr *fields_equal(const Deriver *d, const Unpacked *left, const Unpacked *right) {
    int last = left->fields.count - 1;
    Expr *result = compare_field(d, "==", left, right, last);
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

/* case compare a1 b1 of { LT -> if_less; EQ -> method a2 b2; GT -> if_greater } */
static Expr *lexicographic(const Deriver *d, const Unpacked *left, const Unpacked *right,
                           const char *method, const char *if_less, const char *if_greater) {
    int last = left->fields.count - 1;
    Expr *result = compare_field(d, method, left, right, last);
    for (int i = last - 1; i >= 0; i--) {
        ClauseVec alts = {0};
        add_outcome(d, &alts, "LT", build_named(d, if_less));
        add_outcome(d, &alts, "EQ", result);
        add_outcome(d, &alts, "GT", build_named(d, if_greater));
        result = build_case(d, compare_field(d, "compare", left, right, i), alts);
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

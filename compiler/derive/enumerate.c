/* Enum, Bounded and Ix. */
#include "compiler/derive/classes.h"

static Expr *first_constructor(const Deriver *d) {
    return build_use(d, d->type->children.items[0]);
}

static Expr *last_constructor(const Deriver *d) {
    return build_use(d, VEC_LAST(d->type->children));
}

static Expr *last_tag(const Deriver *d) {
    return build_int(d, d->type->children.count - 1);
}

/* \n -> case n of { 0 -> A; 1 -> B; _ -> badTag "T" 1 n } */
static Expr *from_tag_function(const Deriver *d) {
    Entity *tag = build_local(d);
    ClauseVec alts = {0};
    VEC_EACH (i, d->type->children) {
        Expr *constructor = build_use(d, d->type->children.items[i]);
        VEC_PUSH(alts, build_clause(d, build_pats(build_int_pat(d, i), NULL), constructor));
    }
    Expr *failure = build_call(d, "badTag", build_string(d, d->type->name), last_tag(d),
                               build_use(d, tag), NULL);
    VEC_PUSH(alts, build_clause(d, build_pats(build_wildcard(d), NULL), failure));
    return build_lambda(d, build_pats(build_binder(d, tag), NULL),
                        build_case(d, build_use(d, tag), alts));
}

/* succ x = toEnum (nextTag "T" 1 (dataToTag x)) */
static void define_step(const Deriver *d, const char *method, const char *helper) {
    Entity *x = build_local(d);
    Expr *tag =
        build_call(d, helper, build_string(d, d->type->name), last_tag(d), build_tag(d, x), NULL);
    build_equation(d, method, build_pats(build_binder(d, x), NULL),
                   build_call(d, "toEnum", tag, NULL));
}

/* enumFrom x = enumFromTo x Last */
static void define_enum_from(const Deriver *d) {
    Entity *x = build_local(d);
    build_equation(d, "enumFrom", build_pats(build_binder(d, x), NULL),
                   build_call(d, "enumFromTo", build_use(d, x), last_constructor(d), NULL));
}

/* enumFromThen x y = enumFromThenTo x y (if y comes before x then First else Last) */
static void define_enum_from_then(const Deriver *d) {
    Entity *x = build_local(d);
    Entity *y = build_local(d);
    Expr *end = build_if(d, build_call(d, "<", build_tag(d, y), build_tag(d, x), NULL),
                         first_constructor(d), last_constructor(d));
    build_equation(d, "enumFromThen", build_pats(build_binder(d, x), build_binder(d, y), NULL),
                   build_call(d, "enumFromThenTo", build_use(d, x), build_use(d, y), end, NULL));
}

void derive_enum(const Deriver *d) {
    Entity *x = build_local(d);
    build_equation(d, "fromEnum", build_pats(build_binder(d, x), NULL), build_tag(d, x));
    build_equation(d, "toEnum", (PatVec){0}, from_tag_function(d));
    define_step(d, "succ", "nextTag");
    define_step(d, "pred", "previousTag");
    define_enum_from(d);
    define_enum_from_then(d);
}

static void define_bound(const Deriver *d, const char *method, Entity *constructor) {
    ExprVec fields = {0};
    VEC_EACH (i, fields_of(constructor)) {
        VEC_PUSH(fields, build_named(d, method));
    }
    build_equation(d, method, (PatVec){0}, build_apply(d, build_use(d, constructor), fields));
}

void derive_bounded(const Deriver *d) {
    define_bound(d, "minBound", d->type->children.items[0]);
    define_bound(d, "maxBound", VEC_LAST(d->type->children));
}

/* Ix treats a value as coordinates: the fields of a product, or the tag of an enumeration. */

static Unpacked unpack_point(const Deriver *d) {
    if (!is_enumeration(d->type)) {
        return build_unpacked(d, d->type->children.items[0]);
    }
    Unpacked point = {0};
    VEC_PUSH(point.fields, build_local(d));
    point.pat = build_binder(d, point.fields.items[0]);
    return point;
}

static Expr *coordinate(const Deriver *d, const Unpacked *point, int axis) {
    Entity *variable = point->fields.items[axis];
    return point->constructor ? build_use(d, variable) : build_tag(d, variable);
}

typedef struct Bounds {
    Unpacked low, high;
    Pat *pat;
    int axes;
} Bounds;

static Bounds unpack_bounds(const Deriver *d) {
    Bounds bounds = {.low = unpack_point(d), .high = unpack_point(d)};
    bounds.pat = build_con_pat(d, wired_tuple_constructor(2),
                               build_pats(bounds.low.pat, bounds.high.pat, NULL));
    bounds.axes = bounds.low.fields.count;
    return bounds;
}

static Expr *axis_bounds(const Deriver *d, const Bounds *bounds, int axis) {
    return build_pair(d, coordinate(d, &bounds->low, axis), coordinate(d, &bounds->high, axis));
}

static Expr *on_axis(const Deriver *d, const char *method, const Bounds *bounds,
                     const Unpacked *point, int axis) {
    return build_call(d, method, axis_bounds(d, bounds, axis), coordinate(d, point, axis), NULL);
}

/* range (l1, h1) >>= \x1 -> range (l2, h2) >>= \x2 -> [C x1 x2] */
static void define_range(const Deriver *d) {
    Bounds bounds = unpack_bounds(d);
    PatVec binders = {0};
    ExprVec coordinates = {0};
    for (int axis = 0; axis < bounds.axes; axis++) {
        Entity *x = build_local(d);
        VEC_PUSH(binders, build_binder(d, x));
        VEC_PUSH(coordinates, build_use(d, x));
    }
    Expr *make = is_enumeration(d->type) ? from_tag_function(d) : first_constructor(d);
    Expr *points = build_list(d, build_exprs(build_apply(d, make, coordinates), NULL));
    for (int axis = bounds.axes - 1; axis >= 0; axis--) {
        points = build_call(d, ">>=", build_call(d, "range", axis_bounds(d, &bounds, axis), NULL),
                            build_lambda(d, build_pats(binders.items[axis], NULL), points), NULL);
    }
    build_equation(d, "range", build_pats(bounds.pat, NULL), points);
}

/* The last coordinate varies fastest. */
static void define_index(const Deriver *d) {
    Bounds bounds = unpack_bounds(d);
    Unpacked point = unpack_point(d);
    Expr *offset = on_axis(d, "unsafeIndex", &bounds, &point, 0);
    for (int axis = 1; axis < bounds.axes; axis++) {
        Expr *size = build_call(d, "unsafeRangeSize", axis_bounds(d, &bounds, axis), NULL);
        offset = build_call(d, "+", build_call(d, "*", offset, size, NULL),
                            on_axis(d, "unsafeIndex", &bounds, &point, axis), NULL);
    }
    build_equation(d, "unsafeIndex", build_pats(bounds.pat, point.pat, NULL), offset);
}

static void define_in_range(const Deriver *d) {
    Bounds bounds = unpack_bounds(d);
    Unpacked point = unpack_point(d);
    Expr *inside = on_axis(d, "inRange", &bounds, &point, bounds.axes - 1);
    for (int axis = bounds.axes - 2; axis >= 0; axis--) {
        inside = build_call(d, "&&", on_axis(d, "inRange", &bounds, &point, axis), inside, NULL);
    }
    build_equation(d, "inRange", build_pats(bounds.pat, point.pat, NULL), inside);
}

void derive_ix(const Deriver *d) {
    define_range(d);
    define_index(d);
    define_in_range(d);
}

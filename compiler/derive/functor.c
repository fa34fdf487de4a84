/* Functor, Foldable and Traversable. Each follows the shapes of the fields, and treats a
 * tuple among them as one more constructor. */
#include "compiler/derive/classes.h"
#include "compiler/derive/shape.h"

typedef struct Walk Walk;

/* One method's treatment of a constructor's fields. `rest` is for foldr alone. */
typedef Expr *WalkFields(const Walk *walk, const Unpacked *value, ShapeVec shapes, Expr *rest);

struct Walk {
    const Deriver *deriver;
    const char *method;
    WalkFields *fields;
    Entity *function; /* the method's first argument */
};

static Expr *walk_value(const Walk *walk, const Shape *shape, Expr *value, Expr *rest);

static Expr *walk_field(const Walk *walk, const Unpacked *value, ShapeVec shapes, int position,
                        Expr *rest) {
    Expr *field = build_use(walk->deriver, value->fields.items[position]);
    return walk_value(walk, shapes.items[position], field, rest);
}

/* The function to give to the method of an inner container. */
static Expr *element_function(const Walk *walk, const Shape *shape, bool takes_rest) {
    const Deriver *d = walk->deriver;
    if (shape->kind == SHAPE_ELEMENT) {
        return build_use(d, walk->function);
    }
    Entity *x = build_local(d);
    Entity *rest = build_local(d);
    PatVec params = build_pats(build_binder(d, x), takes_rest ? build_binder(d, rest) : NULL, NULL);
    Expr *body = walk_value(walk, shape, build_use(d, x), takes_rest ? build_use(d, rest) : NULL);
    return build_lambda(d, params, body);
}

static Expr *walk_container(const Walk *walk, const Shape *shape, Expr *value, Expr *rest) {
    Expr *function = element_function(walk, shape->parts.items[0], rest != NULL);
    return rest ? build_call(walk->deriver, walk->method, function, rest, value, NULL)
                : build_call(walk->deriver, walk->method, function, value, NULL);
}

/* Only fmap meets a function: \x -> map (value (map x)). */
static Expr *map_function(const Walk *walk, const Shape *shape, Expr *value) {
    const Deriver *d = walk->deriver;
    Entity *x = build_local(d);
    Expr *argument = walk_value(walk, shape->parts.items[0], build_use(d, x), NULL);
    Expr *result = build_apply(d, value, build_exprs(argument, NULL));
    return build_lambda(d, build_pats(build_binder(d, x), NULL),
                        walk_value(walk, shape->parts.items[1], result, NULL));
}

static Expr *walk_value(const Walk *walk, const Shape *shape, Expr *value, Expr *rest) {
    const Deriver *d = walk->deriver;
    switch (shape->kind) {
    case SHAPE_ELEMENT:
        return build_apply(d, build_use(d, walk->function), build_exprs(value, rest, NULL));
    case SHAPE_CONTAINER:
        return walk_container(walk, shape, value, rest);
    case SHAPE_TUPLE: {
        Unpacked tuple = build_unpacked(d, wired_tuple_constructor(shape->parts.count));
        return build_match(d, value, tuple.pat, walk->fields(walk, &tuple, shape->parts, rest));
    }
    case SHAPE_FUNCTION:
        return map_function(walk, shape, value);
    default:
        return rest ? rest : value;
    }
}

/* C (f a) b (fmap f c) */
static Expr *map_fields(const Walk *walk, const Unpacked *value, ShapeVec shapes, Expr *rest) {
    ExprVec fields = {0};
    VEC_EACH (i, shapes) {
        VEC_PUSH(fields, walk_field(walk, value, shapes, i, rest));
    }
    return build_apply(walk->deriver, build_use(walk->deriver, value->constructor), fields);
}

/* f a (foldr f rest c) */
static Expr *foldr_fields(const Walk *walk, const Unpacked *value, ShapeVec shapes, Expr *rest) {
    for (int i = shapes.count - 1; i >= 0; i--) {
        rest = walk_field(walk, value, shapes, i, rest);
    }
    return rest;
}

/* f a `mappend` foldMap f c */
static Expr *fold_map_fields(const Walk *walk, const Unpacked *value, ShapeVec shapes, Expr *rest) {
    Expr *total = NULL;
    for (int i = shapes.count - 1; i >= 0; i--) {
        if (shapes.items[i]->kind != SHAPE_ABSENT) {
            Expr *part = walk_field(walk, value, shapes, i, rest);
            total = total ? build_call(walk->deriver, "mappend", part, total, NULL) : part;
        }
    }
    return total ? total : build_named(walk->deriver, "mempty");
}

static Expr *lift_over(const Deriver *d, Expr *function, ExprVec actions) {
    if (actions.count == 0) {
        return build_call(d, "pure", function, NULL);
    }
    if (actions.count == 1) {
        return build_call(d, "fmap", function, actions.items[0], NULL);
    }
    Expr *result = build_call(d, "liftA2", function, actions.items[0], actions.items[1], NULL);
    for (int i = 2; i < actions.count; i++) {
        result = build_call(d, "<*>", result, actions.items[i], NULL);
    }
    return result;
}

/* liftA2 (\x z -> C x b z) (f a) (traverse f c) */
static Expr *traverse_fields(const Walk *walk, const Unpacked *value, ShapeVec shapes, Expr *rest) {
    const Deriver *d = walk->deriver;
    PatVec params = {0};
    ExprVec actions = {0};
    ExprVec fields = {0};
    VEC_EACH (i, shapes) {
        Entity *field = value->fields.items[i];
        if (shapes.items[i]->kind != SHAPE_ABSENT) {
            field = build_local(d);
            VEC_PUSH(params, build_binder(d, field));
            VEC_PUSH(actions, walk_field(walk, value, shapes, i, rest));
        }
        VEC_PUSH(fields, build_use(d, field));
    }
    Expr *rebuilt = build_apply(d, build_use(d, value->constructor), fields);
    return lift_over(d, build_lambda(d, params, rebuilt), actions);
}

static void define_walk(const Deriver *d, const char *method, WalkFields *fields, bool takes_rest) {
    Walk walk = {d, method, fields, build_local(d)};
    Entity *rest = build_local(d);
    Entity *x = build_local(d);
    ClauseVec alts = {0};
    VEC_EACH (i, d->type->children) {
        Unpacked value = build_unpacked(d, d->type->children.items[i]);
        Expr *body = fields(&walk, &value, field_shapes(value.constructor),
                            takes_rest ? build_use(d, rest) : NULL);
        VEC_PUSH(alts, build_clause(d, build_pats(value.pat, NULL), body));
    }
    PatVec params =
        build_pats(build_binder(d, walk.function), takes_rest ? build_binder(d, rest) : NULL, NULL);
    VEC_PUSH(params, build_binder(d, x));
    build_equation(d, method, params, build_case(d, build_use(d, x), alts));
}

void derive_functor(const Deriver *d) {
    define_walk(d, "fmap", map_fields, false);
}

void derive_foldable(const Deriver *d) {
    define_walk(d, "foldr", foldr_fields, true);
    define_walk(d, "foldMap", fold_map_fields, false);
}

void derive_traversable(const Deriver *d) {
    define_walk(d, "traverse", traverse_fields, false);
}

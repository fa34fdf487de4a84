/* Generic and Generic1: the representation's type, and the conversions to and from it.
 * Constructors form a balanced tree of sums, and fields one of products, as GHC's do. */
#include "compiler/derive/classes.h"
#include "compiler/derive/metadata.h"
#include "compiler/derive/shape.h"

/* For Generic, no field is taken to hold a parameter. */
static ShapeVec shapes_for(const Deriver *d, const Entity *constructor) {
    return d->class_entity == builtin_find_type("Generic1") ? field_shapes(constructor)
                                                            : absent_shapes(constructor);
}

/* The name of URec's constructor and synonym for a primitive type, or NULL. */
static const char *unboxed_wrapper(const AstType *type) {
    static const char *const wrappers[][2] = {
        {"Addr#", "UAddr"},   {"Char#", "UChar"}, {"Double#", "UDouble"},
        {"Float#", "UFloat"}, {"Int#", "UInt"},   {"Word#", "UWord"},
    };
    for (size_t i = 0; i < sizeof wrappers / sizeof wrappers[0]; i++) {
        if (type->kind == AST_TYPE_CON && type->name.entity == builtin_find_type(wrappers[i][0])) {
            return wrappers[i][1];
        }
    }
    return NULL;
}

/* The type */

static AstType *holder_type(const Deriver *d, const Shape *shape) {
    if (shape->kind == SHAPE_ELEMENT) {
        return build_type(d, "Par1", NULL);
    }
    const Shape *inner = VEC_LAST(shape->parts);
    if (inner->kind == SHAPE_ELEMENT) {
        return build_type(d, "Rec1", shape_functor(shape), NULL);
    }
    return build_type(d, ":.:", shape_functor(shape), holder_type(d, inner), NULL);
}

static AstType *field_type(const Deriver *d, AstType *type, const Shape *shape) {
    if (shape->kind != SHAPE_ABSENT) {
        return holder_type(d, shape);
    }
    const char *unboxed = unboxed_wrapper(type);
    return unboxed ? build_type(d, unboxed, NULL) : build_type(d, "Rec0", type, NULL);
}

static AstType *balanced_type(const Deriver *d, const char *join, AstType **parts, int count) {
    if (count == 1) {
        return parts[0];
    }
    int half = count / 2;
    return build_type(d, join, balanced_type(d, join, parts, half),
                      balanced_type(d, join, parts + half, count - half), NULL);
}

static AstType *constructor_type(const Deriver *d, const Entity *constructor) {
    ConFieldVec fields = fields_of(constructor);
    ShapeVec shapes = shapes_for(d, constructor);
    AstTypeVec parts = {0};
    VEC_EACH (i, fields) {
        VEC_PUSH(parts, build_type(d, "S1", field_metadata(d, &fields.items[i]),
                                   field_type(d, fields.items[i].type, shapes.items[i]), NULL));
    }
    AstType *product =
        parts.count ? balanced_type(d, ":*:", parts.items, parts.count) : build_type(d, "U1", NULL);
    return build_type(d, "C1", constructor_metadata(d, constructor), product, NULL);
}

AstType *derive_generic_type(const Deriver *d) {
    AstTypeVec parts = {0};
    VEC_EACH (i, d->type->children) {
        VEC_PUSH(parts, constructor_type(d, d->type->children.items[i]));
    }
    AstType *sum =
        parts.count ? balanced_type(d, ":+:", parts.items, parts.count) : build_type(d, "V1", NULL);
    return build_type(d, "D1", type_metadata(d), sum, NULL);
}

/* Fields */

typedef Expr *Convert(const Deriver *d, const Shape *shape, Expr *value);

/* fmap (\x -> convert x) container */
static Expr *convert_inside(const Deriver *d, Convert *convert, const Shape *inner,
                            Expr *container) {
    Entity *x = build_local(d);
    Expr *function =
        build_lambda(d, build_pats(build_binder(d, x), NULL), convert(d, inner, build_use(d, x)));
    return build_call(d, "fmap", function, container, NULL);
}

static Expr *wrap(const Deriver *d, const Shape *shape, Expr *value) {
    if (shape->kind == SHAPE_ABSENT || shape->kind == SHAPE_ELEMENT) {
        return build_call(d, shape->kind == SHAPE_ABSENT ? "K1" : "Par1", value, NULL);
    }
    const Shape *inner = VEC_LAST(shape->parts);
    if (inner->kind == SHAPE_ELEMENT) {
        return build_call(d, "Rec1", value, NULL);
    }
    return build_call(d, "Comp1", convert_inside(d, wrap, inner, value), NULL);
}

static Expr *unwrap(const Deriver *d, const Shape *shape, Expr *value) {
    if (shape->kind == SHAPE_ABSENT || shape->kind == SHAPE_ELEMENT) {
        return build_call(d, shape->kind == SHAPE_ABSENT ? "unK1" : "unPar1", value, NULL);
    }
    const Shape *inner = VEC_LAST(shape->parts);
    if (inner->kind == SHAPE_ELEMENT) {
        return build_call(d, "unRec1", value, NULL);
    }
    return convert_inside(d, unwrap, inner, build_call(d, "unComp1", value, NULL));
}

/* Values. Each is built both as an expression, for `from`, and as a pattern, for `to`. */

typedef struct Twin {
    Expr *expr;
    Pat *pat;
} Twin;

static Twin construct(const Deriver *d, const char *name, const Twin *args, int count) {
    ExprVec exprs = {0};
    PatVec pats = {0};
    for (int i = 0; i < count; i++) {
        VEC_PUSH(exprs, args[i].expr);
        VEC_PUSH(pats, args[i].pat);
    }
    return (Twin){build_apply(d, build_named(d, name), exprs),
                  build_con_pat(d, named_value(d, name), pats)};
}

static Twin product(const Deriver *d, const Twin *fields, int count) {
    if (count <= 1) {
        return count == 1 ? fields[0] : construct(d, "U1", NULL, 0);
    }
    int half = count / 2;
    Twin halves[] = {product(d, fields, half), product(d, fields + half, count - half)};
    return construct(d, ":*:", halves, 2);
}

/* The value as alternative number `index` out of `count`. */
static Twin inject(const Deriver *d, Twin value, int index, int count) {
    if (count == 1) {
        return value;
    }
    int half = count / 2;
    Twin inner =
        index < half ? inject(d, value, index, half) : inject(d, value, index - half, count - half);
    return construct(d, index < half ? "L1" : "R1", &inner, 1);
}

/* Adds the constructor's alternative to each of the two conversions. */
static void convert_constructor(const Deriver *d, Entity *constructor, ClauseVec *from,
                                ClauseVec *to) {
    Unpacked value = build_unpacked(d, constructor);
    ShapeVec shapes = shapes_for(d, constructor);
    VEC(Twin) fields = {0};
    ExprVec rebuilt = {0};
    VEC_EACH (i, shapes) {
        const char *unboxed = unboxed_wrapper(fields_of(constructor).items[i].type);
        Entity *x = build_local(d);
        Twin field = {build_use(d, value.fields.items[i]), build_binder(d, x)};
        if (unboxed) {
            field = construct(d, unboxed, &field, 1);
        } else {
            field.expr = wrap(d, shapes.items[i], field.expr);
        }
        VEC_PUSH(fields, construct(d, "M1", &field, 1));
        VEC_PUSH(rebuilt, unboxed ? build_use(d, x) : unwrap(d, shapes.items[i], build_use(d, x)));
    }
    Twin whole = product(d, fields.items, fields.count);
    whole = inject(d, construct(d, "M1", &whole, 1), constructor->index, d->type->children.count);
    VEC_PUSH(*from, build_clause(d, build_pats(value.pat, NULL), whole.expr));
    VEC_PUSH(*to, build_clause(d, build_pats(whole.pat, NULL),
                               build_apply(d, build_use(d, constructor), rebuilt)));
}

/* The conversions are inlined, so that the optimiser can remove the representation. */
static void define_conversions(const Deriver *d, const char *from_name, const char *to_name) {
    ClauseVec from = {0};
    ClauseVec to = {0};
    VEC_EACH (i, d->type->children) {
        convert_constructor(d, d->type->children.items[i], &from, &to);
    }
    Entity *x = build_local(d);
    build_equation(d, from_name, build_pats(build_binder(d, x), NULL),
                   build_call(d, "M1", build_case(d, build_use(d, x), from), NULL));
    Entity *y = build_local(d);
    build_equation(d, to_name, build_pats(build_binder(d, y), NULL),
                   build_case(d, build_call(d, "unM1", build_use(d, y), NULL), to));
    VEC_EACH (i, d->body->decls) {
        d->body->decls.items[i]->binding->inline_pragma = AST_INLINE_ALWAYS;
    }
}

void derive_generic(const Deriver *d) {
    define_conversions(d, "from", "to");
}

void derive_generic1(const Deriver *d) {
    define_conversions(d, "from1", "to1");
}

// Checks names and applications. The function's type is found first and its result is matched with
// what is expected, so each argument is checked against all that is known about it.
#include "compiler/types/checker.h"

#include <string.h>

// What surrounds an expression whose type is being found.
typedef struct {
    const TypeArgument *type_arguments;
    int argument_count;
    Type *expected; // NULL if it is applied to something.
} Surroundings;

static Type *infer_use(Checker *checker, Expr *expr, Surroundings around);

Type *used_type(const Name *name) {
    Type *type = entity_type(name->entity);
    if (type) {
        return type;
    }
    if (name->entity->kind == ENTITY_FIELD) {
        diag_error(name->pos,
                   "the field `%s` has an existential type, so only a pattern can use it",
                   name->entity->name);
    }
    diag_error(name->pos, "an unboxed tuple must be written as (# a, b #)");
}

// Unlifted uses of polymorphic functions

static bool is_primitive(const Entity *entity, const char *word) {
    if (!entity->decl || entity->decl->kind != DECL_FOREIGN) {
        return false;
    }
    return strstr(entity->decl->foreign->entity, word) != NULL;
}

static bool never_returns(const Entity *entity) {
    static const char *const names[] = {
        "error", "errorWithoutStackTrace", "errorAt", "undefined", "undefinedAt",
        "throw", "matchFailure",
    };
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (entity->name[0] == names[i][0] && strcmp(entity->name, names[i]) == 0) {
            return builtin_find_value(names[i]) == entity;
        }
    }
    return is_primitive(entity, "noreturn");
}

static void widen(Type *type, Sort sort) {
    if (type->tag == TYPE_UNKNOWN && !type->solution) {
        type->sort = sort;
    }
}

// Code that never touches a value works whatever its representation. `type` is freshly
// instantiated.
static void allow_unlifted(const Entity *entity, Type *type, int argument_count) {
    Type *parameter = NULL;
    Type *result = type;
    if (never_returns(entity) || (argument_count >= 2 && is_primitive(entity, "seq"))) {
        while (type_split_function(result, &parameter, &result)) {
        }
        widen(result, SORT_RESULT);
    } else if (argument_count >= 1 && is_primitive(entity, "one_shot") &&
               type_split_function(type, &parameter, &result) &&
               type_split_function(result, &parameter, &result)) {
        widen(parameter, SORT_VALUE);
        widen(result, SORT_RESULT);
    }
}

// Uses

static Symbol function_name(const Expr *expr) {
    while (expr->kind == EXPR_APP || expr->kind == EXPR_TYPE_APP) {
        expr = expr->kind == EXPR_APP ? expr->app.function : expr->annotated.expr;
    }
    return expr->kind == EXPR_VAR || expr->kind == EXPR_CON ? expr->name.entity->name : NULL;
}

static Type *instantiate_at(Checker *checker, Expr *expr, Type *type, Surroundings around) {
    if (type_resolve(type)->tag != TYPE_FORALL && !around.type_arguments) {
        return type;
    }
    Origin origin = {expr->pos, function_name(expr), "this expression"};
    return instantiate(checker, type, (Use){origin, around.type_arguments, &expr->typed->applied});
}

static Type *infer_name(Checker *checker, Expr *expr, Surroundings around) {
    Entity *entity = expr->name.entity;
    Type *declared = used_type(&expr->name);
    Type *type = instantiate_at(checker, expr, declared, around);
    if (entity->typed->recursive_uses) {
        VEC_PUSH(*entity->typed->recursive_uses, expr);
    } else if (entity->module && declared->tag == TYPE_FORALL && !around.type_arguments) {
        allow_unlifted(entity, type, around.argument_count);
    }
    return type;
}

// `f $ x` becomes `f x`, so that `x` may be polymorphic and the result unlifted.
static void remove_apply_operator(const Checker *checker, Expr *expr) {
    while (expr->app.function->kind == EXPR_VAR &&
           expr->app.function->name.entity == checker->apply_operator &&
           expr->app.args.count >= 2) {
        expr->app.function = expr->app.args.items[0];
        expr->app.args = (ExprVec){expr->app.args.items + 1, expr->app.args.count - 1, 0};
    }
}

// Makes the first `count` arguments an application of their own, which dictionaries can follow.
static Expr *split_application(Expr *expr, int count) {
    Expr *inner = NEW(Expr);
    *inner = (Expr){.kind = EXPR_APP, .pos = expr->pos, .typed = NEW(TypedExpr)};
    inner->app.function = expr->app.function;
    inner->app.args = (ExprVec){expr->app.args.items, count, 0};
    expr->app.function = inner;
    expr->app.args = (ExprVec){expr->app.args.items + count, expr->app.args.count - count, 0};
    return inner;
}

static _Noreturn void report_extra_argument(const Expr *function, int given, int taken) {
    Symbol name = function->kind == EXPR_APP ? NULL : function_name(function);
    diag_error(function->pos, "%s is applied to %d argument%s, but its type `%s` takes %d",
               name ? arena_format("`%s`", name) : "this expression", given, given == 1 ? "" : "s",
               type_show(function->typed->type), taken);
}

static Type *infer_application(Checker *checker, Expr *expr, Surroundings around) {
    remove_apply_operator(checker, expr);
    ExprVec args = expr->app.args;
    Expr *function = expr->app.function;
    Type *type = infer_use(checker, function, (Surroundings){.argument_count = args.count});
    Type **parameters = NEW_ARRAY(Type *, args.count);
    VEC_EACH (i, args) {
        if (type_resolve(type)->tag == TYPE_FORALL) {
            Expr *inner = split_application(expr, expr->app.args.count - (args.count - i));
            type = instantiate_at(checker, inner, type, (Surroundings){0});
            inner->typed->type = type;
        }
        if (!expect_function(checker, type, &parameters[i], &type)) {
            report_extra_argument(function, args.count, i);
        }
    }
    type = instantiate_at(checker, expr, type, around);

    // When the result cannot fit, the arguments go first: they make the message more exact.
    bool fits = around.expected && type_may_unify(around.expected, type);
    if (fits) {
        unify(expr->pos, around.expected, type);
    }
    VEC_EACH (i, args) {
        check_polymorphic(checker, args.items[i], parameters[i], false);
    }
    return fits ? around.expected : type;
}

static Type *infer_annotated(Checker *checker, Expr *expr, Surroundings around) {
    if (expr->kind == EXPR_TYPE_APP) {
        TypeArgument argument = {expr->annotated.type, around.type_arguments};
        around.type_arguments = &argument;
        return infer_use(checker, expr->annotated.expr, around);
    }
    Type *type = convert_signature(expr->annotated.type);
    check_polymorphic(checker, expr->annotated.expr, type, true);
    return instantiate_at(checker, expr, type, around);
}

static Type *infer_use(Checker *checker, Expr *expr, Surroundings around) {
    Type *type = NULL;
    expr->typed = expr->typed ? expr->typed : NEW(TypedExpr);
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_CON:
        type = infer_name(checker, expr, around);
        break;
    case EXPR_APP:
        type = infer_application(checker, expr, around);
        break;
    case EXPR_TYPE_APP:
    case EXPR_SIGNATURE:
        type = infer_annotated(checker, expr, around);
        break;
    default:
        type = fresh_type(checker, SORT_RESULT);
        check_expr(checker, expr, type);
        type = instantiate_at(checker, expr, type, around);
    }
    expr->typed->type = type;
    return type;
}

void check_application(Checker *checker, Expr *expr, Type *expected) {
    unify(expr->pos, expected, infer_use(checker, expr, (Surroundings){.expected = expected}));
}

void check_section(Checker *checker, Expr *expr, Type *expected) {
    Expr *op = expr->section.op;
    Type *left = NULL;
    Type *right = NULL;
    Type *result = NULL;
    if (!expect_function(checker, infer_use(checker, op, (Surroundings){0}), &left, &result)) {
        report_extra_argument(op, 2, 0);
    }
    if (expr->kind == EXPR_LEFT_SECTION) {
        unify(expr->pos, expected, instantiate_at(checker, expr, result, (Surroundings){0}));
        check_polymorphic(checker, expr->section.operand, left, false);
        return;
    }
    if (!expect_function(checker, result, &right, &result)) {
        report_extra_argument(op, 2, 1);
    }
    unify(expr->pos, expected, type_function(left, result));
    check_polymorphic(checker, expr->section.operand, right, false);
}

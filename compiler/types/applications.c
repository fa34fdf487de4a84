// Checks names and applications. The function's type is found first and its result is matched with
// what is expected, so each argument is checked against all that is known about it.
#include "compiler/names/resolve.h"
#include "compiler/types/checker.h"

#include <string.h>

// What surrounds an expression whose type is being found.
typedef struct {
    const TypeArgument *type_arguments;
    int argument_count;
    Type *expected; // NULL if it is applied to something.
} Surroundings;

static Type *infer_use(Checker *checker, Expr *expr, Surroundings around);

Type *used_type(Checker *checker, const Name *name) {
    Entity *entity = name->entity;
    Type *type = entity_type(entity);
    if (!type && entity->kind == ENTITY_FIELD) {
        diag_error(name->pos,
                   "the field `%s` has an existential type, so only a pattern can use it",
                   entity->name);
    }
    if (!type) {
        diag_error(name->pos, "an unboxed tuple must be written as (# a, b #)");
    }
    const TypedEntity *typed = entity->typed;
    checker->unit->has_error |= typed->has_failed;
    if (!entity->module && typed->birth > 0 && !typed->is_closed &&
        typed->birth < checker->oldest_open_use) {
        checker->oldest_open_use = typed->birth;
    }
    return type;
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
        "error", "errorWithoutStackTrace", "errorAt",        "undefined",          "undefinedAt",
        "throw", "matchFailure",           "errorWithStack", "undefinedWithStack", "absent#",
    };
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (entity->name[0] == names[i][0] && strcmp(entity->name, names[i]) == 0) {
            return builtin_find_value(names[i]) == entity;
        }
    }
    return is_primitive(entity, "noreturn");
}

static void widen(Type *type) {
    if (type->tag == TYPE_UNKNOWN && !type->solution) {
        type->kind = NULL;
        type->is_open = true;
    }
}

// Code that never touches a value works whatever its representation. `type` is freshly
// instantiated.
static void allow_unlifted(const Entity *entity, Type *type, int argument_count) {
    Type *parameter = NULL;
    Type *result = type;
    bool takes_any_pointer = is_primitive(entity, "touch") || is_primitive(entity, "_weak");
    if (takes_any_pointer && argument_count >= function_arity(type) &&
        type_split_function(type, &parameter, &result)) {
        widen(parameter);
    } else if (argument_count >= 1 && is_primitive(entity, "run_io") &&
               type_split_function(type, &parameter, &result)) {
        widen(result);
    } else if (is_primitive(entity, "coerce") && entity == builtin_find_value("unsafeCoerce#") &&
               type_split_function(type, &parameter, &result)) {
        widen(parameter);
        widen(result);
    } else if (never_returns(entity) || entity->typed->has_failed ||
               (argument_count >= 2 && is_primitive(entity, "seq"))) {
        while (type_split_function(result, &parameter, &result)) {
        }
        widen(result);
    } else if (argument_count >= 1 && is_primitive(entity, "one_shot") &&
               type_split_function(type, &parameter, &result) &&
               type_split_function(result, &parameter, &result)) {
        widen(parameter);
        widen(result);
    }
}

// Uses

static Symbol function_name(const Expr *expr) {
    while (expr->kind == EXPR_APP || expr->kind == EXPR_TYPE_APP) {
        expr = expr->kind == EXPR_APP ? expr->app.function : expr->annotated.expr;
    }
    return expr->kind == EXPR_VAR || expr->kind == EXPR_CON ? expr->name.text : NULL;
}

static Type *instantiate_at(Checker *checker, Expr *expr, Type *type, Surroundings around) {
    if (!type_scheme(type) && !around.type_arguments) {
        return type;
    }
    Symbol name = function_name(expr);
    Origin origin = {expr->pos, name, "this expression", name && !symbol_is_implicit(name)};
    return instantiate(checker, type, (Use){origin, around.type_arguments, &expr->typed->applied});
}

// Where a call stack is at hand, `error` and `undefined` give way to versions that report it.
static void pass_call_stack(Checker *checker, Name *name) {
    bool is_error = name->entity == builtin_find_value("error");
    if ((is_error || name->entity == builtin_find_value("undefined")) &&
        has_call_stack(checker->scope)) {
        name->entity =
            known_value("Kerr.Stack", is_error ? "errorWithStack" : "undefinedWithStack");
    }
}

static Type *infer_name(Checker *checker, Expr *expr, Surroundings around) {
    if (known.call_stack && expr->name.entity->module) {
        pass_call_stack(checker, &expr->name);
    }
    checker->unit->has_error |= is_placeholder(expr);
    expr->typed->scope = checker->scope;
    Entity *entity = expr->name.entity;
    Type *declared = used_type(checker, &expr->name);
    Type *type = instantiate_at(checker, expr, declared, around);
    if (entity->typed->recursive_uses) {
        VEC_PUSH(*entity->typed->recursive_uses, expr);
    } else if (entity->module && declared->tag == TYPE_FORALL && !around.type_arguments) {
        allow_unlifted(entity, type, around.argument_count);
    }
    return type;
}

// `f $ x` becomes `f x`, so that `x` may be polymorphic and the result unlifted.
static void remove_apply_operator(Expr *expr) {
    while (expr->app.function->kind == EXPR_VAR &&
           expr->app.function->name.entity == known.apply_operator && expr->app.args.count >= 2) {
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

// Takes one of `given` arguments off the type of `function`, which has had `taken` already.
static Type *take_argument(Checker *checker, const Expr *function, Type **type, int given,
                           int taken) {
    Type *parameter = NULL;
    if (!expect_function(checker, function->pos, *type, &parameter, type)) {
        Symbol name = function->kind == EXPR_APP ? NULL : function_name(function);
        want_impossible(checker, function->pos,
                        arena_format("%s is applied to %d argument%s, but its type `%s` takes %d",
                                     name ? arena_format("`%s`", name) : "this expression", given,
                                     given == 1 ? "" : "s", type_show(function->typed->type),
                                     taken));
    }
    require_fixed_representation(checker, function->pos, parameter);
    return parameter;
}

static Type *infer_application(Checker *checker, Expr *expr, Surroundings around) {
    remove_apply_operator(expr);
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
        parameters[i] = take_argument(checker, function, &type, args.count, i);
    }
    type = instantiate_at(checker, expr, type, around);

    // When the result cannot fit, the arguments go first: they make the message more exact.
    bool fits = around.expected && type_may_unify(around.expected, type);
    if (fits) {
        unify(checker, expr->pos, around.expected, type);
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
    AstType *written = expr->annotated.type;
    if (written->is_partial && !has_extension(checker, EXT_PARTIAL_TYPE_SIGNATURES)) {
        diag_error(written->pos, "a wildcard in a signature needs PartialTypeSignatures");
    }
    Type *type = written->is_partial ? elaborate_open(checker, written, NULL)
                                     : elaborate_signature(checker, written, NULL);
    check_unambiguous(checker, written->pos, "this expression", type);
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
        type = fresh_open_type(checker);
        check_expr(checker, expr, type);
        type = instantiate_at(checker, expr, type, around);
    }
    expr->typed->type = type;
    return type;
}

void check_application(Checker *checker, Expr *expr, Type *expected) {
    unify(checker, expr->pos, expected,
          infer_use(checker, expr, (Surroundings){.expected = expected}));
}

void check_section(Checker *checker, Expr *expr, Type *expected) {
    Expr *op = expr->section.op;
    Type *result = infer_use(checker, op, (Surroundings){0});
    Type *left = take_argument(checker, op, &result, 2, 0);
    Type *right = take_argument(checker, op, &result, 2, 1);
    expr->typed->type = type_function(left, result);
    unify(checker, expr->pos, expected, expr->typed->type);
    check_polymorphic(checker, expr->section.operand, right, false);
}

Type *check_view(Checker *checker, Expr *view, Type *argument) {
    Type *result = infer_use(checker, view, (Surroundings){0});
    unify(checker, view->pos, argument, take_argument(checker, view, &result, 1, 0));
    return result;
}

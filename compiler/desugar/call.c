// Names, applications and the passing of dictionaries.
#include "compiler/desugar/desugarer.h"

#include <limits.h>

#include <string.h>

Argument *argument_new(Core *value, Rep rep, Argument *next) {
    Argument *argument = NEW(Argument);
    *argument = (Argument){value, rep, NULL, next};
    return argument;
}

Argument *desugar_argument(Desugarer *d, const Expr *expr, Argument *rest) {
    Argument *argument = argument_new(desugar_expr(d, expr), REP_LAZY, rest);
    if (expr->typed->abstracted.count == 0) {
        Type *type = expr->typed->type;
        // Until it is stored, a tuple's representation only says that it is not lazy.
        argument->tuple = type_is_unboxed_tuple(type) ? type : NULL;
        argument->rep = argument->tuple ? REP_VOID : type_rep(type);
    }
    return argument;
}

Argument *desugar_arguments(Desugarer *d, ExprVec exprs, Argument *rest) {
    for (int i = exprs.count - 1; i >= 0; i--) {
        rest = desugar_argument(d, exprs.items[i], rest);
    }
    return rest;
}

bool has_arguments(const Argument *args, int count) {
    for (; args && count > 0; args = args->next) {
        count--;
    }
    return count == 0;
}

CoreVar *share(const Site *site, Core *value, Rep rep, CoreBindVec *bindings) {
    if (value->kind == CORE_VAR && value->var->rep == rep) {
        return value->var;
    }
    CoreVar *var = new_local("shared", rep, value->site ? value->site : site);
    VEC_PUSH(*bindings, ((CoreBind){var, value}));
    return var;
}

CoreVar *share_argument(const Site *site, const Argument *argument, CoreBindVec *bindings) {
    return argument->tuple ? share_tuple(site, argument->value, argument->tuple, bindings)
                           : share(site, argument->value, argument->rep, bindings);
}

Core *after_sharing(const Site *site, CoreBindVec bindings, Core *body) {
    for (int i = bindings.count - 1; i >= 0; i--) {
        CoreBind binding = bindings.items[i];
        body = binding.var->rep == REP_LAZY ? core_let(site, binding.var, binding.value, body)
                                            : core_eval(site, binding.value, binding.var, body);
    }
    return body;
}

CoreVec take_arguments(const Site *site, Argument **args, int count, CoreBindVec *evaluations) {
    CoreVec values = {0};
    for (; *args && values.count < count; *args = (*args)->next) {
        Core *value = (*args)->value;
        if ((*args)->rep != REP_LAZY && value->kind != CORE_LIT) {
            value = core_var(site, share_argument(site, *args, evaluations));
        }
        VEC_PUSH(values, value);
    }
    return values;
}

Core *apply_arguments(const Site *site, Core *function, Argument *args) {
    CoreBindVec evaluations = {0};
    CoreVec values = take_arguments(site, &args, INT_MAX, &evaluations);
    return after_sharing(site, evaluations, core_app(site, function, values));
}

Core *construct(Desugarer *d, const Site *site, Entity *constructor, EvidenceVec dictionaries,
                Argument *args) {
    if (is_newtype_constructor(constructor)) {
        return args ? apply_arguments(site, args->value, args->next)
                    : core_var(site, entity_var(d, constructor));
    }
    CoreVec stored = desugar_evidences(d, site, dictionaries);
    for (int i = stored.count - 1; i >= 0; i--) {
        args = argument_new(stored.items[i], REP_LAZY, args);
    }
    CoreCon *con = constructor_con(d, constructor);
    if (!has_arguments(args, con->fields.count)) {
        return apply_arguments(site, core_var(site, entity_var(d, constructor)), args);
    }
    CoreBindVec evaluations = {0};
    CoreVec fields = take_arguments(site, &args, con->fields.count, &evaluations);
    return after_sharing(site, evaluations, core_con(site, con, fields));
}

// In the user's code, `error` and `undefined` are told where they were called.
static Core *located_error(Desugarer *d, const Site *site, const Entity *entity) {
    if (!site_is_user(site) || !entity->module || !entity->module->is_library) {
        return NULL;
    }
    bool is_error = entity == builtin_find_value("error");
    if (!is_error && entity != builtin_find_value("undefined")) {
        return NULL;
    }
    return call_builtin(d, site, is_error ? "errorAt" : "undefinedAt",
                        CORE_ARGS(core_string(site, show_place(site->pos))));
}

// The library's operations that can wait on an MVar for ever, with the wrapper for their arity.
static const char *const waiting_operations[][2] = {
    {"takeMVar", "waitingAt1"},          {"readMVar", "waitingAt1"},
    {"readChan", "waitingAt1"},          {"waitQSem", "waitingAt1"},
    {"waitQSemN", "waitingAt2"},         {"putMVar", "waitingAt2"},
    {"swapMVar", "waitingAt2"},          {"withMVar", "waitingAt2"},
    {"withMVarMasked", "waitingAt2"},    {"modifyMVar", "waitingAt2"},
    {"modifyMVar_", "waitingAt2"},       {"modifyMVarMasked", "waitingAt2"},
    {"modifyMVarMasked_", "waitingAt2"}, {"atomically", "waitingAt1"},
};

// In the user's code, those operations first tell the runtime where they were called.
static Core *located_variable(Desugarer *d, const Site *site, Entity *entity) {
    Core *variable = core_var(site, entity_var(d, entity));
    if (!site_is_user(site) || !entity->module || !entity->module->is_library) {
        return variable;
    }
    for (size_t i = 0; i < sizeof waiting_operations / sizeof waiting_operations[0]; i++) {
        if (strcmp(entity->name, waiting_operations[i][0]) == 0) {
            return call_builtin(d, site, waiting_operations[i][1],
                                CORE_ARGS(core_string(site, show_place(site->pos)), variable));
        }
    }
    return variable;
}

static Core *desugar_variable(Desugarer *d, const Site *site, Entity *entity, EvidenceVec applied) {
    Core *function;
    if (entity->kind == ENTITY_METHOD && applied.count > 0) {
        function = desugar_method(d, site, entity, applied.items[0]);
        applied = (EvidenceVec){applied.items + 1, applied.count - 1, 0};
    } else if (!(function = located_error(d, site, entity))) {
        function = located_variable(d, site, entity);
    }
    return core_app(site, function, desugar_evidences(d, site, applied));
}

static bool is_boxed_literal(Desugarer *d, const Core *value, const char *box) {
    Entity *constructor = builtin_find_value(box);
    return constructor && value->kind == CORE_CON &&
           value->con == constructor_con(d, constructor) && value->args.items[0]->kind == CORE_LIT;
}

bool is_whole_literal(Desugarer *d, const Core *value) {
    return is_boxed_literal(d, value, "IS") || is_boxed_literal(d, value, "I#");
}

// ghc -O multiplies out x^4 and x^5 from the left, which rounds differently from repeated squaring.
// Smaller powers come out the same either way.
static Entity *with_literal_exponent(Desugarer *d, Entity *function, const Argument *args) {
    if (!has_arguments(args, 2) || function != builtin_find_value("^") ||
        !is_whole_literal(d, args->next->value)) {
        return function;
    }
    switch (args->next->value->args.items[0]->literal.integer) {
    case 4:
        return builtin_value("fourthPower");
    case 5:
        return builtin_value("fifthPower");
    default:
        return function;
    }
}

// Whether the node adds nothing to its function or inner expression but value arguments.
static bool is_transparent(const Expr *expr) {
    return (expr->kind == EXPR_APP || expr->kind == EXPR_SIGNATURE ||
            expr->kind == EXPR_TYPE_APP) &&
           expr->typed->applied.count == 0;
}

static Core *desugar_through(Desugarer *d, const Site *site, const Expr *expr, Argument *args) {
    if (expr->kind == EXPR_APP) {
        return desugar_call(d, site, expr->app.function,
                            desugar_arguments(d, expr->app.args, args));
    }
    return desugar_call(d, site, expr->annotated.expr, args);
}

// It is the identity, at whatever representation it is used.
static Core *unlifted_coercion(const Site *site, const Expr *use) {
    TypeVec sides = type_arguments(use->typed->type);
    if (type_rep(sides.items[0]) != type_rep(sides.items[1]) ||
        type_is_unboxed_tuple(sides.items[0]) != type_is_unboxed_tuple(sides.items[1])) {
        diag_error(use->pos, "unsafeCoerce# cannot change how a value is represented");
    }
    CoreVar *value = new_local("value", type_rep(sides.items[0]), site);
    return core_lambda(site, CORE_VARS(value),
                       load_value(site, core_var(site, value), sides.items[0]));
}

// Lowers `node applied args`.
static Core *desugar_applied(Desugarer *d, const Site *site, const Expr *expr, Argument *args) {
    EvidenceVec applied = expr->typed->applied;
    if (is_transparent(expr)) {
        return desugar_through(d, site, expr, args);
    }
    const Site *own = args ? site_at(d, expr->pos) : site;
    Core *node;
    switch (expr->kind) {
    case EXPR_CON:
        return construct(d, site, expr->name.entity, applied, args);
    case EXPR_VAR: {
        if ((node = desugar_tag_to_enum(d, own, expr))) {
            return apply_arguments(site, node, args);
        }
        if (is_primitive(expr->name.entity)) {
            if (expr->name.entity == builtin_find_value("unsafeCoerce#")) {
                return apply_arguments(site, unlifted_coercion(own, expr), args);
            }
            return call_primitive(d, site, expr->name.entity, args);
        }
        if (!expr->name.entity->module && type_is_unboxed_tuple(expr->typed->type)) {
            return load_value(site, desugar_variable(d, own, expr->name.entity, applied),
                              expr->typed->type);
        }
        if (is_refined_use(expr)) {
            Core *value = desugar_variable(d, own, expr->name.entity, applied);
            return apply_arguments(site, call_builtin(d, own, "refined", CORE_ARGS(value)), args);
        }
        Entity *function = with_literal_exponent(d, expr->name.entity, args);
        return apply_arguments(site, desugar_variable(d, own, function, applied), args);
    }
    case EXPR_RECORD:
        return apply_arguments(site, desugar_record(d, expr), args);
    case EXPR_APP:
    case EXPR_SIGNATURE:
    case EXPR_TYPE_APP:
        node = desugar_through(d, own, expr, NULL);
        break;
    default:
        node = desugar_construct(d, own, expr);
        break;
    }
    return apply_arguments(site, core_app(own, node, desugar_evidences(d, own, applied)), args);
}

Core *desugar_call(Desugarer *d, const Site *site, const Expr *function, Argument *args) {
    if (function->typed->abstracted.count == 0) {
        return desugar_applied(d, site, function, args);
    }
    CoreVarVec params = bind_dictionaries(function->typed->abstracted, site);
    return apply_arguments(
        site, core_lambda(site, params, desugar_applied(d, site, function, NULL)), args);
}

Core *desugar_expr(Desugarer *d, const Expr *expr) {
    const Site *site = site_at(d, expr->pos);
    Core *value = desugar_call(d, site, expr, NULL);
    return is_refined_function(expr) ? call_builtin(d, site, "refined", CORE_ARGS(value)) : value;
}

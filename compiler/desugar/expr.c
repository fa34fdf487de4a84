// Expressions other than names and applications.
#include "compiler/desugar/desugarer.h"

static Core *lower_negation(Desugarer *d, const Site *site, const Expr *expr) {
    const Expr *operand = expr->operand;
    if (operand->kind == EXPR_LITERAL) {
        Core *known = lower_negated_literal(d, site, operand->literal, expr->typed->type);
        if (known) {
            return known;
        }
    }
    return call_method(d, site, "negate", expr->typed->evidence, CORE_ARGS(lower_expr(d, operand)));
}

static Type *parameter_type(const Expr *function) {
    return type_arguments(function->typed->type).items[0];
}

// (op e) = let shared = e in \left -> op left shared
static Core *lower_right_section(Desugarer *d, const Site *site, const Expr *expr) {
    const Expr *operand = expr->section.operand;
    CoreBindVec shared = {0};
    CoreVar *right = share(site, lower_expr(d, operand), expr_rep(operand), &shared);
    CoreVar *left = new_local("left", type_rep(parameter_type(expr)), site);
    Argument *args = argument_new(core_var(site, left), left->rep,
                                  argument_new(core_var(site, right), right->rep, NULL));
    Core *call = lower_call(d, site, expr->section.op, args);
    return after_sharing(site, shared, core_lambda(site, CORE_VARS(left), call));
}

static Core *lower_alternatives(Desugarer *d, const Site *site, Core *value, Type *type,
                                ClauseVec alts) {
    Failure failure = {0};
    Core *match = match_alternatives(d, site, value, type, alts, &failure);
    return failure_raise(d, &failure, match, site->pos, "Non-exhaustive patterns in case");
}

static Core *lower_lambda_case(Desugarer *d, const Site *site, const Expr *expr) {
    Type *type = parameter_type(expr);
    CoreVar *param = new_local("subject", type_rep(type), site);
    return core_lambda(site, CORE_VARS(param),
                       lower_alternatives(d, site, core_var(site, param), type, expr->match.alts));
}

static Core *lower_let_body(Desugarer *d, const void *expr, Failure *failure) {
    (void)failure;
    return lower_expr(d, expr);
}

static Core *lower_if(Desugarer *d, const Site *site, const Expr *expr) {
    Core *condition = lower_expr(d, expr->branch.condition);
    Core *then = lower_expr(d, expr->branch.then);
    return build_if(d, site, condition, then, lower_expr(d, expr->branch.otherwise));
}

static Core *lower_multi_if(Desugarer *d, const Expr *expr) {
    Failure failure = {0};
    Core *choice = lower_guarded(d, expr->guarded, &failure);
    return failure_raise(d, &failure, choice, expr->pos, "Non-exhaustive guards in multi-way if");
}

static Core *lower_unboxed_tuple(Desugarer *d, const Site *site, ExprVec items) {
    Argument *args = lower_arguments(d, items, NULL);
    CoreBindVec evaluations = {0};
    CoreVec components = take_arguments(site, &args, items.count, &evaluations);
    return after_sharing(site, evaluations, core_tuple(site, components));
}

static Core *lower_list(Desugarer *d, const Site *site, ExprVec items) {
    CoreCon *cons = constructor_con(d, wired_cons());
    Core *list = build_nil(d, site);
    for (int i = items.count - 1; i >= 0; i--) {
        list = core_con(site, cons, CORE_ARGS(lower_expr(d, items.items[i]), list));
    }
    return list;
}

static Core *lower_range(Desugarer *d, const Site *site, const Expr *expr) {
    CoreVec args = CORE_ARGS(lower_expr(d, expr->range.from));
    if (expr->range.then) {
        VEC_PUSH(args, lower_expr(d, expr->range.then));
    }
    if (expr->range.to) {
        VEC_PUSH(args, lower_expr(d, expr->range.to));
    }
    const char *method =
        arena_format("enumFrom%s%s", expr->range.then ? "Then" : "", expr->range.to ? "To" : "");
    return call_method(d, site, method, expr->typed->evidence, args);
}

Core *lower_construct(Desugarer *d, const Site *site, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_LITERAL:
        return lower_literal(d, site, expr->literal, expr->typed->type, expr->typed->evidence);
    case EXPR_NEGATE:
        return lower_negation(d, site, expr);
    case EXPR_LEFT_SECTION: {
        const Expr *operand = expr->section.operand;
        return lower_call(d, site, expr->section.op,
                          argument_new(lower_expr(d, operand), expr_rep(operand), NULL));
    }
    case EXPR_RIGHT_SECTION:
        return lower_right_section(d, site, expr);
    case EXPR_LAMBDA: {
        Clause *clause = expr->lambda;
        return lower_clauses(d, expr->pos, (ClauseVec){&clause, 1, 1}, "patterns in lambda");
    }
    case EXPR_LAMBDA_CASE:
        return lower_lambda_case(d, site, expr);
    case EXPR_CASE:
        return lower_alternatives(d, site, lower_expr(d, expr->match.scrutinee),
                                  expr->match.scrutinee->typed->type, expr->match.alts);
    case EXPR_LET:
        return lower_block(d, expr->let.block, (Body){lower_let_body, expr->let.body}, NULL);
    case EXPR_IF:
        return lower_if(d, site, expr);
    case EXPR_MULTI_IF:
        return lower_multi_if(d, expr);
    case EXPR_DO:
        return lower_do(d, expr);
    case EXPR_COMPREHENSION:
        return lower_comprehension(d, expr);
    case EXPR_TUPLE:
        return construct(d, site, wired_tuple_constructor(expr->items.count), (EvidenceVec){0},
                         lower_arguments(d, expr->items, NULL));
    case EXPR_UNBOXED_TUPLE:
        return lower_unboxed_tuple(d, site, expr->items);
    case EXPR_LIST:
        return lower_list(d, site, expr->items);
    case EXPR_RANGE:
        return lower_range(d, site, expr);
    case EXPR_UPDATE:
        return lower_update(d, expr);
    default:
        INTERNAL_ERROR("expression of kind %d at %s", expr->kind, show_place(expr->pos));
    }
}

// Expressions other than names and applications.
#include "compiler/desugar/desugarer.h"

static Core *desugar_negation(Desugarer *d, const Site *site, const Expr *expr) {
    const Expr *operand = expr->operand;
    if (operand->kind == EXPR_LITERAL) {
        Core *known = desugar_negated_literal(d, site, operand->literal, expr->typed->type);
        if (known) {
            return known;
        }
    }
    return call_method(d, site, "negate", expr->typed->evidence,
                       CORE_ARGS(desugar_expr(d, operand)));
}

static Type *parameter_type(const Expr *function) {
    return type_arguments(function->typed->type).items[0];
}

// (op e) = let shared = e in \left -> op left shared
static Core *desugar_right_section(Desugarer *d, const Site *site, const Expr *expr) {
    const Expr *operand = expr->section.operand;
    CoreBindVec shared = {0};
    Argument *right = desugar_argument(d, operand, NULL);
    if (!is_whole_literal(d, right->value)) {
        CoreVar *var = share_argument(site, right, &shared);
        right = argument_new(core_var(site, var), var->rep, NULL);
    }
    CoreVar *left = new_local("left", type_rep(parameter_type(expr)), site);
    Argument *args = argument_new(core_var(site, left), left->rep, right);
    Core *call = desugar_call(d, site, expr->section.op, args);
    return after_sharing(site, shared, core_lambda(site, CORE_VARS(left), call));
}

static Core *desugar_alternatives(Desugarer *d, const Site *site, Core *value, Type *type,
                                  ClauseVec alts) {
    Failure failure = {0};
    Core *match = match_alternatives(d, site, value, type, alts, &failure);
    return failure_raise(d, &failure, match, site->pos, "Non-exhaustive patterns in case");
}

static Core *desugar_lambda_case(Desugarer *d, const Site *site, const Expr *expr) {
    Type *type = parameter_type(expr);
    CoreVar *param = new_local("subject", type_rep(type), site);
    return core_lambda(site, CORE_VARS(param),
                       desugar_alternatives(d, site, load_value(site, core_var(site, param), type),
                                            type, expr->match.alts));
}

static Core *desugar_let_body(Desugarer *d, const void *expr, Failure *failure) {
    (void)failure;
    return desugar_expr(d, expr);
}

static Core *desugar_if(Desugarer *d, const Site *site, const Expr *expr) {
    Core *condition = desugar_expr(d, expr->branch.condition);
    Core *then = desugar_expr(d, expr->branch.then);
    return make_if(d, site, condition, then, desugar_expr(d, expr->branch.otherwise));
}

static Core *desugar_multi_if(Desugarer *d, const Expr *expr) {
    Failure failure = {0};
    Core *choice = desugar_guarded(d, expr->guarded, &failure);
    return failure_raise(d, &failure, choice, expr->pos, "Non-exhaustive guards in multi-way if");
}

static Core *desugar_unboxed_tuple(Desugarer *d, const Site *site, ExprVec items) {
    Argument *args = NULL;
    for (int i = items.count - 1; i >= 0; i--) {
        Argument *absent = absent_component(d, site, items.items[i], args);
        args = absent ? absent : desugar_arguments(d, (ExprVec){items.items + i, 1, 0}, args);
    }
    CoreBindVec evaluations = {0};
    CoreVec components = take_arguments(site, &args, items.count, &evaluations);
    return after_sharing(site, evaluations, core_tuple(site, components));
}

// A long list is built in pieces, on demand. Otherwise the parts of all its items could be live at
// once, which no frame would hold. Literals have no parts, and do not count.
enum {
    ITEMS_PER_PIECE = 200
};

static Core *desugar_list(Desugarer *d, const Site *site, ExprVec items) {
    CoreCon *cons = constructor_con(d, wired_cons());
    Core *list = make_nil(d, site);
    int in_piece = 0;
    for (int i = items.count - 1; i >= 0; i--) {
        if (items.items[i]->kind != EXPR_LITERAL && ++in_piece > ITEMS_PER_PIECE) {
            list = call_builtin(d, site, "laterItems", CORE_ARGS(list));
            in_piece = 1;
        }
        list = core_con(site, cons, CORE_ARGS(desugar_expr(d, items.items[i]), list));
    }
    return list;
}

static Core *desugar_range(Desugarer *d, const Site *site, const Expr *expr) {
    CoreVec args = CORE_ARGS(desugar_expr(d, expr->range.from));
    if (expr->range.then) {
        VEC_PUSH(args, desugar_expr(d, expr->range.then));
    }
    if (expr->range.to) {
        VEC_PUSH(args, desugar_expr(d, expr->range.to));
    }
    const char *method =
        arena_format("enumFrom%s%s", expr->range.then ? "Then" : "", expr->range.to ? "To" : "");
    return call_method(d, site, method, expr->typed->evidence, args);
}

Core *desugar_construct(Desugarer *d, const Site *site, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_LITERAL:
        return desugar_literal(d, site, expr->literal, expr->typed->type, expr->typed->evidence);
    case EXPR_NEGATE:
        return desugar_negation(d, site, expr);
    case EXPR_RIGHT_SECTION:
        return desugar_right_section(d, site, expr);
    case EXPR_LAMBDA: {
        Clause *clause = expr->lambda;
        return desugar_clauses(d, expr->pos, (ClauseVec){&clause, 1, 1}, "patterns in lambda");
    }
    case EXPR_LAMBDA_CASE:
        return desugar_lambda_case(d, site, expr);
    case EXPR_CASE:
        return desugar_alternatives(d, site, desugar_expr(d, expr->match.scrutinee),
                                    expr->match.scrutinee->typed->type, expr->match.alts);
    case EXPR_LET:
        return desugar_block(d, expr->let.block, (Body){desugar_let_body, expr->let.body}, NULL);
    case EXPR_IF:
        return desugar_if(d, site, expr);
    case EXPR_MULTI_IF:
        return desugar_multi_if(d, expr);
    case EXPR_DO:
        return desugar_do(d, expr);
    case EXPR_COMPREHENSION:
        return desugar_comprehension(d, expr);
    case EXPR_TUPLE:
        return construct(d, site, wired_tuple_constructor(expr->items.count), (EvidenceVec){0},
                         desugar_arguments(d, expr->items, NULL));
    case EXPR_UNBOXED_TUPLE:
        return desugar_unboxed_tuple(d, site, expr->items);
    case EXPR_LIST:
        return desugar_list(d, site, expr->items);
    case EXPR_RANGE:
        return desugar_range(d, site, expr);
    case EXPR_UPDATE:
        return desugar_update(d, expr);
    default:
        INTERNAL_ERROR("expression of kind %d at %s", expr->kind, show_place(expr->pos));
    }
}

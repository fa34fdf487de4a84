#include "compiler/opt/terms.h"

#include "compiler/base/arena.h"

#include <string.h>

static Rep barrier_results[] = {REP_VOID};
const CorePrim barrier_prim = {
    .name = "barrier", .results = {barrier_results, 1, 1}, .takes_worker = true};

static Rep is_scalar_params[] = {REP_LAZY};
static Rep is_scalar_results[] = {REP_INT};
const CorePrim is_scalar_prim = {
    .name = "is_scalar", .params = {is_scalar_params, 1, 1}, .results = {is_scalar_results, 1, 1}};

bool prim_is(const CorePrim *prim, const char *name) {
    return strcmp(prim->name, name) == 0;
}

bool has_void_arg(const Core *call) {
    VEC_EACH (i, call->args) {
        if (core_arg_rep(call->args.items[i]) == REP_VOID) {
            return true;
        }
    }
    return false;
}

bool is_droppable(const Core *expr) {
    if (expr->kind != CORE_PRIM) {
        return false;
    }
    const CorePrim *prim = expr->prim;
    return !prim->is_block && !prim->takes_worker && !prim->never_returns && !has_void_arg(expr) &&
           !prim_is(prim, "coerce");
}

static bool is_safe_division(const Core *call) {
    if (!prim_is(call->prim, "int_quot") && !prim_is(call->prim, "int_rem")) {
        return false;
    }
    const Core *divisor = call->args.items[1];
    return divisor->kind == CORE_LIT && divisor->literal.kind == LIT_INT &&
           divisor->literal.integer > 0;
}

bool is_speculable(const Core *expr) {
    return is_droppable(expr) && (expr->prim->is_total || is_safe_division(expr));
}

bool is_value(const Core *expr) {
    return expr->kind == CORE_CON || expr->kind == CORE_LAMBDA;
}

bool is_var(const Core *expr, const CoreVar *var) {
    return expr->kind == CORE_VAR && expr->var == var;
}

bool is_list_fold(const CoreVar *var) {
    return var->role == ROLE_FOLD || var->role == ROLE_APPEND;
}

bool same_atom(const Core *a, const Core *b) {
    if (a->kind == CORE_VAR) {
        return is_var(b, a->var);
    }
    return a->kind == CORE_LIT && b->kind == CORE_LIT && a->literal.kind == LIT_INT &&
           b->literal.kind == LIT_INT && a->literal.integer == b->literal.integer;
}

static bool alt_accepts(const CoreAlt *alt, const Core *value) {
    if (alt->kind == ALT_CON) {
        return value->kind == CORE_CON && value->con == alt->con;
    }
    if (alt->kind == ALT_INT) {
        return value->kind == CORE_LIT && value->literal.integer == alt->integer;
    }
    return alt->kind == ALT_DEFAULT || value->kind == CORE_TUPLE;
}

int find_alt(const Core *match, const Core *value) {
    VEC_EACH (i, match->alts) {
        if (alt_accepts(&match->alts.items[i], value)) {
            return i;
        }
    }
    return -1;
}

bool is_product(const CoreCon *con) {
    return con->data->cons.count == 1;
}

bool is_box(const CoreCon *con) {
    return is_product(con) && con->fields.count == 1 && con->fields.items[0].rep != REP_LAZY;
}

bool holds_only_numbers(const CoreCon *con) {
    VEC_EACH (i, con->fields) {
        if (con->fields.items[i].rep != REP_INT && con->fields.items[i].rep != REP_DOUBLE) {
            return false;
        }
    }
    return true;
}

CoreVar *callee_of(const Core *expr) {
    const Core *head = expr->kind == CORE_APP ? expr->function : expr;
    return head->kind == CORE_VAR ? head->var : NULL;
}

int arg_count(const Core *expr) {
    return expr->kind == CORE_APP ? expr->args.count : 0;
}

CoreVar *new_temporary(Rep rep, const Site *site) {
    return core_new_var(symbol("t"), rep, site);
}

CoreVarVec new_field_vars(const CoreCon *con, const Site *site) {
    CoreVarVec vars = {0};
    VEC_EACH (i, con->fields) {
        CoreVar *var = new_temporary(con->fields.items[i].rep, site);
        var->is_evaluated = con->fields.items[i].is_strict;
        VEC_PUSH(vars, var);
    }
    return vars;
}

CoreVarVec new_params_like(CoreVar *const *params, int count) {
    CoreVarVec vars = {0};
    for (int i = 0; i < count; i++) {
        CoreVar *var = core_new_var(params[i]->name, params[i]->rep, params[i]->site);
        var->is_one_shot = params[i]->is_one_shot;
        VEC_PUSH(vars, var);
    }
    return vars;
}

CoreVec slice_args(CoreVec args, int start, int end) {
    return start < end ? (CoreVec){args.items + start, end - start, end - start} : (CoreVec){0};
}

Core *eval_then(const Site *site, Core *scrutinee, Core *body) {
    return core_eval(site, scrutinee, new_temporary(REP_LAZY, site), body);
}

Core *match_con(const Site *site, Core *scrutinee, CoreCon *con, CoreVarVec fields, Core *body) {
    CoreAlt alt = {.kind = ALT_CON, .con = con, .vars = fields, .body = body};
    return core_case_one(site, scrutinee, new_temporary(REP_LAZY, site), alt);
}

Core *eta_expand(Core *expr, CoreVarVec extra) {
    CoreVarVec params = {0};
    Core *body = expr;
    if (expr->kind == CORE_LAMBDA) {
        params = core_vars(expr->params.items, expr->params.count);
        body = expr->body;
    }
    VEC_EACH (i, extra) {
        VEC_PUSH(params, extra.items[i]);
    }
    Core *call = core_app(body->site, body, core_var_args(body->site, extra));
    return core_lambda(expr->site, params, call);
}

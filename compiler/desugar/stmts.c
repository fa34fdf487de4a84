// The three uses of statements: guards, do blocks and list comprehensions.
#include "compiler/desugar/desugarer.h"

// What is left of a sequence of statements.
typedef struct {
    Stmt **next;
    int count;
    const Expr *result;    // Guards: the body. A comprehension: the element.
    const Evidence *monad; // A do block.
    CoreVar *cons, *nil;   // A comprehension.
} Rest;

static Rest after_first(const Rest *rest) {
    Rest after = *rest;
    after.next++;
    after.count--;
    return after;
}

// A statement that lets `body` run, or fails.
static Core *desugar_guard(Desugarer *d, const Stmt *stmt, Body body, Failure *failure) {
    if (stmt->kind == STMT_LET) {
        return desugar_block(d, stmt->block, body, failure);
    }
    if (stmt->kind == STMT_BIND) {
        return match_pattern(d, desugar_expr(d, stmt->expr), stmt->pat, body, failure);
    }
    if (is_always_true(stmt->expr)) {
        return body.lower(d, body.context, failure);
    }
    const Site *site = site_at(d, stmt->pos);
    Core *condition = desugar_expr(d, stmt->expr);
    Core *then = body.lower(d, body.context, failure);
    return make_if(d, site, condition, then, failure_jump(failure, site));
}

static Core *desugar_guards(Desugarer *d, const void *context, Failure *failure) {
    const Rest *rest = context;
    if (rest->count == 0) {
        return desugar_expr(d, rest->result);
    }
    Rest after = after_first(rest);
    return desugar_guard(d, *rest->next, (Body){desugar_guards, &after}, failure);
}

Core *desugar_guarded(Desugarer *d, GuardedExprVec bodies, Failure *failure) {
    const GuardedExpr *first = &bodies.items[0];
    Rest guards = {
        .next = first->guards.items, .count = first->guards.count, .result = first->body};
    if (bodies.count == 1) {
        return desugar_guards(d, &guards, failure);
    }
    Failure inner = {0};
    Core *attempt = desugar_guards(d, &guards, &inner);
    if (inner.jumps.count == 0) {
        return attempt;
    }
    GuardedExprVec others = {bodies.items + 1, bodies.count - 1, 0};
    return failure_catch(&inner, attempt, desugar_guarded(d, others, failure));
}

static Core *desugar_rhs_bodies(Desugarer *d, const void *rhs, Failure *failure) {
    return desugar_guarded(d, ((const Rhs *)rhs)->bodies, failure);
}

Core *desugar_rhs(Desugarer *d, const Rhs *rhs, Failure *failure) {
    if (!rhs->where) {
        return desugar_guarded(d, rhs->bodies, failure);
    }
    return desugar_block(d, rhs->where, (Body){desugar_rhs_bodies, rhs}, failure);
}

// \subject -> case subject of pattern -> body; _ -> fail "..."
static Core *desugar_continuation(Desugarer *d, const Site *site, const Stmt *stmt, Body body) {
    CoreVar *subject = pattern_subject(stmt->pat, site);
    Failure failure = {0};
    Core *match = match_pattern(d, core_var(site, subject), stmt->pat, body, &failure);
    if (failure.jumps.count > 0 && stmt->typed->fail) {
        const char *message =
            arena_format("Pattern match failure in do expression at %s", show_place(stmt->pos));
        Core *fail = call_method(d, site, "fail", stmt->typed->fail,
                                 CORE_ARGS(make_string(d, site, message)));
        match = failure_catch(&failure, match, fail);
    } else {
        match = failure_raise(d, &failure, match, stmt->pos, "Non-exhaustive patterns in do");
    }
    return core_lambda(site, CORE_VARS(subject), match);
}

static Core *desugar_actions(Desugarer *d, const void *context, Failure *failure) {
    const Rest *rest = context;
    const Stmt *stmt = *rest->next;
    if (rest->count == 1) {
        return desugar_expr(d, stmt->expr);
    }
    Rest after = after_first(rest);
    Body body = {desugar_actions, &after};
    if (stmt->kind == STMT_LET) {
        return desugar_block(d, stmt->block, body, failure);
    }
    const Site *site = site_at(d, stmt->pos);
    Core *action = desugar_expr(d, stmt->expr);
    bool binds = stmt->kind == STMT_BIND;
    Core *next =
        binds ? desugar_continuation(d, site, stmt, body) : desugar_actions(d, &after, failure);
    return call_method(d, site, binds ? ">>=" : ">>", rest->monad, CORE_ARGS(action, next));
}

Core *desugar_do(Desugarer *d, const Expr *expr) {
    Rest rest = {
        .next = expr->stmts.items, .count = expr->stmts.count, .monad = expr->typed->evidence};
    return desugar_actions(d, &rest, NULL);
}

static Core *desugar_qualifiers(Desugarer *d, const void *context, Failure *failure);

// p <- list, rest  =  foldrList (\subject more -> case subject of p -> rest; _ -> more) nil list
static Core *desugar_generator(Desugarer *d, const Rest *rest) {
    const Stmt *stmt = *rest->next;
    const Site *site = site_at(d, stmt->pos);
    Core *list = desugar_expr(d, stmt->expr);
    CoreVar *subject = pattern_subject(stmt->pat, site);
    Rest after = after_first(rest);
    after.nil = new_local("more", REP_LAZY, site);
    Failure skip = {0};
    Core *match = match_pattern(d, core_var(site, subject), stmt->pat,
                                (Body){desugar_qualifiers, &after}, &skip);
    Core *step = core_lambda(site, CORE_VARS(subject, after.nil),
                             failure_catch(&skip, match, core_var(site, after.nil)));
    return call_builtin(d, site, "foldrList", CORE_ARGS(step, core_var(site, rest->nil), list));
}

// Failure gives `nil`.
static Core *desugar_qualifiers(Desugarer *d, const void *context, Failure *failure) {
    const Rest *rest = context;
    if (rest->count == 0) {
        const Site *site = site_at(d, rest->result->pos);
        return core_app(site, core_var(site, rest->cons),
                        CORE_ARGS(desugar_expr(d, rest->result), core_var(site, rest->nil)));
    }
    if ((*rest->next)->kind == STMT_BIND) {
        return desugar_generator(d, rest);
    }
    Rest after = after_first(rest);
    return desugar_guard(d, *rest->next, (Body){desugar_qualifiers, &after}, failure);
}

// [e | qualifiers] = build (\cons nil -> ...), so that it can fuse with its consumer.
Core *desugar_comprehension(Desugarer *d, const Expr *expr) {
    const Site *site = site_at(d, expr->pos);
    Rest rest = {.next = expr->comprehension.stmts.items,
                 .count = expr->comprehension.stmts.count,
                 .result = expr->comprehension.element,
                 .cons = new_local("cons", REP_LAZY, site),
                 .nil = new_local("nil", REP_LAZY, site)};
    Failure empty = {0};
    Core *body = desugar_qualifiers(d, &rest, &empty);
    Core *producer = core_lambda(site, CORE_VARS(rest.cons, rest.nil),
                                 failure_catch(&empty, body, core_var(site, rest.nil)));
    return call_builtin(d, site, "build", CORE_ARGS(producer));
}

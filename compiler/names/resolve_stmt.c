/* Statements, and the expressions that are made of them: do blocks and comprehensions. */
#include "compiler/names/steps.h"

void resolve_stmt(Scope *scope, Stmt *stmt) {
    if (stmt->kind == STMT_LET) {
        resolve_local_block(scope, stmt->block);
        return;
    }
    resolve_expr(scope, stmt->expr);
    if (stmt->kind == STMT_BIND) {
        bind_patterns(scope, &stmt->pat, 1);
    }
}

void resolve_stmts(Scope *scope, StmtVec stmts, Expr *result) {
    int mark = scope_enter(scope);
    VEC_EACH (i, stmts) {
        resolve_stmt(scope, stmts.items[i]);
    }
    if (result) {
        resolve_expr(scope, result);
    }
    scope_leave(scope, mark);
}

void resolve_do(Scope *scope, Expr *expr) {
    bool is_applicative = scope_has_extension(scope, EXT_APPLICATIVE_DO) && expr->kind == EXPR_DO;
    if (!is_applicative && !scope_has_extension(scope, EXT_RECURSIVE_DO)) {
        resolve_stmts(scope, expr->stmts, NULL);
        return;
    }
    int mark = scope_enter(scope);
    StepVec steps = resolve_recursive_steps(scope, expr->stmts, expr->kind == EXPR_MDO);
    scope_leave(scope, mark);
    expr_replace(expr, is_applicative ? arrange_applicatively(scope, steps, expr->pos)
                                      : expr_do(expr->pos, steps_stmts(steps)));
}

/* Under MonadComprehensions, [e | p <- a, c] is do { p <- a; guard c; return e }. */
static Expr *comprehension_of(const Scope *scope, Expr *element, StmtVec stmts, Pos pos) {
    if (!scope_has_extension(scope, EXT_MONAD_COMPREHENSIONS)) {
        Expr *expr = expr_new(EXPR_COMPREHENSION, pos);
        expr->comprehension.element = element;
        expr->comprehension.stmts = stmts;
        return expr;
    }
    VEC_EACH (i, stmts) {
        Stmt *stmt = stmts.items[i];
        if (stmt->kind == STMT_EXPR) {
            stmt->expr =
                library_call(scope, "Control.Monad", "guard", stmt->pos, EXPRS(stmt->expr));
        }
    }
    VEC_PUSH(stmts,
             stmt_action(library_call(scope, "Prelude", "return", element->pos, EXPRS(element))));
    return expr_do(pos, stmts);
}

/* A branch sees none of the variables of the others. */
static StepVec resolve_branch(Scope *scope, StmtVec stmts) {
    int mark = scope_enter(scope);
    StepVec steps = {0};
    VEC_EACH (i, stmts) {
        VEC_PUSH(steps, resolve_step(scope, stmts.items[i]));
    }
    scope_leave(scope, mark);
    return steps;
}

static void bind_branch(Scope *scope, StepVec branch, int mark) {
    int own = scope_enter(scope);
    EntityVec binders = steps_binders(branch);
    VEC_EACH (i, binders) {
        const Entity *other = scope_find_local(scope, SPACE_VALUES, binders.items[i]->name);
        if (other && other->depth >= mark && other->depth < own) {
            diag_report(binders.items[i]->pos,
                        "`%s` is bound by two branches of this comprehension", other->name);
        }
        scope_bind(scope, binders.items[i]);
    }
}

static Expr *zip_call(const Scope *scope, Expr *left, Expr *right) {
    bool is_monadic = scope_has_extension(scope, EXT_MONAD_COMPREHENSIONS);
    return library_call(scope, is_monadic ? "Control.Monad.Zip" : "Prelude",
                        is_monadic ? "mzip" : "zip", left->pos, EXPRS(left, right));
}

/* [e | as | bs] is [e | (a, b) <- zip [a | as] [b | bs]], where a and b are tuples of variables. */
void resolve_parallel(Scope *scope, Expr *expr) {
    VEC(StepVec) branches = {0};
    VEC_EACH (i, expr->parallel.branches) {
        VEC_PUSH(branches, resolve_branch(scope, expr->parallel.branches.items[i]));
    }
    int mark = scope_enter(scope);
    VEC_EACH (i, branches) {
        bind_branch(scope, branches.items[i], mark);
    }
    const Step *element = resolve_step(scope, stmt_action(expr->parallel.element));
    scope_leave(scope, mark);

    Stmt *zipped = NULL;
    for (int i = branches.count - 1; i >= 0; i--) {
        Pos pos = branches.items[i].items[0]->stmt->pos;
        Handover handover = hand_over(branches.items[i], element->uses, pos);
        Expr *list = comprehension_of(scope, handover.result->stmt->expr,
                                      steps_stmts(branches.items[i]), pos);
        if (zipped) {
            Pat *pair = pat_new(PAT_TUPLE, pos);
            pair->items = PATS(handover.pat, zipped->pat);
            zipped = stmt_bind(pair, zip_call(scope, list, zipped->expr));
        } else {
            zipped = stmt_bind(handover.pat, list);
        }
    }
    StmtVec stmts = TREE_VEC(StmtVec, Stmt *, zipped);
    expr_replace(expr, comprehension_of(scope, expr->parallel.element, stmts, expr->pos));
}

void resolve_comprehension(Scope *scope, Expr *expr) {
    resolve_stmts(scope, expr->comprehension.stmts, expr->comprehension.element);
    expr_replace(expr, comprehension_of(scope, expr->comprehension.element,
                                        expr->comprehension.stmts, expr->pos));
}

bool is_always_true(const Expr *expr) {
    return (expr->kind == EXPR_VAR && expr->name.entity == builtin_find_value("otherwise")) ||
           (expr->kind == EXPR_CON && expr->name.entity == builtin_find_value("True"));
}

/* Expressions, statements and right-hand sides. */
#include "compiler/base/arena.h"
#include "compiler/names/fixity.h"
#include "compiler/names/resolve.h"

static void resolve_exprs(Scope *scope, ExprVec exprs) {
    VEC_EACH (i, exprs) {
        resolve_expr(scope, exprs.items[i]);
    }
}

static void resolve_optional(Scope *scope, Expr *expr) {
    if (expr) {
        resolve_expr(scope, expr);
    }
}

/* Resolves statements, then `result` (which may be NULL) with their variables in scope. */
static void resolve_stmts(Scope *scope, StmtVec stmts, Expr *result) {
    int mark = scope_enter(scope);
    VEC_EACH (i, stmts) {
        Stmt *stmt = stmts.items[i];
        if (stmt->kind == STMT_LET) {
            resolve_local_block(scope, stmt->block);
            continue;
        }
        resolve_expr(scope, stmt->expr);
        if (stmt->kind == STMT_BIND) {
            bind_patterns(scope, &stmt->pat, 1);
        }
    }
    resolve_optional(scope, result);
    scope_leave(scope, mark);
}

static void resolve_guarded(Scope *scope, GuardedExprVec bodies) {
    VEC_EACH (i, bodies) {
        resolve_stmts(scope, bodies.items[i].guards, bodies.items[i].body);
    }
}

void resolve_rhs(Scope *scope, Rhs *rhs) {
    int mark = scope_enter(scope);
    if (rhs->where) {
        resolve_local_block(scope, rhs->where);
    }
    resolve_guarded(scope, rhs->bodies);
    scope_leave(scope, mark);
}

static void resolve_clause(Scope *scope, Clause *clause) {
    int mark = scope_enter(scope);
    bind_patterns(scope, clause->pats.items, clause->pats.count);
    resolve_rhs(scope, &clause->rhs);
    scope_leave(scope, mark);
}

void resolve_clauses(Scope *scope, ClauseVec clauses) {
    VEC_EACH (i, clauses) {
        resolve_clause(scope, clauses.items[i]);
    }
}

static void resolve_chain_items(Scope *scope, ChainItemVec chain) {
    VEC_EACH (i, chain) {
        resolve_optional(scope, chain.items[i].expr);
    }
}

static void resolve_section(Scope *scope, Expr *expr) {
    resolve_expr(scope, expr->section.op);
    if (expr->section.operand->kind == EXPR_CHAIN) {
        resolve_chain_items(scope, expr->section.operand->chain);
        fixity_resolve_section(expr);
    } else {
        resolve_expr(scope, expr->section.operand);
    }
}

static void resolve_annotated(Scope *scope, Expr *expr) {
    int mark = scope_enter(scope);
    resolve_signature(scope, expr->annotated.type);
    bind_scoped_variables(scope, expr->annotated.type);
    resolve_expr(scope, expr->annotated.expr);
    scope_leave(scope, mark);
}

static void resolve_let(Scope *scope, Expr *expr) {
    int mark = scope_enter(scope);
    resolve_local_block(scope, expr->let.block);
    resolve_expr(scope, expr->let.body);
    scope_leave(scope, mark);
}

static void resolve_record(Scope *scope, Expr *expr) {
    if (expr->kind == EXPR_RECORD) {
        resolve_construction_fields(scope, expr);
    } else {
        resolve_expr(scope, expr->record.base);
        resolve_update_fields(scope, expr);
    }
    VEC_EACH (i, expr->record.fields) {
        resolve_expr(scope, expr->record.fields.items[i].value);
    }
}

static void make_hole(const Scope *scope, Expr *expr) {
    Name name = expr->name;
    expr->kind = EXPR_HOLE;
    expr->hole.name = name;
    expr->hole.visible = (NameVec){0};
    for (int i = scope->shadows.count - 1; i >= 0; i--) {
        Entity *local = scope->shadows.items[i].entity;
        if (scope_find_local(scope, SPACE_VALUES, local->name) == local) {
            VEC_PUSH(expr->hole.visible, entity_name(local, expr->pos));
        }
    }
}

/* ?x is the library's `implicitParameter @"x"`, under its own name. */
static void use_implicit_parameter(Expr *expr) {
    Expr *function = arena_copy(expr, sizeof *expr);
    function->name.entity = builtin_value("implicitParameter");
    expr->kind = EXPR_TYPE_APP;
    expr->annotated.expr = function;
    expr->annotated.type = string_type(function->name.text + 1, expr->pos);
}

static void resolve_variable(Scope *scope, Expr *expr) {
    Name *name = &expr->name;
    if (name->text[0] == '_' && !name->qualifier && !scope_find(scope, SPACE_VALUES, name)) {
        make_hole(scope, expr);
    } else if (symbol_is_implicit(name->text)) {
        use_implicit_parameter(expr);
    } else {
        resolve_name(scope, SPACE_VALUES, name, "variable");
    }
}

void resolve_expr(Scope *scope, Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR:
        resolve_variable(scope, expr);
        break;
    case EXPR_CON:
        resolve_name(scope, SPACE_VALUES, &expr->name, "constructor");
        break;
    case EXPR_LITERAL:
    case EXPR_HOLE:
        break;
    case EXPR_APP:
        resolve_expr(scope, expr->app.function);
        resolve_exprs(scope, expr->app.args);
        break;
    case EXPR_TYPE_APP:
        resolve_expr(scope, expr->annotated.expr);
        resolve_type(scope, expr->annotated.type, NULL);
        break;
    case EXPR_SIGNATURE:
        resolve_annotated(scope, expr);
        break;
    case EXPR_CHAIN:
        resolve_chain_items(scope, expr->chain);
        fixity_resolve_expr(expr);
        break;
    case EXPR_NEGATE:
        resolve_expr(scope, expr->operand);
        break;
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        resolve_section(scope, expr);
        break;
    case EXPR_LAMBDA:
        resolve_clause(scope, expr->lambda);
        break;
    case EXPR_LAMBDA_CASE:
    case EXPR_CASE:
        resolve_optional(scope, expr->match.scrutinee);
        resolve_clauses(scope, expr->match.alts);
        break;
    case EXPR_LET:
        resolve_let(scope, expr);
        break;
    case EXPR_IF:
        resolve_expr(scope, expr->branch.condition);
        resolve_expr(scope, expr->branch.then);
        resolve_expr(scope, expr->branch.otherwise);
        break;
    case EXPR_MULTI_IF:
        resolve_guarded(scope, expr->guarded);
        break;
    case EXPR_DO:
        resolve_stmts(scope, expr->stmts, NULL);
        break;
    case EXPR_COMPREHENSION:
        resolve_stmts(scope, expr->comprehension.stmts, expr->comprehension.element);
        break;
    case EXPR_TUPLE:
    case EXPR_UNBOXED_TUPLE:
        check_tuple_size(expr->items.count, expr->pos);
        resolve_exprs(scope, expr->items);
        break;
    case EXPR_LIST:
        resolve_exprs(scope, expr->items);
        break;
    case EXPR_RANGE:
        resolve_expr(scope, expr->range.from);
        resolve_optional(scope, expr->range.then);
        resolve_optional(scope, expr->range.to);
        break;
    case EXPR_RECORD:
    case EXPR_UPDATE:
        resolve_record(scope, expr);
        break;
    case EXPR_PATTERN:
        INTERNAL_ERROR("the parser left a pattern in an expression");
    }
}

/* Expressions and right-hand sides. */
#include <string.h>

#include "compiler/names/fixity.h"
#include "compiler/names/resolve.h"
#include "compiler/names/synonyms.h"
#include "compiler/syntax/scanner.h"

static const char placeholder_name[] = "<mistake>";

Expr *placeholder(const Scope *scope, Pos pos) {
    Name name = special_name(pos, placeholder_name);
    name.entity = builtin_find_value("undefined");
    scope->module->ast->is_unusable |= !name.entity;
    return expr_named(EXPR_VAR, name);
}

bool is_placeholder(const Expr *expr) {
    return expr->kind == EXPR_VAR && strcmp(expr->name.text, placeholder_name) == 0;
}

Rhs placeholder_rhs(const Scope *scope, Pos pos) {
    return clause_new(pos, (PatVec){0}, placeholder(scope, pos))->rhs;
}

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
    int lost_before = scope->lost_patterns;
    bind_patterns(scope, clause->pats.items, clause->pats.count);
    /* Its types may depend on what a lost constructor would have told. */
    bool is_in_doubt = scope->lost_patterns > lost_before;
    resolve_rhs(scope, &clause->rhs);
    if (is_in_doubt) {
        clause->rhs = placeholder_rhs(scope, clause->pos);
    }
    scope_leave(scope, mark);
}

void resolve_clauses(Scope *scope, ClauseVec clauses) {
    VEC_EACH (i, clauses) {
        resolve_clause(scope, clauses.items[i]);
    }
}

/* With no fixity for an operator, the expression around it has no known shape. */
static void require_fixity(const Expr *op) {
    if (is_placeholder(op)) {
        diag_abandon();
    }
    if (op->kind != EXPR_VAR && op->kind != EXPR_CON) {
        diag_error(op->pos, "this cannot be used as an operator");
    }
}

static void resolve_chain_items(Scope *scope, ChainItemVec chain) {
    VEC_EACH (i, chain) {
        resolve_optional(scope, chain.items[i].expr);
    }
    VEC_EACH (i, chain) {
        if (chain.items[i].kind == CHAIN_OPERATOR) {
            require_fixity(chain.items[i].expr);
        }
    }
}

static void resolve_section(Scope *scope, Expr *expr) {
    Expr *op = expr->section.op;
    Expr *operand = expr->section.operand;
    resolve_expr(scope, op);
    if (operand->kind == EXPR_CHAIN) {
        resolve_chain_items(scope, operand->chain);
        require_fixity(op);
        fixity_resolve_section(expr);
    } else {
        resolve_expr(scope, operand);
    }
    /* As an application, it also suits an operator of one argument: PostfixOperators. */
    if (expr->kind == EXPR_LEFT_SECTION) {
        Expr *call = expr_call(op, EXPRS(operand));
        call->pos = expr->pos;
        expr_replace(expr, call);
    }
}

static void resolve_type_application(Scope *scope, Expr *expr) {
    resolve_expr(scope, expr->annotated.expr);
    resolve_type(scope, expr->annotated.type, NULL);
    if (is_placeholder(expr->annotated.expr)) {
        diag_abandon();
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
    bool is_record = expr->kind == EXPR_RECORD || expr->kind == EXPR_UPDATE;
    for (int i = 0; is_record && i < expr->record.fields.count; i++) {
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
    } else if (name->text[0] == '#' && char_continues_name(char_at(name->text + 1))) {
        resolve_label(scope, expr);
    } else if (symbol_is_implicit(name->text)) {
        use_implicit_parameter(expr);
    } else {
        resolve_name(scope, SPACE_VALUES, name, "variable");
    }
}

static void resolve_node(Scope *scope, void *context) {
    Expr *expr = context;
    switch (expr->kind) {
    case EXPR_VAR:
        resolve_variable(scope, expr);
        break;
    case EXPR_CON:
        if (resolve_name(scope, SPACE_VALUES, &expr->name, "constructor")->synonym) {
            lower_synonym_expr(scope, expr);
        }
        break;
    case EXPR_LITERAL:
    case EXPR_HOLE:
        break;
    case EXPR_APP:
        resolve_expr(scope, expr->app.function);
        resolve_exprs(scope, expr->app.args);
        break;
    case EXPR_TYPE_APP:
        resolve_type_application(scope, expr);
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
    case EXPR_MDO:
        resolve_do(scope, expr);
        break;
    case EXPR_COMPREHENSION:
        resolve_comprehension(scope, expr);
        break;
    case EXPR_PARALLEL:
        resolve_parallel(scope, expr);
        break;
    case EXPR_SUM:
        resolve_sum(scope, expr);
        break;
    case EXPR_QUOTE:
        resolve_quote(scope, expr);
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
    overload_expr(scope, expr);
}

void resolve_expr(Scope *scope, Expr *expr) {
    if (!scope_attempt(scope, resolve_node, expr)) {
        expr_replace(expr, placeholder(scope, expr->pos));
    }
}

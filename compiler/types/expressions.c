// Checks expressions and statements, except applications and records.
#include "compiler/types/checker.h"

static Type *unboxed_literal_type(const Literal *literal) {
    switch (literal->kind) {
    case LITERAL_INTEGER:
        return type_builtin(literal->hashes == 1 ? "Int#" : "Word#");
    case LITERAL_FRACTION:
        return type_builtin(literal->hashes == 1 ? "Float#" : "Double#");
    case LITERAL_CHAR:
        return type_builtin("Char#");
    default:
        return type_builtin("Addr#");
    }
}

Evidence *check_literal(Checker *checker, const Literal *literal, Pos pos, Type *expected) {
    if (literal->hashes > 0) {
        unify(checker, pos, expected, unboxed_literal_type(literal));
    } else if (literal->kind == LITERAL_CHAR) {
        unify(checker, pos, expected, type_builtin("Char"));
    } else if (literal->kind == LITERAL_STRING) {
        unify(checker, pos, expected, type_list(type_builtin("Char")));
    } else {
        require_lifted(checker, pos, expected, "this literal");
        return want_class(checker, literal->kind == LITERAL_INTEGER ? "Num" : "Fractional",
                          expected, (Origin){.pos = pos, .phrase = "this literal"});
    }
    return NULL;
}

// Statements

static void check_bind(Checker *checker, Stmt *stmt, StmtContext context, Type *monad) {
    Type *bound = context == STMTS_GUARD ? fresh_open_type(checker) : fresh_type(checker);
    Type *source = bound;
    if (context != STMTS_GUARD) {
        source = context == STMTS_DO ? type_app(monad, bound) : type_list(bound);
    }
    check_expr(checker, stmt->expr, source);
    if (context == STMTS_DO && pattern_is_refutable(stmt->pat)) {
        Origin origin = {.pos = stmt->pat->pos, .phrase = "a pattern that can fail"};
        stmt->typed->fail = want_class(checker, "MonadFail", monad, origin);
    }
    check_pattern(checker, stmt->pat, bound);
}

void check_stmt(Checker *checker, Stmt *stmt, StmtContext context, Type *monad) {
    stmt->typed = NEW(TypedStmt);
    if (stmt->kind == STMT_LET) {
        check_block(checker, stmt->block);
    } else if (stmt->kind == STMT_BIND) {
        check_bind(checker, stmt, context, monad);
    } else if (context == STMTS_DO) {
        check_expr(checker, stmt->expr, type_app(monad, fresh_type(checker)));
    } else {
        check_expr(checker, stmt->expr, type_builtin("Bool"));
    }
}

static void check_do(Checker *checker, Expr *expr, Type *expected) {
    Implication *outer = checker->scope;
    Type *monad = NULL;
    int last = expr->stmts.count - 1;
    for (int i = 0; i < last && !monad; i++) {
        if (expr->stmts.items[i]->kind != STMT_LET) {
            Origin origin = {.pos = expr->pos, .phrase = "this do block"};
            monad = fresh_of_kind(checker, type_function(known.lifted, known.lifted));
            unify(checker, expr->pos, expected, type_app(monad, fresh_type(checker)));
            expr->typed->evidence = want_class(checker, "Monad", monad, origin);
        }
    }
    for (int i = 0; i < last; i++) {
        check_stmt(checker, expr->stmts.items[i], STMTS_DO, monad);
    }
    expr->stmts.items[last]->typed = NEW(TypedStmt);
    check_expr(checker, expr->stmts.items[last]->expr, expected);
    checker->scope = outer;
}

// Lists and tuples

static Type *expect_list(Checker *checker, Pos pos, Type *type) {
    Type *element = fresh_type(checker);
    unify(checker, pos, type, type_list(element));
    return element;
}

static void check_list(Checker *checker, const Expr *expr, Type *expected) {
    Type *element = expect_list(checker, expr->pos, expected);
    VEC_EACH (i, expr->items) {
        check_expr(checker, expr->items.items[i], element);
    }
}

static void check_range(Checker *checker, Expr *expr, Type *expected) {
    Type *element = expect_list(checker, expr->pos, expected);
    Origin origin = {.pos = expr->pos, .phrase = "this range"};
    expr->typed->evidence = want_class(checker, "Enum", element, origin);
    check_expr(checker, expr->range.from, element);
    if (expr->range.then) {
        check_expr(checker, expr->range.then, element);
    }
    if (expr->range.to) {
        check_expr(checker, expr->range.to, element);
    }
}

static void check_comprehension(Checker *checker, const Expr *expr, Type *expected) {
    Implication *outer = checker->scope;
    Type *element = expect_list(checker, expr->pos, expected);
    VEC_EACH (i, expr->comprehension.stmts) {
        check_stmt(checker, expr->comprehension.stmts.items[i], STMTS_COMPREHENSION, NULL);
    }
    check_expr(checker, expr->comprehension.element, element);
    checker->scope = outer;
}

static void check_tuple(Checker *checker, const Expr *expr, Type *expected) {
    TypeVec types = expect_tuple(checker, expr->pos, expected, expr->items.count,
                                 expr->kind == EXPR_UNBOXED_TUPLE);
    VEC_EACH (i, types) {
        check_expr(checker, expr->items.items[i], types.items[i]);
    }
}

// The rest

static void check_case(Checker *checker, const Expr *expr, Type *expected) {
    Type *matched = fresh_open_type(checker);
    Type *result = expected;
    if (expr->kind == EXPR_CASE) {
        check_expr(checker, expr->match.scrutinee, matched);
    } else {
        if (!expect_function(checker, expr->pos, expected, &matched, &result)) {
            unify(checker, expr->pos, expected, type_function(matched, result));
        }
        expr->typed->type = type_function(matched, result);
    }
    require_fixed_representation(checker, expr->pos, matched);
    check_alternatives(checker, expr->match.alts, (TypeVec){&matched, 1, 1}, result);
}

static void check_let(Checker *checker, const Expr *expr, Type *expected) {
    Implication *outer = checker->scope;
    check_block(checker, expr->let.block);
    check_expr(checker, expr->let.body, expected);
    checker->scope = outer;
}

static void check_negation(Checker *checker, Expr *expr, Type *expected) {
    Origin origin = {.pos = expr->pos, .phrase = "this negation"};
    require_lifted(checker, expr->pos, expected, origin.phrase);
    expr->typed->evidence = want_class(checker, "Num", expected, origin);
    check_expr(checker, expr->operand, expected);
}

void check_expr(Checker *checker, Expr *expr, Type *expected) {
    effort_begin(expr->pos);
    expr->typed = NEW(TypedExpr);
    expr->typed->type = expr->typed->expected = expected;
    expr->typed->scope = checker->scope;
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_CON:
    case EXPR_APP:
    case EXPR_TYPE_APP:
    case EXPR_SIGNATURE:
        check_application(checker, expr, expected);
        break;
    case EXPR_LITERAL:
        expr->typed->evidence = check_literal(checker, expr->literal, expr->pos, expected);
        break;
    case EXPR_NEGATE:
        check_negation(checker, expr, expected);
        break;
    case EXPR_RIGHT_SECTION:
        check_section(checker, expr, expected);
        break;
    case EXPR_LAMBDA:
        check_clauses(checker, (ClauseVec){&expr->lambda, 1, 1}, NULL, expected);
        break;
    case EXPR_LAMBDA_CASE:
    case EXPR_CASE:
        check_case(checker, expr, expected);
        break;
    case EXPR_LET:
        check_let(checker, expr, expected);
        break;
    case EXPR_HOLE:
        checker->unit->has_error = true;
        VEC_PUSH(checker->pending, ((Pending){expr->pos, expected, expr}));
        break;
    case EXPR_IF:
        check_expr(checker, expr->branch.condition, type_builtin("Bool"));
        check_expr(checker, expr->branch.then, expected);
        check_expr(checker, expr->branch.otherwise, expected);
        break;
    case EXPR_MULTI_IF:
        check_guarded(checker, expr->guarded, expected);
        break;
    case EXPR_DO:
        check_do(checker, expr, expected);
        break;
    case EXPR_COMPREHENSION:
        check_comprehension(checker, expr, expected);
        break;
    case EXPR_TUPLE:
    case EXPR_UNBOXED_TUPLE:
        check_tuple(checker, expr, expected);
        break;
    case EXPR_LIST:
        check_list(checker, expr, expected);
        break;
    case EXPR_RANGE:
        check_range(checker, expr, expected);
        break;
    case EXPR_RECORD:
        check_construction(checker, expr, expected);
        break;
    case EXPR_UPDATE:
        check_update(checker, expr, expected);
        break;
    default:
        INTERNAL_ERROR("expression of kind %d", expr->kind);
    }
}

void check_polymorphic(Checker *checker, Expr *expr, Type *expected, bool is_written_here) {
    Implication *outer = checker->scope;
    DictionaryVec dictionaries = {0};
    check_expr(checker, expr, skolemise(checker, expected, is_written_here, &dictionaries));
    expr->typed->abstracted = dictionaries;
    checker->scope = outer;
}

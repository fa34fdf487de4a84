#include "compiler/syntax/tree.h"

#include "compiler/base/buffer.h"
#include "compiler/syntax/scanner.h"

#include <utf8proc.h>

Name special_name(Pos pos, const char *text) {
    return (Name){.pos = pos, .text = symbol(text)};
}

Expr *expr_new(ExprKind kind, Pos pos) {
    Expr *expr = NEW(Expr);
    expr->kind = kind;
    expr->pos = pos;
    return expr;
}

Expr *expr_named(ExprKind kind, Name name) {
    Expr *expr = expr_new(kind, name.pos);
    expr->name = name;
    return expr;
}

Expr *expr_call(Expr *function, ExprVec args) {
    if (args.count == 0) {
        return function;
    }
    Expr *call = expr_new(EXPR_APP, function->pos);
    call->app.function = function;
    call->app.args = args;
    return call;
}

Expr *expr_lambda(Pos pos, PatVec pats, Expr *body) {
    Expr *lambda = expr_new(EXPR_LAMBDA, pos);
    lambda->lambda = clause_new(pos, pats, body);
    return lambda;
}

Expr *expr_do(Pos pos, StmtVec stmts) {
    Expr *expr = expr_new(EXPR_DO, pos);
    expr->stmts = stmts;
    return expr;
}

static Expr *expr_literal(Pos pos, Literal literal) {
    Expr *expr = expr_new(EXPR_LITERAL, pos);
    expr->literal = arena_copy(&literal, sizeof literal);
    return expr;
}

Expr *expr_integer(Pos pos, int value, int hashes) {
    const char *digits = arena_format("%d", value);
    return expr_literal(pos,
                        (Literal){.kind = LITERAL_INTEGER, .digits = digits, .hashes = hashes});
}

Expr *expr_string(Pos pos, const char *utf8) {
    VEC(uint32_t) chars = {0};
    for (; *utf8; utf8 += char_at(utf8).size) {
        VEC_PUSH(chars, char_at(utf8).code);
    }
    return expr_literal(
        pos, (Literal){.kind = LITERAL_STRING, .chars = chars.items, .length = chars.count});
}

const char *literal_utf8(const Literal *literal) {
    Buffer text = {0};
    for (int i = 0; i < literal->length; i++) {
        utf8proc_uint8_t bytes[4] = {0xC0, 0x80};
        utf8proc_int32_t code = (utf8proc_int32_t)literal->chars[i];
        size_t size = code == 0 ? 2 : (size_t)utf8proc_encode_char(code, bytes);
        buffer_add(&text, (const char *)bytes, size);
    }
    return buffer_text(&text);
}

Expr *expr_move(const Expr *expr) {
    return arena_copy(expr, sizeof *expr);
}

void expr_replace(Expr *expr, const Expr *replacement) {
    bool parenthesised = expr->parenthesised;
    *expr = *replacement;
    expr->parenthesised = parenthesised;
}

Pat *pat_new(PatKind kind, Pos pos) {
    Pat *pat = NEW(Pat);
    pat->kind = kind;
    pat->pos = pos;
    return pat;
}

Pat *pat_named(PatKind kind, Name name) {
    Pat *pat = pat_new(kind, name.pos);
    pat->name = name;
    return pat;
}

Pat *pat_wrapping(PatKind kind, Pat *inner) {
    Pat *pat = pat_new(kind, inner->pos);
    pat->inner = inner;
    return pat;
}

Pat *pat_view(Expr *view, Pat *inner) {
    Pat *pat = pat_new(PAT_VIEW, view->pos);
    pat->view = view;
    pat->inner = inner;
    return pat;
}

Pat *pat_move(const Pat *pat) {
    return arena_copy(pat, sizeof *pat);
}

Stmt *stmt_action(Expr *expr) {
    Stmt *stmt = NEW(Stmt);
    stmt->kind = STMT_EXPR;
    stmt->pos = expr->pos;
    stmt->expr = expr;
    return stmt;
}

Stmt *stmt_bind(Pat *pat, Expr *expr) {
    Stmt *stmt = stmt_action(expr);
    stmt->kind = STMT_BIND;
    stmt->pos = pat->pos;
    stmt->pat = pat;
    return stmt;
}

Clause *clause_new(Pos pos, PatVec pats, Expr *body) {
    Clause *clause = NEW(Clause);
    clause->pos = pos;
    clause->pats = pats;
    VEC_PUSH(clause->rhs.bodies, ((GuardedExpr){.pos = body->pos, .body = body}));
    return clause;
}

// Expressions and statements. Operators are left in flat chains until their fixities are known.
#include "compiler/syntax/parser.h"

// alternatives = block of (pattern rhs)
static ClauseVec parse_alternatives(Parser *p) {
    ClauseVec alts = {0};
    parser_open_block(p);
    while (parser_next_item(p)) {
        parser_check_length(p, alts.count);
        Clause *alt = NEW(Clause);
        alt->pos = parser_pos(p);
        VEC_PUSH(alt->pats, expr_to_strict_pat(p, parse_infix_expr(p)));
        alt->rhs = parse_rhs(p, TOKEN_ARROW);
        VEC_PUSH(alts, alt);
    }
    return alts;
}

// "\" atom {atom} "->" expr | "\" "case" alternatives
static Expr *parse_lambda(Parser *p) {
    const Token *opener = parser_advance(p);
    if (parser_accept(p, TOKEN_CASE)) {
        Expr *expr = expr_new(EXPR_LAMBDA_CASE, opener->pos);
        expr->match.alts = parse_alternatives(p);
        return expr;
    }
    if (!parser_sees_atom(p)) {
        parser_fail(p, "a pattern");
    }
    PatVec pats = {0};
    while (parser_sees_atom(p)) {
        parser_check_length(p, pats.count);
        VEC_PUSH(pats, expr_to_strict_pat(p, parse_atom(p)));
    }
    parser_expect_closer(p, TOKEN_ARROW, opener);
    return expr_lambda(opener->pos, pats, parse_expr(p));
}

// The rest of: "let" block "in" expr
static Expr *parse_let_body(Parser *p, const Token *opener, Block *block) {
    parser_expect_closer(p, TOKEN_IN, opener);
    Expr *expr = expr_new(EXPR_LET, opener->pos);
    expr->let.block = block;
    expr->let.body = parse_expr(p);
    return expr;
}

// In a do block, `then` and `else` may line up with their `if`.
static Expr *parse_branch(Parser *p, TokenKind keyword, const Token *opener) {
    TokenKind next = parser_peek(p);
    if ((next == TOKEN_NEXT_ITEM && parser_token(p, 0)->kind == keyword) ||
        (next == TOKEN_SEMICOLON && parser_token(p, 1)->kind == keyword)) {
        parser_advance(p);
    }
    parser_expect_closer(p, keyword, opener);
    return parse_expr(p);
}

// "if" expr "then" expr "else" expr | "if" guarded {guarded}
static Expr *parse_if(Parser *p) {
    const Token *opener = parser_advance(p);
    if (parser_peek(p) == TOKEN_BAR) {
        Expr *expr = expr_new(EXPR_MULTI_IF, opener->pos);
        parser_open_guards(p);
        expr->guarded = parse_guarded(p, TOKEN_ARROW);
        parser_close_guards(p);
        return expr;
    }
    Expr *expr = expr_new(EXPR_IF, opener->pos);
    expr->branch.condition = parse_expr(p);
    expr->branch.then = parse_branch(p, TOKEN_THEN, opener);
    expr->branch.otherwise = parse_branch(p, TOKEN_ELSE, opener);
    return expr;
}

// "case" expr "of" alternatives
static Expr *parse_case(Parser *p) {
    const Token *opener = parser_advance(p);
    Expr *expr = expr_new(EXPR_CASE, opener->pos);
    expr->match.scrutinee = parse_expr(p);
    parser_expect_closer(p, TOKEN_OF, opener);
    expr->match.alts = parse_alternatives(p);
    return expr;
}

// stmt = "let" block | pattern "<-" expr | expr
Stmt *parse_stmt(Parser *p) {
    Stmt *stmt = NEW(Stmt);
    stmt->kind = STMT_EXPR;
    stmt->pos = parser_pos(p);
    if (parser_peek(p) == TOKEN_LET) {
        const Token *opener = parser_advance(p);
        Block *block = parse_local_block(p);
        if (parser_peek(p) == TOKEN_IN) {
            stmt->expr = parse_let_body(p, opener, block);
        } else {
            stmt->kind = STMT_LET;
            stmt->block = block;
        }
        return stmt;
    }
    stmt->expr = parse_expr(p);
    if (parser_accept(p, TOKEN_LEFT_ARROW)) {
        stmt->kind = STMT_BIND;
        stmt->pat = expr_to_strict_pat(p, stmt->expr);
        stmt->expr = parse_expr(p);
    }
    return stmt;
}

// qualifiers = stmt {"," stmt}
StmtVec parse_qualifiers(Parser *p) {
    StmtVec stmts = {0};
    do {
        parser_check_length(p, stmts.count);
        VEC_PUSH(stmts, parse_stmt(p));
    } while (parser_accept(p, TOKEN_COMMA));
    return stmts;
}

static StmtVec parse_do_block(Parser *p);

// do_stmt = "rec" block of do_stmt | stmt
static Stmt *parse_do_stmt(Parser *p) {
    if (parser_peek(p) != TOKEN_REC) {
        return parse_stmt(p);
    }
    Stmt *stmt = NEW(Stmt);
    stmt->kind = STMT_REC;
    stmt->pos = parser_advance(p)->pos;
    parser_descend(p);
    stmt->stmts = parse_do_block(p);
    parser_ascend(p);
    return stmt;
}

static StmtVec parse_do_block(Parser *p) {
    StmtVec stmts = {0};
    parser_open_do_block(p);
    while (parser_next_item(p)) {
        parser_check_length(p, stmts.count);
        VEC_PUSH(stmts, parse_do_stmt(p));
        if (parser_peek(p) == TOKEN_EQUALS && VEC_LAST(stmts)->pos.line == parser_pos(p).line) {
            refuse_misaligned(p);
            diag_error(parser_pos(p), "unexpected '='; in a do block a definition needs 'let'");
        }
    }
    return stmts;
}

// Whether a block that has just closed was cut short by a token that belongs nowhere.
static bool is_cut_short(const Parser *p) {
    TokenKind next = parser_peek(p);
    return next != TOKEN_NEXT_ITEM && next != TOKEN_END_BLOCK && next != TOKEN_END &&
           next != TOKEN_WHERE && bracket_change(next) >= 0 &&
           parser_token(p, -1)->kind != TOKEN_CLOSE_BRACE;
}

// ("do" | "mdo") block of do_stmt
static Expr *parse_do(Parser *p) {
    const Token *keyword = parser_advance(p);
    Expr *expr = expr_new(keyword->kind == TOKEN_DO ? EXPR_DO : EXPR_MDO, keyword->pos);
    expr->stmts = parse_do_block(p);
    if (expr->stmts.count == 0) {
        diag_error(expr->pos, "this do block is empty");
    }
    if (VEC_LAST(expr->stmts)->kind == STMT_EXPR) {
        return expr;
    }
    if (is_cut_short(p)) {
        parser_fail_unexpected(p);
    }
    diag_error(VEC_LAST(expr->stmts)->pos, "a do block must end with an expression");
}

// Returns NULL unless the expression starts with a keyword or a backslash.
static Expr *parse_keyword_expr(Parser *p) {
    switch (parser_peek(p)) {
    case TOKEN_BACKSLASH:
        return parse_lambda(p);
    case TOKEN_LET: {
        const Token *opener = parser_advance(p);
        return parse_let_body(p, opener, parse_local_block(p));
    }
    case TOKEN_IF:
        return parse_if(p);
    case TOKEN_CASE:
        return parse_case(p);
    case TOKEN_DO:
    case TOKEN_MDO:
        return parse_do(p);
    default:
        return NULL;
    }
}

static Expr *parse_argument(Parser *p) {
    if (parser_sees_atom(p)) {
        return parse_atom(p);
    }
    return extension_on(p->extensions, EXT_BLOCK_ARGUMENTS) ? parse_keyword_expr(p) : NULL;
}

static Expr *annotate(ExprKind kind, Expr *inner, AstType *type) {
    Expr *expr = expr_new(kind, inner->pos);
    expr->annotated.expr = inner;
    expr->annotated.type = type;
    return expr;
}

// application = atom {atom | "@" type_atom}, where `head` may stand for the first atom
static Expr *parse_application(Parser *p, Expr *head) {
    Expr *expr = head ? head : parse_atom(p);
    Expr *call = NULL; // Takes the next argument.
    for (int count = 0;; count++) {
        parser_check_length(p, count);
        if (parser_accept(p, TOKEN_TYPE_AT)) {
            expr = annotate(EXPR_TYPE_APP, expr, parse_type_atom(p));
            call = NULL;
            continue;
        }
        Expr *argument = parse_argument(p);
        if (!argument) {
            return expr;
        }
        if (!call) {
            call = expr_new(EXPR_APP, expr->pos);
            call->app.function = expr;
            expr = call;
        }
        VEC_PUSH(call->app.args, argument);
    }
}

static Expr *parse_operand(Parser *p) {
    parser_descend(p);
    Expr *expr = parse_keyword_expr(p);
    if (!expr || extension_on(p->extensions, EXT_BLOCK_ARGUMENTS)) {
        expr = parse_application(p, expr);
    }
    parser_ascend(p);
    return expr;
}

static Expr *chain_to_expr(ChainItemVec items) {
    if (items.count == 1) {
        return items.items[0].expr;
    }
    Expr *expr = expr_new(EXPR_CHAIN, items.items[0].pos);
    expr->chain = items;
    return expr;
}

// chain = ["-"] operand {operator ["-"] operand}
static Expr *parse_chain(Parser *p, bool may_be_section) {
    ChainItemVec items = {0};
    for (;;) {
        parser_check_length(p, items.count / 2);
        if (parser_sees_word(p, "-")) {
            VEC_PUSH(items, ((ChainItem){CHAIN_NEGATE, parser_advance(p)->pos, NULL}));
        }
        Expr *operand = parse_operand(p);
        if (items.count == 0 && !parser_sees_operator(p)) {
            return operand;
        }
        VEC_PUSH(items, ((ChainItem){CHAIN_OPERAND, operand->pos, operand}));
        if (!parser_sees_operator(p)) {
            return chain_to_expr(items);
        }
        bool is_constructor;
        Name name = parse_operator(p, &is_constructor);
        Expr *op = expr_named(is_constructor ? EXPR_CON : EXPR_VAR, name);
        if (may_be_section && parser_peek(p) == TOKEN_CLOSE_PAREN) {
            Expr *section = expr_new(EXPR_LEFT_SECTION, items.items[0].pos);
            section->section.op = op;
            section->section.operand = chain_to_expr(items);
            return section;
        }
        VEC_PUSH(items, ((ChainItem){CHAIN_OPERATOR, op->pos, op}));
    }
}

Expr *parse_infix_expr(Parser *p) {
    return parse_chain(p, false);
}

static Expr *parse_optional_signature(Parser *p, Expr *expr) {
    return parser_accept(p, TOKEN_COLONS) ? annotate(EXPR_SIGNATURE, expr, parse_type(p)) : expr;
}

// expr = chain ["::" type]
Expr *parse_expr(Parser *p) {
    return parse_optional_signature(p, parse_chain(p, false));
}

Expr *parse_expr_or_section(Parser *p) {
    return parse_optional_signature(p, parse_chain(p, true));
}

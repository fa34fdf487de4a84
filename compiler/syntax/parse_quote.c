// The quotes of Template Haskell. Kerr runs no code while it compiles, so it reads only as much as
// a module needs to define Lift instances: quotes, and the splices inside them.
#include "compiler/syntax/parser.h"

#include <string.h>

static Expr *quote_new(QuoteKind kind, Pos pos) {
    Expr *expr = expr_new(EXPR_QUOTE, pos);
    expr->quote.kind = kind;
    return expr;
}

static void skip_to_closer(Parser *p) {
    for (int depth = 0; parser_token(p, 0)->kind != TOKEN_END; p->next++) {
        TokenKind kind = parser_token(p, 0)->kind;
        depth += (kind == TOKEN_OPEN_QUOTE) - (kind == TOKEN_CLOSE_QUOTE);
        if (depth < 0) {
            p->settled = p->next;
            return;
        }
    }
}

// quote = ("[|" | "[e|") expr "|]" | ("[||" | "[e||") expr "||]" | ("[d|" | "[t|" | "[p|") ... "|]"
Expr *parse_quote(Parser *p) {
    const Token *opener = parser_advance(p);
    Expr *expr = quote_new(strstr(opener->text, "||") ? QUOTE_TYPED : QUOTE_UNTYPED, opener->pos);
    expr->quote.sort = strchr("dtp", opener->text[1]) ? opener->text[1] : 'e';
    if (expr->quote.sort == 'e') {
        p->open_quotes++;
        expr->quote.expr = parse_expr(p);
        p->open_quotes--;
    } else {
        skip_to_closer(p);
    }
    if (!parser_accept(p, TOKEN_CLOSE_QUOTE)) {
        parser_fail(
            p, arena_format("the end of the quote at %d:%d", opener->pos.line, opener->pos.column));
    }
    return expr;
}

void refuse_splice(Pos pos) {
    diag_error(pos, "Template Haskell splices are not supported (the TemplateHaskell extension)");
}

// splice = ("$" | "$$") atom
Expr *parse_splice(Parser *p) {
    const Token *token = parser_advance(p);
    if (p->open_quotes == 0) {
        refuse_splice(token->pos);
    }
    Expr *expr = quote_new(QUOTE_SPLICE, token->pos);
    p->open_quotes--;
    expr->quote.expr = parse_atom(p);
    p->open_quotes++;
    return expr;
}

// name_quote = "'" (variable | constructor) | "''" type
Expr *parse_name_quote(Parser *p) {
    Pos pos = parser_advance(p)->pos;
    Expr *expr = quote_new(parser_accept(p, TOKEN_TICK) ? QUOTE_TYPE_NAME : QUOTE_VALUE_NAME, pos);
    parser_descend(p);
    expr->quote.expr = parse_atom(p);
    parser_ascend(p);
    if (expr->quote.expr->kind != EXPR_VAR && expr->quote.expr->kind != EXPR_CON) {
        diag_error(pos, "expected a name after this quote mark");
    }
    return expr;
}

// Reading tokens, with the layout rule.
//
// Note [Layout]
// The parser keeps the stack of open blocks itself. When the next token starts a line,
// parser_peek compares its column with the innermost block's, and shows TOKEN_NEXT_ITEM if they
// are equal and TOKEN_END_BLOCK if the token is to the left. No grammar rule accepts either,
// so each returns to parser_next_item. That also ends an indented block at any token that cannot
// continue it, which is how `let x = 1 in x` and `(case x of y -> y)` work.
#include "compiler/syntax/parser.h"

#include "compiler/syntax/bounds.h"

#include <limits.h>
#include <string.h>

const Token *parser_token(const Parser *p, int offset) {
    int index = p->next + offset;
    return &p->tokens.items[index < p->tokens.count ? index : p->tokens.count - 1];
}

Pos parser_pos(const Parser *p) {
    return parser_token(p, 0)->pos;
}

TokenKind parser_peek(const Parser *p) {
    const Token *token = &p->tokens.items[p->next];
    if (token->starts_line && p->settled != p->next && p->layouts.count > 0) {
        const Layout *layout = &VEC_LAST(p->layouts);
        if (token->pos.column < layout->column) {
            return TOKEN_END_BLOCK;
        }
        if (token->pos.column == layout->column && layout->kind == LAYOUT_INDENTED) {
            return TOKEN_NEXT_ITEM;
        }
    }
    return token->kind;
}

const Token *parser_advance(Parser *p) {
    const Token *token = parser_token(p, 0);
    if (parser_peek(p) == TOKEN_NEXT_ITEM) {
        p->settled = p->next;
    } else if (token->kind != TOKEN_END) {
        p->next++;
    }
    return token;
}

bool parser_accept(Parser *p, TokenKind kind) {
    if (parser_peek(p) != kind) {
        return false;
    }
    parser_advance(p);
    return true;
}

// Some tokens have a better explanation than that they are out of place.
static void refuse_for_known_cause(const Parser *p) {
    if (parser_token(p, 0)->kind == TOKEN_ERROR) {
        diag_abandon();
    }
    if (parser_peek(p) == TOKEN_SPLICE) {
        refuse_splice(parser_pos(p));
    }
    refuse_misaligned(p);
}

void parser_fail(const Parser *p, const char *wanted) {
    refuse_for_known_cause(p);
    TokenKind kind = parser_peek(p);
    bool by_layout = kind == TOKEN_NEXT_ITEM || kind == TOKEN_END_BLOCK;
    diag_error(parser_pos(p), "expected %s, but found %s%s", wanted,
               token_describe(parser_token(p, 0)),
               by_layout ? ", which is not indented enough to continue the line before" : "");
}

void parser_fail_unexpected(const Parser *p) {
    refuse_for_known_cause(p);
    const Token *token = parser_token(p, 0);
    diag_error(token->pos, "unexpected %s%s", token_describe(token),
               token->starts_line ? "; check the indentation of this line" : "");
}

int bracket_change(TokenKind kind) {
    return (kind == TOKEN_OPEN_PAREN || kind == TOKEN_OPEN_BRACKET || kind == TOKEN_OPEN_BRACE ||
            kind == TOKEN_OPEN_UNBOXED) -
           (kind == TOKEN_CLOSE_PAREN || kind == TOKEN_CLOSE_BRACKET || kind == TOKEN_CLOSE_BRACE ||
            kind == TOKEN_CLOSE_UNBOXED);
}

void parser_expect(Parser *p, TokenKind kind) {
    if (!parser_accept(p, kind)) {
        parser_fail(p, arena_format("'%s'", token_spelling(kind)));
    }
}

void parser_expect_closer(Parser *p, TokenKind kind, const Token *opener) {
    if (!parser_accept(p, kind)) {
        parser_fail(p, arena_format("'%s' to go with the %s at %d:%d", token_spelling(kind),
                                    token_describe(opener), opener->pos.line, opener->pos.column));
    }
}

bool parser_sees_word(const Parser *p, const char *word) {
    TokenKind kind = parser_peek(p);
    const Token *token = parser_token(p, 0);
    return (kind == TOKEN_VAR || kind == TOKEN_VAR_OP) && !token->qualifier &&
           strcmp(token->text, word) == 0;
}

bool parser_accept_word(Parser *p, const char *word) {
    if (!parser_sees_word(p, word)) {
        return false;
    }
    parser_advance(p);
    return true;
}

void parser_descend(Parser *p) {
    if (++p->depth > MAX_NESTING) {
        diag_error(parser_pos(p), "this is nested more deeply than the limit of %d", MAX_NESTING);
    }
}

void parser_ascend(Parser *p) {
    p->depth--;
}

void parser_check_length(const Parser *p, int count) {
    if (count > MAX_SEQUENCE) {
        diag_error(parser_pos(p), "this sequence has more items than the limit of %d",
                   MAX_SEQUENCE);
    }
}

void parser_reread(Parser *p, int token) {
    p->reread += p->next - token;
    if (p->reread > MAX_SEQUENCE) {
        diag_error(parser_pos(p), "types shared by several names exceed the limit of %d tokens",
                   MAX_SEQUENCE);
    }
    p->next = token;
}

const Token *parser_open_braces(Parser *p) {
    const Token *opener = parser_token(p, 0);
    parser_expect(p, TOKEN_OPEN_BRACE);
    VEC_PUSH(p->layouts, ((Layout){.kind = LAYOUT_BRACES}));
    return opener;
}

void parser_close_braces(Parser *p, const Token *opener) {
    parser_expect_closer(p, TOKEN_CLOSE_BRACE, opener);
    p->layouts.count--;
}

static void open_block(Parser *p, bool may_align_with_outer) {
    const Token *first = parser_token(p, 0);
    if (first->kind == TOKEN_OPEN_BRACE) {
        p->settled = p->next;
        parser_open_braces(p);
        return;
    }
    int outer = p->layouts.count > 0 ? VEC_LAST(p->layouts).column : 0;
    Layout layout = {.kind = LAYOUT_EMPTY, .column = first->pos.column};
    if (layout.column > outer || (may_align_with_outer && layout.column == outer)) {
        layout.kind = LAYOUT_INDENTED;
        layout.span = p->blocks.count;
        VEC_PUSH(p->blocks, ((BlockSpan){p->next, INT_MAX}));
        p->settled = p->next;
    }
    VEC_PUSH(p->layouts, layout);
}

void parser_open_block(Parser *p) {
    open_block(p, false);
}

void parser_open_do_block(Parser *p) {
    open_block(p, extension_on(p->extensions, EXT_NONDECREASING_INDENTATION));
}

void parser_open_guards(Parser *p) {
    VEC_PUSH(p->layouts, ((Layout){.kind = LAYOUT_GUARDS, .column = parser_pos(p).column}));
}

void parser_close_guards(Parser *p) {
    p->layouts.count--;
}

bool parser_may_start_item(const Parser *p) {
    switch (parser_peek(p)) {
    case TOKEN_END:
    case TOKEN_END_BLOCK:
    case TOKEN_CLOSE_PAREN:
    case TOKEN_CLOSE_BRACKET:
    case TOKEN_CLOSE_BRACE:
    case TOKEN_CLOSE_UNBOXED:
    case TOKEN_CLOSE_QUOTE:
    case TOKEN_COMMA:
    case TOKEN_BACKQUOTE:
    case TOKEN_CON_OP:
    case TOKEN_COLONS:
    case TOKEN_EQUALS:
    case TOKEN_BAR:
    case TOKEN_ARROW:
    case TOKEN_IN:
    case TOKEN_OF:
    case TOKEN_THEN:
    case TOKEN_ELSE:
    case TOKEN_WHERE:
        return false;
    case TOKEN_VAR_OP:
        return parser_sees_word(p, "-");
    default:
        return true;
    }
}

bool parser_next_item(Parser *p) {
    Layout *layout = &VEC_LAST(p->layouts);
    if (layout->kind != LAYOUT_EMPTY) {
        bool separated = !layout->has_items;
        layout->has_items = true;
        while (parser_accept(p, TOKEN_NEXT_ITEM) || parser_accept(p, TOKEN_SEMICOLON)) {
            separated = true;
        }
        if (separated && parser_may_start_item(p)) {
            return true;
        }
    }
    if (layout->kind == LAYOUT_BRACES && !parser_accept(p, TOKEN_CLOSE_BRACE)) {
        parser_fail(p, "';' or '}'");
    }
    if (layout->kind == LAYOUT_INDENTED) {
        p->blocks.items[layout->span].end = p->next;
    }
    p->layouts.count--;
    return false;
}

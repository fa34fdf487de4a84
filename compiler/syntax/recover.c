// Explaining a mistake in layout, and going on after a declaration that does not parse.
#include "compiler/syntax/parser.h"

#include <string.h>

static int start_of_line(const Parser *p, int index) {
    while (index > 0 && !p->tokens.items[index].starts_line) {
        index--;
    }
    return index;
}

// The first `=`, `::`, `<-` or `->` of the line that starts at `first`, if only a pattern or the
// left side of an equation could come before it. Otherwise -1.
static int item_marker(const Parser *p, int first) {
    int depth = 0;
    for (int i = first; i == first || !p->tokens.items[i].starts_line; i++) {
        TokenKind kind = p->tokens.items[i].kind;
        depth += bracket_change(kind);
        if (depth == 0 && i > first &&
            (kind == TOKEN_EQUALS || kind == TOKEN_COLONS || kind == TOKEN_LEFT_ARROW ||
             kind == TOKEN_ARROW)) {
            return i;
        }
        if (kind == TOKEN_END || kind == TOKEN_BACKSLASH || kind >= TOKEN_CASE || depth < 0 ||
            (i == first && kind == TOKEN_BAR)) {
            break;
        }
    }
    return -1;
}

// What the items of a block are called, if `marker` is a sign of one.
static const char *item_noun(TokenKind keyword, TokenKind marker) {
    if (keyword == TOKEN_LET || keyword == TOKEN_WHERE) {
        return marker == TOKEN_EQUALS || marker == TOKEN_COLONS ? "definition" : NULL;
    }
    if (keyword == TOKEN_OF || keyword == TOKEN_CASE) {
        return marker == TOKEN_ARROW ? "alternative" : NULL;
    }
    return marker == TOKEN_LEFT_ARROW ? "statement" : NULL;
}

// The noun for the block's items if the line at `first` could be one of them, or else NULL.
static const char *as_item_of(const Parser *p, const BlockSpan *block, int first, int marker) {
    if (block->first >= first || block->end < first) {
        return NULL;
    }
    TokenKind keyword = block->first > 0 ? p->tokens.items[block->first - 1].kind : TOKEN_WHERE;
    return item_noun(keyword, p->tokens.items[marker].kind);
}

void refuse_misaligned(const Parser *p) {
    int first = start_of_line(p, p->next);
    int marker = item_marker(p, first);
    if (marker < 0 || (p->next != first && p->next != marker)) {
        return;
    }
    Pos pos = p->tokens.items[first].pos;
    const BlockSpan *innermost = NULL;
    VEC_EACH (i, p->blocks) {
        const BlockSpan *block = &p->blocks.items[i];
        if (as_item_of(p, block, first, marker)) {
            if (p->tokens.items[block->first].pos.column == pos.column) {
                return;
            }
            innermost = i > 0 ? block : NULL;
        }
    }
    if (innermost) {
        const Token *item = &p->tokens.items[innermost->first];
        const Token *keyword = item - 1;
        diag_error(pos,
                   "this %s is not aligned with the others of the %s at line %d\n"
                   "they start in column %d, but its indentation puts it in column %d",
                   as_item_of(p, innermost, first, marker),
                   keyword->kind == TOKEN_OF ? "'case'" : token_describe(keyword),
                   keyword->pos.line, item->pos.column, pos.column);
    }
}

static bool is_name(const Token *token) {
    return token->kind >= TOKEN_VAR && token->kind <= TOKEN_CON_OP && !token->qualifier;
}

static void doubt_names(AstModule *module, const Token *token, const Token *end) {
    for (; token < end; token++) {
        if (is_name(token)) {
            VEC_PUSH(module->doubtful, token->text);
        }
    }
}

// In `f x y`, only f may be defined. In a signature, a pattern or an operator's equation, any name
// may. So may a capitalised name, as what comes first may be a misspelt keyword.
static void doubt_head(AstModule *module, const Token *first, const Token *end) {
    TokenKind second = first[1].kind;
    bool is_function = first->kind == TOKEN_VAR && second != TOKEN_COMMA && second != TOKEN_AT &&
                       second != TOKEN_VAR_OP && second != TOKEN_CON_OP &&
                       second != TOKEN_BACKQUOTE;
    int depth = 0;
    for (const Token *token = first; token < end; token++) {
        TokenKind kind = token->kind;
        depth += bracket_change(kind);
        if (depth == 0 && (kind == TOKEN_EQUALS || kind == TOKEN_COLONS || kind == TOKEN_BAR)) {
            return;
        }
        if (!is_function || token == first || kind == TOKEN_CON || kind == TOKEN_CON_OP) {
            doubt_names(module, token, token + 1);
        }
    }
}

// Records what later passes will miss, so that they do not blame the code that needs it.
static void note_loss(AstModule *module, const Token *first, const Token *end) {
    switch (first->kind) {
    case TOKEN_INSTANCE:
    case TOKEN_DERIVING:
        module->has_lost_instances = true;
        break;
    case TOKEN_DATA:
    case TOKEN_NEWTYPE:
    case TOKEN_TYPE:
    case TOKEN_CLASS:
    case TOKEN_FOREIGN:
        module->is_unusable |= first[1].kind == TOKEN_INSTANCE;
        doubt_names(module, first, end);
        break;
    case TOKEN_IMPORT:
    case TOKEN_INFIX:
    case TOKEN_INFIXL:
    case TOKEN_INFIXR:
    case TOKEN_DEFAULT:
    case TOKEN_SPLICE:
    case TOKEN_ERROR:
        module->is_unusable = true;
        break;
    default:
        doubt_head(module, first, end);
        break;
    }
}

// The line at which a mistake is met may start the next declaration, or may be a part of the broken
// one that has lost its indentation.
static bool surely_starts_declaration(const Parser *p) {
    TokenKind kind = parser_token(p, 0)->kind;
    return kind == TOKEN_DATA || kind == TOKEN_NEWTYPE || kind == TOKEN_TYPE ||
           kind == TOKEN_CLASS || kind == TOKEN_INSTANCE || kind == TOKEN_IMPORT ||
           kind == TOKEN_FOREIGN || item_marker(p, p->next) >= 0;
}

void skip_declaration(Parser *p, AstModule *module, int first) {
    p->layouts.count = 1;
    p->depth = 0;
    p->open_quotes = 0;
    int failed_at = p->next;
    for (p->next = first + 1; parser_token(p, 0)->kind != TOKEN_END; p->next++) {
        const Token *token = parser_token(p, 0);
        p->settled = p->next;
        if (p->next < failed_at || !token->starts_line ||
            token->pos.column != p->layouts.items[0].column || !parser_may_start_item(p)) {
            continue;
        }
        if (p->next > failed_at || surely_starts_declaration(p)) {
            break;
        }
        doubt_names(module, token, token + 1);
    }
    p->settled = -1;
    note_loss(module, &p->tokens.items[first], parser_token(p, 0));
}

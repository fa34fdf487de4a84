// Variables, constructors and operators, in prefix and infix form.
#include "compiler/syntax/parser.h"

#include "compiler/base/buffer.h"

Name name_of_token(const Token *token) {
    return (Name){.pos = token->pos, .qualifier = token->qualifier, .text = token->text};
}

void require_unqualified(Name name) {
    if (name.qualifier) {
        diag_error(name.pos, "cannot define the qualified name '%s.%s'", name.qualifier, name.text);
    }
}

static bool sees_name(const Parser *p, TokenKind word, TokenKind operator_kind) {
    TokenKind kind = parser_peek(p);
    return kind == word || (kind == TOKEN_OPEN_PAREN && parser_token(p, 1)->kind == operator_kind &&
                            parser_token(p, 2)->kind == TOKEN_CLOSE_PAREN);
}

bool parser_sees_variable(const Parser *p) {
    return sees_name(p, TOKEN_VAR, TOKEN_VAR_OP);
}

bool parser_sees_constructor(const Parser *p) {
    return sees_name(p, TOKEN_CON, TOKEN_CON_OP);
}

// name = word | "(" operator ")"
static Name take_name(Parser *p) {
    bool parenthesised = parser_peek(p) == TOKEN_OPEN_PAREN;
    Name name = name_of_token(parser_token(p, parenthesised));
    name.pos = parser_pos(p);
    p->next += parenthesised ? 3 : 1;
    return name;
}

Name parse_variable(Parser *p) {
    if (!parser_sees_variable(p)) {
        parser_fail(p, "a variable");
    }
    return take_name(p);
}

Name parse_constructor(Parser *p) {
    if (!parser_sees_constructor(p)) {
        parser_fail(p, "a name that starts with a capital letter");
    }
    return take_name(p);
}

bool parser_sees_operator(const Parser *p) {
    TokenKind kind = parser_peek(p);
    return kind == TOKEN_VAR_OP || kind == TOKEN_CON_OP || kind == TOKEN_BACKQUOTE;
}

// operator = symbol | "`" word "`"
Name parse_operator(Parser *p, bool *is_constructor) {
    if (!parser_sees_operator(p)) {
        parser_fail(p, "an operator");
    }
    const Token *token = parser_advance(p);
    if (token->kind == TOKEN_BACKQUOTE) {
        const Token *opener = token;
        if (parser_peek(p) != TOKEN_VAR && parser_peek(p) != TOKEN_CON) {
            parser_fail(p, "a name between backquotes");
        }
        token = parser_advance(p);
        parser_expect_closer(p, TOKEN_BACKQUOTE, opener);
    }
    *is_constructor = token->kind == TOKEN_CON || token->kind == TOKEN_CON_OP;
    return name_of_token(token);
}

bool parse_tuple_constructor(Parser *p, const Token *opener, TokenKind closer, Name *name) {
    int commas = 0;
    while (parser_token(p, commas)->kind == TOKEN_COMMA) {
        commas++;
    }
    if (parser_token(p, commas)->kind != closer || (commas == 0 && closer != TOKEN_CLOSE_PAREN)) {
        return false;
    }
    Buffer text = {0};
    buffer_add_text(&text, token_spelling(opener->kind));
    for (int i = 0; i < commas; i++) {
        buffer_add_char(&text, ',');
    }
    buffer_add_text(&text, token_spelling(closer));
    *name = special_name(opener->pos, buffer_text(&text));
    p->next += commas + 1;
    return true;
}

bool symbol_is_implicit(Symbol name) {
    return name[0] == '?' && char_at(name + 1).class == CLASS_LOWER;
}

// RULES pragmas. A rule only ever makes a program faster, so one that cannot be read is left out.
#include "compiler/syntax/parser.h"

#include <stdlib.h>

typedef struct {
    const Remark *remark;
    ExtensionSet extensions;
    TokenVec tokens; // Of the whole pragma, and then of one rule.
    AstRule *rule;
} Reading;

static void lex_pragma_text(void *context) {
    Reading *reading = context;
    Pos pos = reading->remark->pos;
    Text text = {.source = pos.source,
                 .bytes = arena_format("%*s%s", pos.column, "", reading->remark->text)};
    pos.column = 0;
    VEC_PUSH(text.origins, pos);
    for (const char *at = text.bytes; *at; at++) {
        if (*at == '\n') {
            pos.line++;
            VEC_PUSH(text.origins, pos);
        }
    }
    RemarkVec inner = {0};
    reading->tokens = lex(&text, reading->extensions, &inner);
}

// phases = ["[" ["~"] [integer] "]"]
static void parse_phases(Parser *p, AstRule *rule) {
    rule->first_phase = FIRST_PHASE;
    rule->last_phase = 0;
    if (!parser_accept(p, TOKEN_OPEN_BRACKET)) {
        return;
    }
    bool is_before = parser_accept(p, TOKEN_TILDE) || parser_accept_word(p, "~");
    const Token *token = parser_advance(p);
    if (token->kind != TOKEN_LITERAL || token->literal->kind != LITERAL_INTEGER) {
        parser_fail(p, "a phase");
    }
    int phase = (int)strtol(token->literal->digits, NULL, 10) % 100;
    *(is_before ? &rule->last_phase : &rule->first_phase) = phase + is_before;
    parser_expect(p, TOKEN_CLOSE_BRACKET);
}

// binders = {"forall" {variable | "(" variable "::" type ")"} "."}. Only the last binds values.
static PatVec parse_binders(Parser *p, Pos pos, bool keeps_types) {
    PatVec pats = PATS(pat_new(PAT_WILDCARD, pos));
    while (parser_accept_word(p, "forall")) {
        pats.count = 1;
        while (!parser_accept_word(p, ".")) {
            bool has_type = parser_accept(p, TOKEN_OPEN_PAREN);
            Pat *pat = pat_named(PAT_VAR, parse_variable(p));
            if (has_type) {
                parser_expect(p, TOKEN_COLONS);
                AstType *type = parse_type(p);
                parser_expect(p, TOKEN_CLOSE_PAREN);
                if (keeps_types) {
                    pat = pat_wrapping(PAT_SIGNATURE, pat);
                    pat->signature = type;
                }
            }
            VEC_PUSH(pats, pat);
        }
    }
    return pats;
}

static Expr *parse_left_side(Parser *p) {
    int first = p->next;
    Expr *left = parse_infix_expr(p);
    for (int i = first; i < p->next; i++) {
        if (p->tokens.items[i].kind == TOKEN_COLONS || p->tokens.items[i].kind == TOKEN_TYPE_AT) {
            parser_fail(p, "a left side with no types");
        }
    }
    return left;
}

// rule = string phases binders expression "=" expression
static Binding *parse_as_binding(const Reading *reading, bool is_whole) {
    Parser p = {.tokens = reading->tokens, .settled = -1, .extensions = reading->extensions};
    VEC_PUSH(p.layouts, ((Layout){.kind = LAYOUT_BRACES}));
    Pos pos = parser_advance(&p)->pos;
    parse_phases(&p, reading->rule);
    PatVec pats = parse_binders(&p, pos, is_whole);
    Expr *sides = expr_new(EXPR_UNBOXED_TUPLE, pos);
    VEC_PUSH(sides->items, parse_left_side(&p));
    parser_expect(&p, TOKEN_EQUALS);
    Expr *right = parse_expr(&p);
    if (is_whole) {
        VEC_PUSH(sides->items, right);
    }
    parser_accept(&p, TOKEN_SEMICOLON);
    parser_expect(&p, TOKEN_END);
    refuse_stray_patterns(&p);

    Binding *binding = NEW(Binding);
    *binding = (Binding){.kind = BINDING_FUNCTION, .pos = pos, .name = special_name(pos, "rule")};
    VEC_PUSH(binding->clauses, clause_new(pos, pats, sides));
    return binding;
}

static void parse_rule(void *context) {
    Reading *reading = context;
    reading->rule->whole = parse_as_binding(reading, true);
    reading->rule->left = parse_as_binding(reading, false);
}

static bool starts_rule(TokenVec tokens, int index) {
    const Token *token = &tokens.items[index];
    if (token->kind != TOKEN_LITERAL || token->literal->kind != LITERAL_STRING) {
        return token->kind == TOKEN_END;
    }
    return token[-1].kind == TOKEN_SEMICOLON ||
           (token->starts_line && token->pos.column <= tokens.items[0].pos.column);
}

void parse_rules(const Remark *remark, AstModule *module) {
    Reading reading = {.remark = remark, .extensions = module->extensions};
    if (diag_catch(lex_pragma_text, &reading)) {
        return;
    }
    TokenVec all = reading.tokens;
    reading.tokens = (TokenVec){0};
    for (int i = 0; i + 1 < all.count; i++) {
        VEC_PUSH(reading.tokens, all.items[i]);
        if (starts_rule(all, i + 1)) {
            VEC_PUSH(reading.tokens, VEC_LAST(all));
            reading.rule = NEW(AstRule);
            if (!diag_catch(parse_rule, &reading)) {
                VEC_PUSH(module->rules, reading.rule);
            }
            reading.tokens = (TokenVec){0};
        }
    }
}

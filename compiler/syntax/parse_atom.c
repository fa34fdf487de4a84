// Expressions that need no parentheses as arguments: names, literals, brackets and records.
#include "compiler/syntax/parser.h"

// Turns (,x,) into \a b -> (a,x,b). The gaps are NULL, and no user can write the new names.
static Expr *fill_tuple_section(Expr *tuple) {
    PatVec pats = {0};
    VEC_EACH (i, tuple->items) {
        if (!tuple->items.items[i]) {
            Pat *pat = pat_new(PAT_VAR, tuple->pos);
            pat->name = special_name(tuple->pos, arena_format("component %d", i + 1));
            VEC_PUSH(pats, pat);
            tuple->items.items[i] = expr_named(EXPR_VAR, pat->name);
        }
    }
    return pats.count == 0 ? tuple : expr_lambda(tuple->pos, pats, tuple);
}

// The rest of: expr ["->" component]. With the arrow it is a view pattern.
static Expr *finish_component(Parser *p, Expr *expr) {
    if (parser_peek(p) != TOKEN_ARROW) {
        return expr;
    }
    require_extension(p, EXT_VIEW_PATTERNS, "a view pattern");
    parser_advance(p);
    parser_descend(p);
    Pat *inner = expr_to_pat(p, finish_component(p, parse_expr(p)));
    parser_ascend(p);
    return pattern_syntax(p, pat_view(expr, inner));
}

// A component is what may stand between brackets and commas.
static Expr *parse_component(Parser *p) {
    return finish_component(p, parse_expr(p));
}

// The rest of: opener [component] {"," [component]} closer
static Expr *parse_tuple(Parser *p, const Token *opener, Expr *first) {
    bool boxed = opener->kind == TOKEN_OPEN_PAREN;
    TokenKind closer = boxed ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED;
    Expr *tuple = expr_new(boxed ? EXPR_TUPLE : EXPR_UNBOXED_TUPLE, opener->pos);
    VEC_PUSH(tuple->items, first);
    while (parser_accept(p, TOKEN_COMMA)) {
        bool is_gap = parser_peek(p) == TOKEN_COMMA || parser_peek(p) == closer;
        VEC_PUSH(tuple->items, is_gap ? NULL : parse_component(p));
    }
    parser_expect_closer(p, closer, opener);
    return fill_tuple_section(tuple);
}

static int count_bars(Parser *p) {
    int count = 0;
    while (extension_on(p->extensions, EXT_UNBOXED_SUMS) && parser_accept(p, TOKEN_BAR)) {
        count++;
    }
    return count;
}

// The rest of: "(#" "#)" | "(#" {"|"} component {"|"} "#)" | an unboxed tuple
static Expr *parse_unboxed(Parser *p, const Token *opener) {
    if (parser_accept(p, TOKEN_CLOSE_UNBOXED)) {
        return expr_new(EXPR_UNBOXED_TUPLE, opener->pos);
    }
    int before = count_bars(p);
    Expr *first = parse_component(p);
    int after = count_bars(p);
    if (before + after == 0) {
        return parse_tuple(p, opener, first);
    }
    parser_expect_closer(p, TOKEN_CLOSE_UNBOXED, opener);
    Expr *sum = expr_new(EXPR_SUM, opener->pos);
    sum->sum.expr = first;
    sum->sum.index = before;
    sum->sum.count = before + after + 1;
    return sum;
}

// The rest of: "(" operator chain ")"
static Expr *parse_right_section(Parser *p, const Token *opener) {
    bool is_constructor;
    Name name = parse_operator(p, &is_constructor);
    Expr *section = expr_new(EXPR_RIGHT_SECTION, opener->pos);
    section->section.op = expr_named(is_constructor ? EXPR_CON : EXPR_VAR, name);
    section->section.operand = parse_infix_expr(p);
    return section;
}

static Expr *parse_parenthesised(Parser *p) {
    const Token *opener = parser_advance(p);
    bool boxed = opener->kind == TOKEN_OPEN_PAREN;
    Name name;
    if (parse_tuple_constructor(p, opener, boxed ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED,
                                &name)) {
        return expr_named(EXPR_CON, name);
    }
    if (parser_peek(p) == TOKEN_COMMA) {
        return parse_tuple(p, opener, NULL);
    }
    if (!boxed) {
        return parse_unboxed(p, opener);
    }
    bool negates = parser_sees_word(p, "-") && !extension_on(p->extensions, EXT_LEXICAL_NEGATION);
    bool is_section = parser_sees_operator(p) && !negates;
    Expr *expr =
        is_section ? parse_right_section(p, opener) : finish_component(p, parse_expr_or_section(p));
    if (!is_section && parser_peek(p) == TOKEN_COMMA) {
        return parse_tuple(p, opener, expr);
    }
    parser_expect_closer(p, TOKEN_CLOSE_PAREN, opener);
    expr->parenthesised = true;
    return expr;
}

// The rest of: "[" expr ["," expr] ".." [expr] "]"
static Expr *parse_range(Parser *p, Pos pos, ExprVec items) {
    Expr *range = expr_new(EXPR_RANGE, pos);
    range->range.from = items.items[0];
    range->range.then = items.count == 2 ? items.items[1] : NULL;
    range->range.to = parser_peek(p) == TOKEN_CLOSE_BRACKET ? NULL : parse_expr(p);
    return range;
}

// The rest of: "[" expr "|" qualifiers {"|" qualifiers} "]"
static Expr *parse_comprehension(Parser *p, Pos pos, Expr *element) {
    StmtVec first = parse_qualifiers(p);
    if (parser_peek(p) != TOKEN_BAR) {
        Expr *expr = expr_new(EXPR_COMPREHENSION, pos);
        expr->comprehension.element = element;
        expr->comprehension.stmts = first;
        return expr;
    }
    require_extension(p, EXT_PARALLEL_LIST_COMP, "a comprehension with several branches");
    Expr *expr = expr_new(EXPR_PARALLEL, pos);
    expr->parallel.element = element;
    VEC_PUSH(expr->parallel.branches, first);
    while (parser_accept(p, TOKEN_BAR)) {
        parser_check_length(p, expr->parallel.branches.count);
        VEC_PUSH(expr->parallel.branches, parse_qualifiers(p));
    }
    return expr;
}

static Expr *parse_bracketed(Parser *p) {
    const Token *opener = parser_advance(p);
    if (parser_accept(p, TOKEN_CLOSE_BRACKET)) {
        return expr_named(EXPR_CON, special_name(opener->pos, "[]"));
    }
    ExprVec items = {0};
    do {
        parser_check_length(p, items.count + 1);
        VEC_PUSH(items, parse_component(p));
    } while (parser_accept(p, TOKEN_COMMA));

    Expr *expr;
    if (items.count <= 2 && parser_accept(p, TOKEN_DOTS)) {
        expr = parse_range(p, opener->pos, items);
    } else if (items.count == 1 && parser_accept(p, TOKEN_BAR)) {
        expr = parse_comprehension(p, opener->pos, items.items[0]);
    } else {
        expr = expr_new(EXPR_LIST, opener->pos);
        expr->items = items;
    }
    parser_expect_closer(p, TOKEN_CLOSE_BRACKET, opener);
    return expr;
}

// field = variable ["=" expr]
static FieldExpr parse_field(Parser *p) {
    FieldExpr field = {.field = parse_variable(p)};
    if (parser_accept(p, TOKEN_EQUALS)) {
        field.value = parse_component(p);
    } else {
        field.value = expr_named(EXPR_VAR, special_name(field.field.pos, field.field.text));
        field.value->name.is_made_up = true;
    }
    return field;
}

// The rest of: atom "{" [field {"," field}] [".."] "}"
static Expr *parse_record(Parser *p, Expr *base) {
    bool constructs = base->kind == EXPR_CON && !base->parenthesised;
    Expr *expr = expr_new(constructs ? EXPR_RECORD : EXPR_UPDATE, base->pos);
    expr->record.base = base;
    const Token *opener = parser_open_braces(p);
    if (!constructs || parser_peek(p) != TOKEN_CLOSE_BRACE) {
        do {
            if (constructs && parser_accept(p, TOKEN_DOTS)) {
                expr->record.wildcard = true;
                break;
            }
            VEC_PUSH(expr->record.fields, parse_field(p));
        } while (parser_accept(p, TOKEN_COMMA));
    }
    parser_close_braces(p, opener);
    return expr;
}

// The rest of a pattern that starts "~" or `name @`.
static Expr *parse_wrapped_pattern(Parser *p, PatKind kind, Name name) {
    Pat *pat = pat_new(kind, name.pos);
    pat->name = name;
    parser_advance(p);
    parser_descend(p);
    pat->inner = expr_to_pat(p, parse_atom(p));
    parser_ascend(p);
    return pattern_syntax(p, pat);
}

// "!" atom. See Note [Patterns as expressions].
static Expr *parse_bang(Parser *p) {
    Expr *section = expr_new(EXPR_RIGHT_SECTION, parser_advance(p)->pos);
    section->section.op = expr_named(EXPR_VAR, special_name(section->pos, "!"));
    parser_descend(p);
    section->section.operand = parse_atom(p);
    parser_ascend(p);
    VEC_PUSH(p->pattern_syntax, section);
    return section;
}

// "-" atom, under LexicalNegation. It is a chain, so that it can also be a pattern.
static Expr *parse_negation(Parser *p) {
    Expr *chain = expr_new(EXPR_CHAIN, parser_advance(p)->pos);
    Expr *operand = parse_atom(p);
    VEC_PUSH(chain->chain, ((ChainItem){CHAIN_NEGATE, chain->pos, NULL}));
    VEC_PUSH(chain->chain, ((ChainItem){CHAIN_OPERAND, operand->pos, operand}));
    chain->parenthesised = true;
    return chain;
}

static Expr *parse_plain_atom(Parser *p) {
    Pos pos = parser_pos(p);
    if (parser_sees_variable(p)) {
        Name name = parse_variable(p);
        if (parser_peek(p) != TOKEN_AT) {
            return expr_named(EXPR_VAR, name);
        }
        require_unqualified(name);
        return parse_wrapped_pattern(p, PAT_AS, name);
    }
    if (parser_sees_constructor(p)) {
        return expr_named(EXPR_CON, parse_constructor(p));
    }
    switch (parser_peek(p)) {
    case TOKEN_LITERAL: {
        Expr *expr = expr_new(EXPR_LITERAL, pos);
        expr->literal = parser_advance(p)->literal;
        return expr;
    }
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED:
        return parse_parenthesised(p);
    case TOKEN_OPEN_BRACKET:
        return parse_bracketed(p);
    case TOKEN_UNDERSCORE:
        parser_advance(p);
        return pattern_syntax(p, pat_new(PAT_WILDCARD, pos));
    case TOKEN_BANG:
        return parse_bang(p);
    case TOKEN_TILDE:
        return parse_wrapped_pattern(p, PAT_LAZY, (Name){.pos = pos});
    case TOKEN_NEGATE:
        return parse_negation(p);
    case TOKEN_LABEL:
        return expr_named(EXPR_VAR, name_of_token(parser_advance(p)));
    case TOKEN_OPEN_QUOTE:
        return parse_quote(p);
    case TOKEN_SPLICE:
        return parse_splice(p);
    case TOKEN_TICK:
        require_extension(p, EXT_TEMPLATE_HASKELL_QUOTES, "a quoted name");
        return parse_name_quote(p);
    default:
        parser_fail(p, "an expression");
    }
}

bool parser_sees_atom(const Parser *p) {
    switch (parser_peek(p)) {
    case TOKEN_VAR:
    case TOKEN_CON:
    case TOKEN_LITERAL:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_UNDERSCORE:
    case TOKEN_BANG:
    case TOKEN_TILDE:
    case TOKEN_NEGATE:
    case TOKEN_LABEL:
    case TOKEN_OPEN_QUOTE:
    case TOKEN_SPLICE:
    case TOKEN_TICK:
        return true;
    default:
        return false;
    }
}

// atom = plain_atom {record}
Expr *parse_atom(Parser *p) {
    int depth = p->depth;
    Expr *expr = parse_plain_atom(p);
    while (parser_peek(p) == TOKEN_OPEN_BRACE) {
        parser_descend(p);
        expr = parse_record(p, expr);
    }
    p->depth = depth;
    return expr;
}

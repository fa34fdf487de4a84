// Pattern synonyms and their signatures. See Note [Pattern synonyms] in names/synonyms.c.
#include "compiler/syntax/parser.h"

static Name parse_parameter(Parser *p) {
    Name name = parse_variable(p);
    require_unqualified(name);
    return name;
}

// The rest of: constructor {"," constructor} "::" type
static void parse_signatures(Parser *p, AstModule *module, Name first) {
    NameVec names = {0};
    VEC_PUSH(names, first);
    while (parser_accept(p, TOKEN_COMMA)) {
        VEC_PUSH(names, parse_constructor(p));
    }
    parser_expect(p, TOKEN_COLONS);
    int type_start = p->next;
    VEC_EACH (i, names) {
        parser_reread(p, type_start);
        VEC_PUSH(module->synonym_signatures, ((SynonymSignature){names.items[i], parse_type(p)}));
    }
}

// parameters = {variable} | "{" variable {"," variable} "}"
static void parse_parameters(Parser *p, PatternSynonym *synonym) {
    synonym->is_record = parser_peek(p) == TOKEN_OPEN_BRACE;
    if (synonym->is_record) {
        const Token *opener = parser_open_braces(p);
        do {
            VEC_PUSH(synonym->params, parse_parameter(p));
        } while (parser_accept(p, TOKEN_COMMA));
        parser_close_braces(p, opener);
    }
    while (!synonym->is_record && parser_sees_variable(p)) {
        VEC_PUSH(synonym->params, parse_parameter(p));
    }
}

// infix_head = variable operator variable
static void parse_infix_head(Parser *p, PatternSynonym *synonym) {
    VEC_PUSH(synonym->params, parse_parameter(p));
    bool is_constructor;
    synonym->name = parse_operator(p, &is_constructor);
    if (!is_constructor) {
        diag_error(synonym->name.pos, "a pattern synonym is named as a constructor is");
    }
    VEC_PUSH(synonym->params, parse_parameter(p));
}

static bool is_named(const Expr *expr, Symbol name) {
    return expr && expr->kind == EXPR_CON && expr->name.text == name;
}

// The patterns in `P a b` or ``a `P` b``.
static PatVec builder_patterns(Parser *p, Expr *lhs, Symbol name) {
    PatVec pats = {0};
    if (lhs->kind == EXPR_APP) {
        pats = builder_patterns(p, lhs->app.function, name);
        VEC_EACH (i, lhs->app.args) {
            VEC_PUSH(pats, expr_to_strict_pat(p, lhs->app.args.items[i]));
        }
        return pats;
    }
    for (int i = 0; lhs->kind == EXPR_CHAIN && i < lhs->chain.count; i++) {
        const ChainItem *item = &lhs->chain.items[i];
        if (item->kind == CHAIN_OPERATOR && is_named(item->expr, name)) {
            return PATS(pat_apply_strict(p, chain_to_pat(p, lhs->chain.items, i)),
                        pat_apply_strict(p, chain_to_pat(p, item + 1, lhs->chain.count - i - 1)));
        }
    }
    if (!is_named(lhs, name)) {
        diag_error(lhs->pos, "expected an equation for the pattern synonym '%s'", name);
    }
    return pats;
}

// The rest of: "where" block of equation
static void parse_builder(Parser *p, PatternSynonym *synonym) {
    parser_open_block(p);
    while (parser_next_item(p)) {
        Clause *clause = NEW(Clause);
        clause->pos = parser_pos(p);
        clause->pats = builder_patterns(p, parse_infix_expr(p), synonym->name.text);
        clause->rhs = parse_rhs(p, TOKEN_EQUALS);
        VEC_PUSH(synonym->clauses, clause);
        if (clause->pats.count != synonym->clauses.items[0]->pats.count) {
            diag_error(clause->pos, "the equations for '%s' have different numbers of arguments",
                       synonym->name.text);
        }
    }
    if (synonym->clauses.count == 0) {
        diag_error(synonym->name.pos, "the 'where' of this pattern synonym has no equation");
    }
}

// "pattern" (signature | head "=" pattern | head "<-" pattern ["where" equations])
void parse_pattern_synonym(Parser *p, AstModule *module) {
    parser_advance(p);
    PatternSynonym *synonym = NEW(PatternSynonym);
    if (parser_sees_constructor(p)) {
        synonym->name = parse_constructor(p);
        if (parser_peek(p) == TOKEN_COLONS || parser_peek(p) == TOKEN_COMMA) {
            parse_signatures(p, module, synonym->name);
            return;
        }
        parse_parameters(p, synonym);
    } else {
        parse_infix_head(p, synonym);
    }
    require_unqualified(synonym->name);
    synonym->is_reversible = parser_accept(p, TOKEN_EQUALS);
    if (!synonym->is_reversible && !parser_accept(p, TOKEN_LEFT_ARROW)) {
        parser_fail(p, "'=' or '<-' in this pattern synonym");
    }
    synonym->pat = expr_to_pat(p, parse_expr(p));
    if (!synonym->is_reversible && parser_accept(p, TOKEN_WHERE)) {
        parse_builder(p, synonym);
    }
    VEC_PUSH(module->synonyms, synonym);
}

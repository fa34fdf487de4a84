// Declarations that any block may hold: equations, signatures, fixities and inline pragmas.
#include "compiler/syntax/parser.h"

#include "compiler/base/map.h"

enum {
    DEFAULT_PRECEDENCE = 9
};

Decl *block_add(BlockBuilder *builder, DeclKind kind, Pos pos) {
    Decl *decl = NEW(Decl);
    decl->kind = kind;
    decl->pos = pos;
    VEC_PUSH(builder->block->decls, decl);
    return decl;
}

// guarded = "|" qualifiers separator expr
GuardedExprVec parse_guarded(Parser *p, TokenKind separator) {
    GuardedExprVec bodies = {0};
    while (parser_peek(p) == TOKEN_BAR) {
        parser_check_length(p, bodies.count);
        GuardedExpr guarded = {.pos = parser_advance(p)->pos};
        guarded.guards = parse_qualifiers(p);
        parser_expect(p, separator);
        guarded.body = parse_expr(p);
        VEC_PUSH(bodies, guarded);
    }
    return bodies;
}

// rhs = (separator expr | guarded {guarded}) ["where" block]
Rhs parse_rhs(Parser *p, TokenKind separator) {
    Rhs rhs = {.bodies = parse_guarded(p, separator)};
    if (rhs.bodies.count == 0) {
        parser_expect(p, separator);
        Expr *body = parse_expr(p);
        VEC_PUSH(rhs.bodies, ((GuardedExpr){.pos = body->pos, .body = body}));
    }
    if (parser_accept(p, TOKEN_WHERE)) {
        rhs.where = parse_local_block(p);
    }
    return rhs;
}

// fixity = ("infix" | "infixl" | "infixr") [digit] operator {"," operator}
static void parse_fixity(Parser *p, BlockBuilder *builder, Associativity associativity) {
    Decl *decl = block_add(builder, DECL_FIXITY, parser_advance(p)->pos);
    decl->fixity.fixity = (Fixity){associativity, DEFAULT_PRECEDENCE};
    if (parser_peek(p) == TOKEN_LITERAL) {
        const Token *token = parser_advance(p);
        if (token->literal->kind != LITERAL_INTEGER || token->literal->digits[1]) {
            diag_error(token->pos, "a precedence must be a whole number from 0 to 9");
        }
        decl->fixity.fixity.precedence = token->literal->digits[0] - '0';
    }
    do {
        bool is_constructor;
        Name name = parse_operator(p, &is_constructor);
        require_unqualified(name);
        VEC_PUSH(decl->fixity.names, name);
    } while (parser_accept(p, TOKEN_COMMA));
}

static bool split_infix_lhs(Parser *p, ChainItemVec chain, Name *name, PatVec *pats) {
    VEC_EACH (i, chain) {
        const ChainItem *item = &chain.items[i];
        if (item->kind == CHAIN_OPERATOR && item->expr->kind == EXPR_VAR) {
            *name = item->expr->name;
            VEC_PUSH(*pats, pat_apply_strict(p, chain_to_pat(p, chain.items, i)));
            VEC_PUSH(*pats, pat_apply_strict(p, chain_to_pat(p, item + 1, chain.count - i - 1)));
            return true;
        }
    }
    return false;
}

// lhs = variable {atom} | pattern operator pattern | "(" lhs ")" atom {atom}
// Returns false if `lhs` is none of these, and so must be a pattern.
static bool split_lhs(Parser *p, Expr *lhs, Name *name, PatVec *pats) {
    if (lhs->kind == EXPR_VAR) {
        *name = lhs->name;
        return true;
    }
    if (lhs->kind == EXPR_CHAIN) {
        return split_infix_lhs(p, lhs->chain, name, pats);
    }
    if (lhs->kind != EXPR_APP || !split_lhs(p, lhs->app.function, name, pats)) {
        return false;
    }
    VEC_EACH (i, lhs->app.args) {
        VEC_PUSH(*pats, expr_to_strict_pat(p, lhs->app.args.items[i]));
    }
    return true;
}

static Binding *add_binding(BlockBuilder *builder, BindingKind kind, Pos pos) {
    Binding *binding = NEW(Binding);
    binding->kind = kind;
    binding->pos = pos;
    block_add(builder, DECL_BINDING, pos)->binding = binding;
    return binding;
}

// The function that an equation for `name` would continue, or NULL.
static Binding *open_function(const BlockBuilder *builder, Symbol name) {
    DeclVec decls = builder->block->decls;
    if (decls.count == 0 || VEC_LAST(decls)->kind != DECL_BINDING) {
        return NULL;
    }
    Binding *last = VEC_LAST(decls)->binding;
    bool continues = last->kind == BINDING_FUNCTION && last->name.text == name &&
                     last->clauses.items[0]->pats.count > 0;
    return continues ? last : NULL;
}

static Binding *parse_equation(Parser *p, BlockBuilder *builder, Pos pos, Name name, PatVec pats) {
    require_unqualified(name);
    Binding *binding = open_function(builder, name.text);
    if (!binding) {
        binding = add_binding(builder, BINDING_FUNCTION, pos);
        binding->name = name;
    } else if (binding->clauses.items[0]->pats.count != pats.count) {
        diag_error(pos, "the equations for '%s' have different numbers of arguments: %d, then %d",
                   name.text, binding->clauses.items[0]->pats.count, pats.count);
    }
    parser_check_length(p, binding->clauses.count);
    Clause *clause = NEW(Clause);
    clause->pos = pos;
    clause->pats = pats;
    clause->rhs = parse_rhs(p, TOKEN_EQUALS);
    VEC_PUSH(binding->clauses, clause);
    return binding;
}

static void parse_pattern_binding(Parser *p, BlockBuilder *builder, Pat *pat) {
    if (builder->is_local) {
        pat = pat_apply_strict(p, pat);
    } else if (pat->kind == PAT_BANG) {
        diag_error(pat->pos, "only a binding in let or where can be strict");
    }
    if (pat->kind == PAT_BANG && pat->inner->kind == PAT_VAR) {
        parse_equation(p, builder, pat->pos, pat->inner->name, (PatVec){0})->strict = true;
        return;
    }
    Binding *binding = add_binding(builder, BINDING_PATTERN, pat->pos);
    binding->pat = pat;
    binding->rhs = parse_rhs(p, TOKEN_EQUALS);
}

static void parse_binding(Parser *p, BlockBuilder *builder, Pos pos, Expr *lhs) {
    if (parser_peek(p) != TOKEN_EQUALS && parser_peek(p) != TOKEN_BAR) {
        TokenKind next = parser_peek(p);
        if (next == TOKEN_NEXT_ITEM || next == TOKEN_END_BLOCK || next == TOKEN_END) {
            if (!builder->is_local && extension_on(p->extensions, EXT_TEMPLATE_HASKELL)) {
                refuse_splice(pos);
            }
            diag_error(pos, "expected a definition, but found an expression with no '=' after it");
        }
        parser_fail(p, "'=' in this definition");
    }
    Name name;
    PatVec pats = {0};
    if (!lhs->parenthesised && split_lhs(p, lhs, &name, &pats)) {
        Binding *binding = parse_equation(p, builder, pos, name, pats);
        binding->strict =
            builder->is_local && pats.count == 0 && extension_on(p->extensions, EXT_STRICT);
    } else {
        parse_pattern_binding(p, builder, expr_to_pat(p, lhs));
    }
}

// The rest of: variable {"," variable} "::" type | pattern "::" type rhs
static void parse_signature(Parser *p, BlockBuilder *builder, Expr *first) {
    NameVec names = {0};
    if (first->kind == EXPR_VAR) {
        VEC_PUSH(names, first->name);
        while (parser_accept(p, TOKEN_COMMA)) {
            VEC_PUSH(names, parse_variable(p));
        }
    }
    parser_expect(p, TOKEN_COLONS);
    int type_start = p->next;
    AstType *type = parse_type(p);
    if (names.count <= 1 && parser_peek(p) == TOKEN_EQUALS) {
        Pat *pat = pat_new(PAT_SIGNATURE, first->pos);
        pat->inner = expr_to_pat(p, first);
        pat->signature = type;
        parse_pattern_binding(p, builder, pat);
        return;
    }
    if (names.count == 0) {
        diag_error(first->pos, "expected a variable before the '::' of a type signature");
    }
    VEC_EACH (i, names) {
        if (i > 0) {
            parser_reread(p, type_start);
            type = parse_type(p);
        }
        require_unqualified(names.items[i]);
        Decl *decl = block_add(builder, DECL_SIGNATURE, names.items[i].pos);
        decl->signature.name = names.items[i];
        decl->signature.type = type;
    }
}

void parse_value_decl(Parser *p, BlockBuilder *builder) {
    parser_check_length(p, builder->block->decls.count);
    switch (parser_peek(p)) {
    case TOKEN_INFIX:
        parse_fixity(p, builder, ASSOC_NONE);
        return;
    case TOKEN_INFIXL:
        parse_fixity(p, builder, ASSOC_LEFT);
        return;
    case TOKEN_INFIXR:
        parse_fixity(p, builder, ASSOC_RIGHT);
        return;
    case TOKEN_INLINE:
    case TOKEN_NOINLINE:
        VEC_PUSH(builder->pragmas, parser_advance(p));
        return;
    default:
        break;
    }
    if (!parser_sees_atom(p) && !parser_sees_word(p, "-")) {
        parser_fail(p, "a declaration");
    }
    if (extension_on(p->extensions, EXT_PATTERN_SYNONYMS) && parser_sees_word(p, "pattern")) {
        diag_error(parser_pos(p), "a pattern synonym can be defined only at the top level");
    }
    Pos pos = parser_pos(p);
    Expr *lhs = parse_infix_expr(p);
    if (parser_peek(p) == TOKEN_COLONS || parser_peek(p) == TOKEN_COMMA) {
        parse_signature(p, builder, lhs);
    } else {
        parse_binding(p, builder, pos, lhs);
    }
}

Block *block_finish(BlockBuilder *builder) {
    Map pragmas = {0};
    VEC_EACH (i, builder->pragmas) {
        map_put(&pragmas, builder->pragmas.items[i]->text, (void *)builder->pragmas.items[i]);
    }
    VEC_EACH (i, builder->block->decls) {
        const Decl *decl = builder->block->decls.items[i];
        if (decl->kind != DECL_BINDING || decl->binding->kind != BINDING_FUNCTION) {
            continue;
        }
        const Token *pragma = map_get(&pragmas, decl->binding->name.text);
        if (pragma) {
            AstInline otherwise = pragma->held_until ? AST_INLINE_DEFAULT : AST_INLINE_NEVER;
            decl->binding->inline_pragma =
                pragma->kind == TOKEN_INLINE ? AST_INLINE_ALWAYS : otherwise;
            decl->binding->held_until = pragma->held_until;
        }
    }
    return builder->block;
}

Block *parse_local_block(Parser *p) {
    BlockBuilder builder = {.block = NEW(Block), .is_local = true};
    parser_descend(p);
    parser_open_block(p);
    while (parser_next_item(p)) {
        parse_value_decl(p, &builder);
    }
    parser_ascend(p);
    return block_finish(&builder);
}

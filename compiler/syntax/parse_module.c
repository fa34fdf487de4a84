// The module header, imports and exports.
#include "compiler/syntax/parser.h"

static Symbol parse_module_name(Parser *p) {
    if (parser_peek(p) != TOKEN_CON) {
        parser_fail(p, "the name of a module");
    }
    const Token *token = parser_advance(p);
    return token->qualifier ? symbol(arena_format("%s.%s", token->qualifier, token->text))
                            : token->text;
}

// children = "(" [".." | name {"," name}] ")"
static void parse_children(Parser *p, Item *item) {
    const Token *opener = parser_advance(p);
    if (parser_accept(p, TOKEN_DOTS)) {
        item->all_children = true;
    } else if (parser_peek(p) != TOKEN_CLOSE_PAREN) {
        do {
            VEC_PUSH(item->children,
                     parser_sees_variable(p) ? parse_variable(p) : parse_constructor(p));
        } while (parser_accept(p, TOKEN_COMMA));
    }
    parser_expect_closer(p, TOKEN_CLOSE_PAREN, opener);
}

// item = variable | constructor [children] | "module" name
static Item parse_item(Parser *p, bool is_export) {
    if (is_export && parser_accept(p, TOKEN_MODULE)) {
        Pos pos = parser_pos(p);
        return (Item){.kind = ITEM_MODULE, .name = {.pos = pos, .text = parse_module_name(p)}};
    }
    if (parser_sees_variable(p)) {
        return (Item){.kind = ITEM_VALUE, .name = parse_variable(p)};
    }
    if (!parser_sees_constructor(p)) {
        parser_fail(p, is_export ? "a name to export" : "a name to import");
    }
    Item item = {.kind = ITEM_TYPE, .name = parse_constructor(p)};
    if (parser_peek(p) == TOKEN_OPEN_PAREN) {
        parse_children(p, &item);
    }
    return item;
}

// items = "(" [item] {"," [item]} ")"
static ItemVec parse_items(Parser *p, bool is_export) {
    const Token *opener = parser_token(p, 0);
    parser_expect(p, TOKEN_OPEN_PAREN);
    ItemVec items = {0};
    do {
        if (parser_peek(p) != TOKEN_COMMA && parser_peek(p) != TOKEN_CLOSE_PAREN) {
            VEC_PUSH(items, parse_item(p, is_export));
        }
    } while (parser_accept(p, TOKEN_COMMA));
    parser_expect_closer(p, TOKEN_CLOSE_PAREN, opener);
    return items;
}

// The rest of: "import" ["qualified"] name ["qualified"] ["as" name] [["hiding"] items]
static Import *parse_import(Parser *p) {
    Import *import = NEW(Import);
    parser_accept_word(p, "safe");
    import->qualified = parser_accept_word(p, "qualified");
    import->pos = parser_pos(p);
    import->module = parse_module_name(p);
    import->qualified |= parser_accept_word(p, "qualified");
    if (parser_accept_word(p, "as")) {
        import->alias = parse_module_name(p);
    }
    import->hiding = parser_accept_word(p, "hiding");
    import->has_items = import->hiding || parser_peek(p) == TOKEN_OPEN_PAREN;
    if (import->has_items) {
        import->items = parse_items(p, false);
    }
    return import;
}

// header = ["module" name [items] "where"]
static void parse_header(Parser *p, AstModule *module) {
    module->has_header = parser_accept(p, TOKEN_MODULE);
    module->pos = parser_pos(p);
    if (!module->has_header) {
        module->name = symbol("Main");
        module->has_exports = true;
        VEC_PUSH(module->exports,
                 ((Item){.kind = ITEM_VALUE, .name = special_name(module->pos, "main")}));
        return;
    }
    module->name = parse_module_name(p);
    module->has_exports = parser_peek(p) == TOKEN_OPEN_PAREN;
    if (module->has_exports) {
        module->exports = parse_items(p, true);
    }
    parser_expect(p, TOKEN_WHERE);
}

// Whatever no block could take ends up here.
static _Noreturn void refuse_leftover(const Parser *p) {
    const Token *token = parser_token(p, 0);
    diag_error(token->pos, "unexpected %s%s", token_describe(token),
               token->starts_line ? "; check the indentation of this line" : "");
}

// module = header block of (import | top_decl)
AstModule *parse_module(Parser *p) {
    AstModule *module = NEW(AstModule);
    module->extensions = p->extensions;
    parse_header(p, module);
    BlockBuilder builder = {.block = NEW(Block)};
    parser_open_block(p);
    while (parser_next_item(p)) {
        if (builder.block->decls.count == 0 && parser_accept(p, TOKEN_IMPORT)) {
            VEC_PUSH(module->imports, parse_import(p));
        } else {
            parse_top_decl(p, &builder);
        }
    }
    if (parser_peek(p) != TOKEN_END) {
        refuse_leftover(p);
    }
    refuse_stray_patterns(p);
    module->body = block_finish(&builder);
    return module;
}

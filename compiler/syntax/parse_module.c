// The module header, imports and exports.
#include "compiler/syntax/parser.h"

#include "compiler/base/buffer.h"

#include <string.h>

static Symbol parse_module_name(Parser *p) {
    if (parser_peek(p) != TOKEN_CON) {
        parser_fail(p, "the name of a module");
    }
    const Token *token = parser_advance(p);
    return token->qualifier ? symbol(arena_format("%s.%s", token->qualifier, token->text))
                            : token->text;
}

// The rest of: "type" (constructor | "(" operator ")")
static Name parse_type_name(Parser *p) {
    return parser_peek(p) != TOKEN_VAR && parser_sees_variable(p) ? parse_variable(p)
                                                                  : parse_constructor(p);
}

// children = "(" [child {"," child}] ")"
// child = ".." | ["type"] name
static void parse_children(Parser *p, Item *item) {
    const Token *opener = parser_advance(p);
    do {
        if (parser_accept(p, TOKEN_DOTS)) {
            item->all_children = true;
        } else if (parser_peek(p) != TOKEN_CLOSE_PAREN) {
            parser_accept(p, TOKEN_TYPE);
            VEC_PUSH(item->children,
                     parser_sees_variable(p) ? parse_variable(p) : parse_constructor(p));
        }
    } while (parser_accept(p, TOKEN_COMMA));
    parser_expect_closer(p, TOKEN_CLOSE_PAREN, opener);
}

static bool sees_pattern_keyword(const Parser *p) {
    return extension_on(p->extensions, EXT_PATTERN_SYNONYMS) && parser_sees_word(p, "pattern");
}

// item = variable | ["type"] constructor [children] | "pattern" constructor | "module" name
static Item parse_item(Parser *p, bool is_export) {
    if (is_export && parser_accept(p, TOKEN_MODULE)) {
        Pos pos = parser_pos(p);
        return (Item){.kind = ITEM_MODULE, .name = {.pos = pos, .text = parse_module_name(p)}};
    }
    TokenKind second = parser_token(p, 1)->kind;
    if (parser_sees_word(p, "pattern") && (second == TOKEN_CON || second == TOKEN_OPEN_PAREN)) {
        parser_advance(p);
        return (Item){.kind = ITEM_VALUE, .name = parse_constructor(p)};
    }
    // Only a type has children, so an operator with a list after it needs no "type".
    bool is_type = parser_accept(p, TOKEN_TYPE) ||
                   (second == TOKEN_VAR_OP && parser_token(p, 3)->kind == TOKEN_OPEN_PAREN);
    if (!is_type && parser_sees_variable(p)) {
        return (Item){.kind = ITEM_VALUE, .name = parse_variable(p)};
    }
    if (!is_type && !parser_sees_constructor(p)) {
        parser_fail(p, is_export ? "a name to export" : "a name to import");
    }
    Item item = {.kind = ITEM_TYPE, .name = parse_type_name(p)};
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

static Symbol parse_package(Parser *p) {
    if (parser_peek(p) != TOKEN_LITERAL || parser_token(p, 0)->literal->kind != LITERAL_STRING) {
        return NULL;
    }
    const Literal *string = parser_advance(p)->literal;
    Buffer name = {0};
    for (int i = 0; i < string->length; i++) {
        buffer_add_char(&name, (char)string->chars[i]);
    }
    return symbol(buffer_text(&name));
}

// "import" ["qualified"] [package] name ["qualified"] ["as" name] [["hiding"] items]
static Import *parse_import(Parser *p) {
    Import *import = NEW(Import);
    import->is_source = parser_advance(p)->has_source_pragma;
    parser_accept_word(p, "safe");
    import->qualified = parser_accept_word(p, "qualified");
    import->package = parse_package(p);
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

// `signature Name where` and `unit name where` start the files of Backpack.
static void refuse_backpack(const Parser *p) {
    if (!parser_sees_word(p, "signature") && !parser_sees_word(p, "unit")) {
        return;
    }
    TokenKind kind = TOKEN_VAR;
    for (int i = 1; kind != TOKEN_END && kind != TOKEN_EQUALS && kind != TOKEN_COLONS; i++) {
        kind = parser_token(p, i)->kind;
        if (kind == TOKEN_WHERE) {
            diag_error(parser_pos(p), "Backpack signatures and units are not supported");
        }
    }
}

// header = ["module" name [items] "where"]
static void parse_header(Parser *p, AstModule *module) {
    refuse_backpack(p);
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

typedef struct {
    Parser *p;
    AstModule *module;
    BlockBuilder builder;
} Body;

static void require_end_of_item(Parser *p) {
    Parser ahead = *p;
    if (VEC_LAST(p->layouts).kind == LAYOUT_BRACES || parser_peek(p) == TOKEN_SEMICOLON ||
        parser_peek(p) == TOKEN_END) {
        return;
    }
    if (!parser_accept(&ahead, TOKEN_NEXT_ITEM) ||
        (!parser_may_start_item(&ahead) && parser_peek(&ahead) != TOKEN_SEMICOLON)) {
        parser_fail_unexpected(p);
    }
}

static void attach_minimal(const Parser *p, ClassDecl *class, int first) {
    VEC_EACH (i, p->remarks) {
        const Remark *remark = &p->remarks.items[i];
        if (remark->kind == REMARK_MINIMAL && remark->next_token > first &&
            remark->next_token <= p->next) {
            class->minimal = remark->text;
        }
    }
}

// top_item = import | pattern_synonym | top_decl
static void parse_top_item(void *context) {
    Body *body = context;
    Parser *p = body->p;
    int first = p->next;
    p->pattern_syntax.count = 0;
    p->blocks.count = p->layouts.items[0].kind == LAYOUT_INDENTED;
    if (body->builder.block->decls.count == 0 && parser_peek(p) == TOKEN_IMPORT) {
        VEC_PUSH(body->module->imports, parse_import(p));
    } else if (sees_pattern_keyword(p)) {
        parse_pattern_synonym(p, body->module);
    } else {
        parse_top_decl(p, &body->builder);
    }
    require_end_of_item(p);
    refuse_stray_patterns(p);
    if (p->tokens.items[first].kind == TOKEN_CLASS) {
        attach_minimal(p, VEC_LAST(body->builder.block->decls)->class_decl, first);
    }
}

// Only indentation tells for sure where the next declaration starts.
static void attempt_top_item(Body *body) {
    Parser *p = body->p;
    int first = p->next;
    int decls = body->builder.block->decls.count;
    int synonyms = body->module->synonyms.count;
    if (diag_attempt(parse_top_item, body)) {
        return;
    }
    if (p->layouts.items[0].kind != LAYOUT_INDENTED) {
        diag_abandon();
    }
    body->builder.block->decls.count = decls;
    body->module->synonyms.count = synonyms;
    skip_declaration(p, body->module, first);
}

// The text is constructors between commas, perhaps with "::" and a type after them.
static NameVec complete_set(const Remark *remark) {
    const char *annotation = strstr(remark->text, " ::");
    char *text =
        arena_format("%.*s", annotation ? (int)(annotation - remark->text) : -1, remark->text);
    NameVec names = {0};
    for (char *rest, *word = strtok_r(text, " \t\n,()", &rest); word;
         word = strtok_r(NULL, " \t\n,()", &rest)) {
        VEC_PUSH(names, special_name(remark->pos, word));
    }
    return names;
}

// module = header block of top_item
AstModule *parse_module(Parser *p) {
    AstModule *module = NEW(AstModule);
    module->extensions = p->extensions;
    parse_header(p, module);
    Body body = {p, module, {.block = NEW(Block)}};
    parser_open_block(p);
    while (parser_next_item(p)) {
        attempt_top_item(&body);
    }
    if (parser_peek(p) != TOKEN_END) {
        parser_fail_unexpected(p);
    }
    VEC_EACH (i, p->remarks) {
        if (p->remarks.items[i].kind == REMARK_COMPLETE) {
            VEC_PUSH(module->complete_sets, complete_set(&p->remarks.items[i]));
        } else if (p->remarks.items[i].kind == REMARK_RULES) {
            parse_rules(&p->remarks.items[i], module);
        }
    }
    module->body = block_finish(&body.builder);
    return module;
}

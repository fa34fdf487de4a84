// Declarations that only the top level may hold: types, classes, instances and primitives.
#include "compiler/syntax/parser.h"

#include <string.h>

void require_extension(const Parser *p, Extension extension, const char *feature) {
    if (!extension_on(p->extensions, extension)) {
        diag_error(parser_pos(p), "%s needs the %s extension", feature, extension_name(extension));
    }
}

Name defined_name(const AstType *head, const char *what) {
    if (head->kind != AST_TYPE_CON || head->is_ticked || strchr("([", head->name.text[0]) ||
        strcmp(head->name.text, "->") == 0 || strcmp(head->name.text, "~") == 0) {
        diag_error(head->pos, "expected the name of %s, starting with a capital letter", what);
    }
    require_unqualified(head->name);
    return head->name;
}

Name split_head(AstType *head, const char *what, TypeBinderVec *params) {
    AstTypeVec args = {0};
    Name name = defined_name(type_split_application(head, &args), what);
    VEC_EACH (i, args) {
        VEC_PUSH(*params, type_to_binder(args.items[i]));
    }
    return name;
}

AstType *parse_head(Parser *p, AstTypeVec *context) {
    AstType *type = parse_infix_type(p);
    if (parser_accept(p, TOKEN_IMPLIES)) {
        *context = type_to_context(type);
        type = parse_infix_type(p);
    }
    return type;
}

// The rest of: "default" variable {"," variable} "::" type
static void parse_default_signatures(Parser *p, DeclVec *signatures) {
    require_extension(p, EXT_DEFAULT_SIGNATURES, "a default signature");
    BlockBuilder builder = {.block = NEW(Block)};
    parse_value_decl(p, &builder);
    VEC_EACH (i, builder.block->decls) {
        Decl *decl = builder.block->decls.items[i];
        if (decl->kind != DECL_SIGNATURE) {
            diag_error(decl->pos, "expected a type signature after 'default'");
        }
        VEC_PUSH(*signatures, decl);
    }
}

// members = ["where" block]. Only a class has `default_signatures`.
static Block *parse_members(Parser *p, DeclVec *associated, DeclVec *default_signatures) {
    BlockBuilder builder = {.block = NEW(Block)};
    DeclPlace place = default_signatures ? IN_CLASS : IN_INSTANCE;
    if (parser_accept(p, TOKEN_WHERE)) {
        parser_open_block(p);
        while (parser_next_item(p)) {
            TokenKind kind = parser_peek(p);
            if (kind == TOKEN_TYPE) {
                VEC_PUSH(*associated, parse_type_decl(p, place));
            } else if (kind == TOKEN_DATA || kind == TOKEN_NEWTYPE) {
                VEC_PUSH(*associated, parse_data_decl(p, place));
            } else if (default_signatures && parser_accept(p, TOKEN_DEFAULT)) {
                parse_default_signatures(p, default_signatures);
            } else {
                parse_value_decl(p, &builder);
            }
        }
    }
    return block_finish(&builder);
}

NameVec parse_type_variables(Parser *p) {
    NameVec names = {0};
    while (parser_peek(p) == TOKEN_VAR) {
        VEC_PUSH(names, parse_type_atom(p)->name);
    }
    return names;
}

// "class" head ["|" dependency {"," dependency}] members
static ClassDecl *parse_class(Parser *p) {
    parser_advance(p);
    ClassDecl *class = NEW(ClassDecl);
    class->name = split_head(parse_head(p, &class->context), "a class", &class->params);
    if (parser_accept(p, TOKEN_BAR)) {
        do {
            FunctionalDependency dependency = {.from = parse_type_variables(p)};
            parser_expect(p, TOKEN_ARROW);
            dependency.to = parse_type_variables(p);
            VEC_PUSH(class->dependencies, dependency);
        } while (parser_accept(p, TOKEN_COMMA));
    }
    class->body = parse_members(p, &class->associated, &class->default_signatures);
    return class;
}

// instance_head = "instance" ["forall" {binder} "."] [context "=>"] type
static InstanceDecl *parse_instance_head(Parser *p) {
    InstanceDecl *instance = NEW(InstanceDecl);
    instance->overlaps = parser_token(p, 0)->has_overlap_pragma;
    instance->is_incoherent = parser_token(p, 0)->has_incoherent_pragma;
    parser_expect(p, TOKEN_INSTANCE);
    AstType *type = parse_type(p);
    if (type->kind == AST_TYPE_FORALL && !type->is_visible) {
        instance->explicit_forall = type->explicit_forall;
        instance->binders = type->binders;
        instance->context = type->context;
        type = type->left;
    }
    instance->head = type;
    return instance;
}

// "deriving" [strategy | "via" type] instance_head
static InstanceDecl *parse_standalone_deriving(Parser *p) {
    parser_advance(p);
    DeriveStrategy strategy = parse_strategy(p);
    AstType *via = NULL;
    if (strategy == DERIVE_DEFAULT && parser_accept_word(p, "via")) {
        require_extension(p, EXT_DERIVING_VIA, "a 'via' clause");
        strategy = DERIVE_VIA;
        via = parse_kinded_type(p);
    }
    InstanceDecl *instance = parse_instance_head(p);
    instance->strategy = strategy;
    instance->via = via;
    instance->body = NEW(Block);
    return instance;
}

// "default" "(" [type {"," type}] ")"
static AstTypeVec parse_default(Parser *p) {
    parser_advance(p);
    if (parser_peek(p) != TOKEN_OPEN_PAREN) {
        parser_fail(p, "a list of types in parentheses");
    }
    return type_to_context(parse_type_atom(p));
}

void parse_top_decl(Parser *p, BlockBuilder *builder) {
    Pos pos = parser_pos(p);
    switch (parser_peek(p)) {
    case TOKEN_DATA:
    case TOKEN_NEWTYPE:
        VEC_PUSH(builder->block->decls, parse_data_decl(p, AT_TOP_LEVEL));
        break;
    case TOKEN_TYPE:
        VEC_PUSH(builder->block->decls, parse_type_decl(p, AT_TOP_LEVEL));
        break;
    case TOKEN_CLASS:
        block_add(builder, DECL_CLASS, pos)->class_decl = parse_class(p);
        break;
    case TOKEN_INSTANCE: {
        InstanceDecl *instance = parse_instance_head(p);
        instance->body = parse_members(p, &instance->associated, NULL);
        block_add(builder, DECL_INSTANCE, pos)->instance = instance;
        break;
    }
    case TOKEN_DERIVING:
        block_add(builder, DECL_DERIVING, pos)->instance = parse_standalone_deriving(p);
        break;
    case TOKEN_DEFAULT:
        block_add(builder, DECL_DEFAULT, pos)->defaults = parse_default(p);
        break;
    case TOKEN_FOREIGN:
        parse_foreign(p, builder);
        break;
    case TOKEN_IMPORT:
        diag_error(pos, "an import must come before every other declaration");
    default:
        parse_value_decl(p, builder);
        break;
    }
}

// Types, kinds and contexts, which share one grammar.
#include "compiler/syntax/parser.h"

#include <string.h>

static AstType *type_new(AstTypeKind kind, Pos pos) {
    AstType *type = NEW(AstType);
    type->kind = kind;
    type->pos = pos;
    return type;
}

static AstType *type_named(AstTypeKind kind, Name name) {
    AstType *type = type_new(kind, name.pos);
    type->name = name;
    return type;
}

static AstType *type_pair(AstTypeKind kind, AstType *left, AstType *right) {
    AstType *type = type_new(kind, left->pos);
    type->left = left;
    type->right = right;
    return type;
}

AstType *type_apply(AstType *function, AstType *argument) {
    return type_pair(AST_TYPE_APP, function, argument);
}

AstType *type_split_application(AstType *type, AstTypeVec *args) {
    if (type->kind != AST_TYPE_APP) {
        return type;
    }
    AstType *head = type_split_application(type->left, args);
    VEC_PUSH(*args, type->right);
    return head;
}

TypeBinder type_to_binder(const AstType *type) {
    bool kinded = type->kind == AST_TYPE_KINDED;
    const AstType *variable = kinded ? type->left : type;
    if (variable->kind != AST_TYPE_VAR) {
        diag_error(type->pos, "expected a type variable here");
    }
    return (TypeBinder){variable->name, kinded ? type->right : NULL};
}

AstTypeVec type_to_context(AstType *type) {
    if (type->kind == AST_TYPE_TUPLE) {
        return type->items;
    }
    AstTypeVec context = {0};
    if (type->kind != AST_TYPE_CON || strcmp(type->name.text, "()") != 0) {
        VEC_PUSH(context, type);
    }
    return context;
}

// kinded = type ["::" kind]
static AstType *parse_kinded_type(Parser *p) {
    AstType *type = parse_type(p);
    return parser_accept(p, TOKEN_COLONS) ? type_pair(AST_TYPE_KINDED, type, parse_type(p)) : type;
}

// "(" {","} ")" | "(" "->" ")" | "(" kinded {"," kinded} ")", and likewise with "(#"
static AstType *parse_parenthesised_type(Parser *p) {
    const Token *opener = parser_advance(p);
    bool boxed = opener->kind == TOKEN_OPEN_PAREN;
    TokenKind closer = boxed ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED;
    Name name;
    if (parse_tuple_constructor(p, opener, closer, &name)) {
        return type_named(AST_TYPE_CON, name);
    }
    if (boxed && parser_accept(p, TOKEN_ARROW)) {
        parser_expect_closer(p, closer, opener);
        return type_named(AST_TYPE_CON, special_name(opener->pos, "->"));
    }
    AstTypeVec items = {0};
    do {
        VEC_PUSH(items, parse_kinded_type(p));
    } while (parser_accept(p, TOKEN_COMMA));
    parser_expect_closer(p, closer, opener);
    if (boxed && items.count == 1) {
        return items.items[0];
    }
    AstType *tuple = type_new(boxed ? AST_TYPE_TUPLE : AST_TYPE_UNBOXED_TUPLE, opener->pos);
    tuple->items = items;
    return tuple;
}

// "[" [type] "]"
static AstType *parse_list_type(Parser *p) {
    const Token *opener = parser_advance(p);
    if (parser_accept(p, TOKEN_CLOSE_BRACKET)) {
        return type_named(AST_TYPE_CON, special_name(opener->pos, "[]"));
    }
    AstType *list = type_new(AST_TYPE_LIST, opener->pos);
    list->left = parse_type(p);
    parser_expect_closer(p, TOKEN_CLOSE_BRACKET, opener);
    return list;
}

bool parser_sees_type_atom(const Parser *p) {
    switch (parser_peek(p)) {
    case TOKEN_VAR:
    case TOKEN_CON:
    case TOKEN_UNDERSCORE:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED:
    case TOKEN_OPEN_BRACKET:
        return true;
    default:
        return parser_sees_word(p, "*");
    }
}

AstType *parse_type_atom(Parser *p) {
    if (!parser_sees_type_atom(p)) {
        parser_fail(p, "a type");
    }
    const Token *token = parser_token(p, 0);
    switch (token->kind) {
    case TOKEN_VAR:
        if (token->qualifier) {
            parser_fail(p, "a type");
        }
        return type_named(AST_TYPE_VAR, name_of_token(parser_advance(p)));
    case TOKEN_CON:
        return type_named(AST_TYPE_CON, name_of_token(parser_advance(p)));
    case TOKEN_UNDERSCORE:
        return type_new(AST_TYPE_WILDCARD, parser_advance(p)->pos);
    case TOKEN_VAR_OP:
        return type_new(AST_TYPE_STAR, parser_advance(p)->pos);
    case TOKEN_OPEN_BRACKET:
        return parse_list_type(p);
    default:
        return parse_parenthesised_type(p);
    }
}

// application = atom {atom}
AstType *parse_type_application(Parser *p) {
    AstType *type = parse_type_atom(p);
    for (int count = 1; parser_sees_type_atom(p); count++) {
        parser_check_length(p, count);
        type = type_apply(type, parse_type_atom(p));
    }
    if (parser_sees_word(p, "~")) {
        parser_unsupported(parser_pos(p), "equality constraints", "GADTs or TypeFamilies");
    }
    if (parser_peek(p) == TOKEN_CON_OP) {
        parser_unsupported(parser_pos(p), "operators in types", "TypeOperators");
    }
    return type;
}

bool parse_forall(Parser *p, TypeBinderVec *binders) {
    if (!parser_accept_word(p, "forall") && !parser_accept_word(p, "∀")) {
        return false;
    }
    while (!parser_accept_word(p, ".")) {
        if (!parser_sees_type_atom(p)) {
            parser_fail(p, "a type variable or '.'");
        }
        VEC_PUSH(*binders, type_to_binder(parse_type_atom(p)));
    }
    return true;
}

// type = "forall" {binder} "." type | application "=>" type | application ["->" type]
static AstType *parse_nested_type(Parser *p) {
    Pos pos = parser_pos(p);
    TypeBinderVec binders = {0};
    if (parse_forall(p, &binders)) {
        AstType *type = parse_type(p);
        if (type->kind != AST_TYPE_FORALL || type->explicit_forall) {
            type = type_pair(AST_TYPE_FORALL, type, NULL);
        }
        type->pos = pos;
        type->explicit_forall = true;
        type->binders = binders;
        return type;
    }
    AstType *left = parse_type_application(p);
    if (parser_accept(p, TOKEN_IMPLIES)) {
        AstType *type = type_new(AST_TYPE_FORALL, pos);
        type->context = type_to_context(left);
        type->left = parse_type(p);
        return type;
    }
    return parser_accept(p, TOKEN_ARROW) ? type_pair(AST_TYPE_FUN, left, parse_type(p)) : left;
}

AstType *parse_type(Parser *p) {
    parser_descend(p);
    AstType *type = parse_nested_type(p);
    parser_ascend(p);
    return type;
}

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
    return (TypeBinder){.name = variable->name, .kind = kinded ? type->right : NULL};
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
AstType *parse_kinded_type(Parser *p) {
    AstType *type = parse_type(p);
    return parser_accept(p, TOKEN_COLONS) ? type_pair(AST_TYPE_KINDED, type, parse_type(p)) : type;
}

static AstType *promoted(Pos pos, const char *name) {
    AstType *type = type_named(AST_TYPE_CON, special_name(pos, name));
    type->is_ticked = true;
    return type;
}

// The rest of: kinded {"," kinded} closer
static AstTypeVec parse_items(Parser *p, const Token *opener, TokenKind closer,
                              TokenKind separator) {
    AstTypeVec items = {0};
    int depth = p->depth;
    VEC_PUSH(items, parse_kinded_type(p));
    while (parser_accept(p, separator)) {
        parser_descend(p); // A promoted list nests as deeply as it is long.
        VEC_PUSH(items, parse_kinded_type(p));
    }
    p->depth = depth;
    parser_expect_closer(p, closer, opener);
    return items;
}

// After "(#": whether a bar comes before a comma or the closer.
static bool sees_sum(const Parser *p) {
    for (int i = 0, depth = 0; depth >= 0 && extension_on(p->extensions, EXT_UNBOXED_SUMS); i++) {
        TokenKind kind = parser_token(p, i)->kind;
        if (kind == TOKEN_END || (depth == 0 && (kind == TOKEN_BAR || kind == TOKEN_COMMA))) {
            return kind == TOKEN_BAR;
        }
        depth += bracket_change(kind);
    }
    return false;
}

static bool sees_star(const Parser *p) {
    return extension_on(p->extensions, EXT_STAR_IS_TYPE) &&
           (parser_sees_word(p, "*") || parser_sees_word(p, "★"));
}

// "(" {","} ")" | "(" operator ")" | "(" kinded {"," kinded} ")", and likewise with "(#"
static AstType *parse_parenthesised_type(Parser *p) {
    const Token *opener = parser_advance(p);
    bool boxed = opener->kind == TOKEN_OPEN_PAREN;
    TokenKind closer = boxed ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED;
    Name name;
    if (parse_tuple_constructor(p, opener, closer, &name)) {
        return type_named(AST_TYPE_CON, name);
    }
    TokenKind first = parser_peek(p);
    if (boxed && (first == TOKEN_ARROW || first == TOKEN_CON_OP ||
                  (first == TOKEN_VAR_OP && !sees_star(p) && !parser_sees_word(p, "∀")))) {
        name = name_of_token(parser_advance(p));
        name.text = first == TOKEN_ARROW ? symbol("->") : name.text;
        name.pos = opener->pos;
        parser_expect_closer(p, closer, opener);
        return type_named(AST_TYPE_CON, name);
    }
    AstType *tuple = type_new(boxed ? AST_TYPE_TUPLE : AST_TYPE_UNBOXED_TUPLE, opener->pos);
    if (boxed || !parser_accept(p, closer)) {
        tuple->is_sum = !boxed && sees_sum(p);
        tuple->items = parse_items(p, opener, closer, tuple->is_sum ? TOKEN_BAR : TOKEN_COMMA);
    }
    return boxed && tuple->items.count == 1 ? tuple->items.items[0] : tuple;
}

// "[" [kinded {"," kinded}] "]". With a tick or a comma it is a promoted list.
static AstType *parse_list_type(Parser *p, bool is_ticked) {
    const Token *opener = parser_advance(p);
    AstType *list = promoted(opener->pos, "[]");
    if (parser_accept(p, TOKEN_CLOSE_BRACKET)) {
        list->is_ticked = is_ticked;
        return list;
    }
    AstTypeVec items = parse_items(p, opener, TOKEN_CLOSE_BRACKET, TOKEN_COMMA);
    if (items.count == 1 && !is_ticked) {
        list = type_new(AST_TYPE_LIST, opener->pos);
        list->left = items.items[0];
        return list;
    }
    for (int i = items.count - 1; i >= 0; i--) {
        list = type_apply(type_apply(promoted(opener->pos, ":"), items.items[i]), list);
    }
    return list;
}

static AstType *promote_tuple(const AstType *tuple) {
    char *commas = memset(arena_alloc((size_t)tuple->items.count), ',', tuple->items.count - 1);
    AstType *type = promoted(tuple->pos, arena_format("(%s)", commas));
    VEC_EACH (i, tuple->items) {
        type = type_apply(type, tuple->items.items[i]);
    }
    return type;
}

// The rest of: "'" (constructor | list | tuple)
static AstType *parse_promoted(Parser *p, Pos pos) {
    if (parser_peek(p) == TOKEN_OPEN_BRACKET) {
        return parse_list_type(p, true);
    }
    AstType *type = parse_type_atom(p);
    if (type->kind == AST_TYPE_TUPLE) {
        return promote_tuple(type);
    }
    if (type->kind != AST_TYPE_CON) {
        diag_error(pos, "expected a constructor, a list or a tuple after this tick");
    }
    type->is_ticked = true;
    type->pos = pos;
    return type;
}

static AstType *parse_literal_type(Parser *p) {
    require_extension(p, EXT_DATA_KINDS, "a literal in a type");
    AstType *type = type_new(AST_TYPE_LITERAL, parser_pos(p));
    type->literal = parser_advance(p)->literal;
    AstLiteralKind kind = type->literal->kind;
    if ((kind != LITERAL_INTEGER && kind != LITERAL_STRING) || type->literal->hashes > 0 ||
        type->literal->negative) {
        diag_error(type->pos, "a literal in a type must be a natural number or a string");
    }
    return type;
}

static bool is_operator_token(TokenKind kind) {
    return kind == TOKEN_CON_OP || kind == TOKEN_VAR_OP || kind == TOKEN_BACKQUOTE;
}

bool parser_sees_type_atom(const Parser *p) {
    switch (parser_peek(p)) {
    case TOKEN_VAR:
    case TOKEN_CON:
    case TOKEN_LITERAL:
    case TOKEN_UNDERSCORE:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED:
    case TOKEN_OPEN_BRACKET:
        return true;
    case TOKEN_TICK:
        return !is_operator_token(parser_token(p, 1)->kind);
    default:
        return sees_star(p);
    }
}

AstType *parse_type_atom(Parser *p) {
    if (!parser_sees_type_atom(p)) {
        parser_fail(p, "a type");
    }
    const Token *token = parser_token(p, 0);
    switch (token->kind) {
    case TOKEN_VAR:
        if (token->qualifier || symbol_is_implicit(token->text)) {
            parser_fail(p, "a type");
        }
        return type_named(AST_TYPE_VAR, name_of_token(parser_advance(p)));
    case TOKEN_CON:
        return type_named(AST_TYPE_CON, name_of_token(parser_advance(p)));
    case TOKEN_LITERAL:
        return parse_literal_type(p);
    case TOKEN_TICK:
        return parse_promoted(p, parser_advance(p)->pos);
    case TOKEN_UNDERSCORE:
        return type_new(AST_TYPE_WILDCARD, parser_advance(p)->pos);
    case TOKEN_VAR_OP:
        return type_new(AST_TYPE_STAR, parser_advance(p)->pos);
    case TOKEN_OPEN_BRACKET:
        return parse_list_type(p, false);
    default:
        return parse_parenthesised_type(p);
    }
}

// application = atom {atom | "@" atom}
static AstType *parse_type_application(Parser *p) {
    AstType *type = parse_type_atom(p);
    for (int count = 1; parser_sees_type_atom(p) || parser_peek(p) == TOKEN_TYPE_AT; count++) {
        parser_check_length(p, count);
        AstTypeKind kind = parser_accept(p, TOKEN_TYPE_AT) ? AST_TYPE_KIND_APP : AST_TYPE_APP;
        type = type_pair(kind, type, parse_type_atom(p));
    }
    return type;
}

// type_operator = ["'"] operator
static AstType *parse_type_operator(Parser *p) {
    bool is_ticked = parser_accept(p, TOKEN_TICK);
    bool is_word = parser_peek(p) == TOKEN_BACKQUOTE;
    bool is_constructor;
    Name name = parse_operator(p, &is_constructor);
    AstType *type = type_named(is_word && !is_constructor ? AST_TYPE_VAR : AST_TYPE_CON, name);
    type->is_ticked = is_ticked;
    return type;
}

// infix = application {type_operator application}
AstType *parse_infix_type(Parser *p) {
    AstType *first = parse_type_application(p);
    AstTypeVec items = {0};
    int depth = p->depth;
    while (parser_sees_operator(p) || parser_peek(p) == TOKEN_TICK) {
        if (items.count == 0) {
            VEC_PUSH(items, first);
        }
        parser_descend(p);
        VEC_PUSH(items, parse_type_operator(p));
        VEC_PUSH(items, parse_type_application(p));
    }
    p->depth = depth;
    if (items.count == 0) {
        return first;
    }
    // One operator needs no fixity, so the head of a declaration can be taken apart at once.
    AstType *type = type_apply(type_apply(items.items[1], first), items.items[2]);
    if (items.count > 3) {
        *type = (AstType){.kind = AST_TYPE_CHAIN, .items = items};
    }
    type->pos = first->pos;
    return type;
}

// binder = variable | "(" variable "::" kind ")" | "{" kinded "}"
static TypeBinder parse_binder(Parser *p) {
    if (parser_peek(p) != TOKEN_OPEN_BRACE) {
        if (!parser_sees_type_atom(p)) {
            parser_fail(p, "a type variable or '.'");
        }
        return type_to_binder(parse_type_atom(p));
    }
    const Token *opener = parser_open_braces(p);
    TypeBinder binder = type_to_binder(parse_kinded_type(p));
    binder.is_inferred = true;
    parser_close_braces(p, opener);
    return binder;
}

// Reads `forall binders`, if it comes next, up to the "." or "->".
static bool parse_quantifier(Parser *p, TypeBinderVec *binders) {
    if (!parser_accept_word(p, "forall") && !parser_accept_word(p, "∀")) {
        return false;
    }
    while (!parser_sees_word(p, ".") && parser_peek(p) != TOKEN_ARROW) {
        VEC_PUSH(*binders, parse_binder(p));
    }
    return true;
}

bool parse_forall(Parser *p, TypeBinderVec *binders) {
    bool found = parse_quantifier(p, binders);
    if (found && !parser_accept_word(p, ".")) {
        parser_fail(p, "a type variable or '.'");
    }
    return found;
}

// The rest of: "forall" {binder} ("." | "->") type
static AstType *parse_quantified(Parser *p, Pos pos, TypeBinderVec binders) {
    bool is_visible = parser_advance(p)->kind == TOKEN_ARROW;
    AstType *type = parse_type(p);
    if (type->kind != AST_TYPE_FORALL || type->explicit_forall || is_visible) {
        type = type_pair(AST_TYPE_FORALL, type, NULL);
    }
    type->pos = pos;
    type->explicit_forall = true;
    type->is_visible = is_visible;
    type->binders = binders;
    return type;
}

// type = quantified | implicit "::" type | infix "=>" type | infix ["->" type]
static AstType *parse_nested_type(Parser *p) {
    Pos pos = parser_pos(p);
    TypeBinderVec binders = {0};
    if (parse_quantifier(p, &binders)) {
        return parse_quantified(p, pos, binders);
    }
    if (parser_peek(p) == TOKEN_VAR && symbol_is_implicit(parser_token(p, 0)->text)) {
        AstType *type = type_named(AST_TYPE_IMPLICIT, name_of_token(parser_advance(p)));
        parser_expect(p, TOKEN_COLONS);
        type->left = parse_type(p);
        return type;
    }
    AstType *left = parse_infix_type(p);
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

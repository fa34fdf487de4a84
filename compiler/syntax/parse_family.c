// Declarations that start with "type", "data" or "newtype": which of the many they are, and the
// families, their instances, synonyms, kind signatures and role annotations among them.
#include "compiler/syntax/parser.h"

static Decl *decl_new(DeclKind kind, Pos pos) {
    Decl *decl = NEW(Decl);
    decl->kind = kind;
    decl->pos = pos;
    return decl;
}

// equation = ["forall" {binder} "."] type "=" kinded
static FamilyEquation *parse_equation(Parser *p) {
    FamilyEquation *equation = NEW(FamilyEquation);
    equation->pos = parser_pos(p);
    parse_forall(p, &equation->binders);
    equation->left = parse_infix_type(p);
    parser_expect(p, TOKEN_EQUALS);
    equation->right = parse_kinded_type(p);
    return equation;
}

// The rest of: "=" binder ["|" variable "->" {variable}]
static void parse_family_result(Parser *p, FamilyDecl *family) {
    require_extension(p, EXT_TYPE_FAMILY_DEPENDENCIES, "a name for a family's result");
    TypeBinder result = type_to_binder(parse_type_atom(p));
    family->result = result.name;
    family->kind = result.kind;
    if (parser_accept(p, TOKEN_BAR)) {
        if (!parser_accept_word(p, result.name.text)) {
            parser_fail(p, arena_format("the result variable '%s'", result.name.text));
        }
        parser_expect(p, TOKEN_ARROW);
        family->injective = parse_type_variables(p);
    }
}

// family = head ["::" kind | "=" result] ["where" block of equation]
static Decl *parse_family(Parser *p, Pos pos, bool is_data, DeclPlace place) {
    Decl *decl = decl_new(DECL_FAMILY, pos);
    FamilyDecl *family = decl->family = NEW(FamilyDecl);
    family->is_data = is_data;
    family->name = split_head(parse_infix_type(p), "a family", &family->params);
    if (parser_accept(p, TOKEN_COLONS)) {
        family->kind = parse_type(p);
    } else if (!is_data && parser_accept(p, TOKEN_EQUALS)) {
        parse_family_result(p, family);
    }
    if (!is_data && place == AT_TOP_LEVEL && parser_accept(p, TOKEN_WHERE)) {
        family->is_closed = true;
        parser_open_block(p);
        while (parser_next_item(p)) {
            VEC_PUSH(family->equations, parse_equation(p));
        }
    }
    return decl;
}

// In a class, `type F a = t` is a default equation, unless a "|" follows the result variable.
static bool sees_default_equation(const Parser *p) {
    Parser ahead = *p;
    if (parser_sees_word(p, "forall")) {
        return true;
    }
    parse_infix_type(&ahead);
    if (!parser_accept(&ahead, TOKEN_EQUALS)) {
        return false;
    }
    parse_kinded_type(&ahead);
    return parser_peek(&ahead) != TOKEN_BAR;
}

// The rest of: "type" "role" name {variable | "_"}
static Decl *parse_roles(Parser *p, Pos pos) {
    require_extension(p, EXT_ROLE_ANNOTATIONS, "a role annotation");
    Decl *decl = decl_new(DECL_ROLES, pos);
    decl->roles.name = defined_name(parse_type_atom(p), "a type");
    while (parser_peek(p) == TOKEN_VAR || parser_peek(p) == TOKEN_UNDERSCORE) {
        VEC_PUSH(decl->roles.roles, name_of_token(parser_advance(p)));
    }
    return decl;
}

// The rest of: "type" name "::" kind | "type" head "=" kinded
static Decl *parse_synonym(Parser *p, Pos pos) {
    TypeBinderVec params = {0};
    Name name = split_head(parse_infix_type(p), "a type", &params);
    if (params.count == 0 && parser_accept(p, TOKEN_COLONS)) {
        Decl *decl = decl_new(DECL_KIND, pos);
        decl->signature.name = name;
        decl->signature.type = parse_kinded_type(p);
        return decl;
    }
    parser_expect(p, TOKEN_EQUALS);
    Decl *decl = decl_new(DECL_SYNONYM, pos);
    decl->synonym = NEW(SynonymDecl);
    *decl->synonym = (SynonymDecl){.name = name, .params = params, .type = parse_kinded_type(p)};
    return decl;
}

Decl *parse_type_decl(Parser *p, DeclPlace place) {
    Pos pos = parser_advance(p)->pos;
    if (place == AT_TOP_LEVEL && !parser_sees_word(p, "family") &&
        parser_peek(p) != TOKEN_INSTANCE) {
        return parser_accept_word(p, "role") ? parse_roles(p, pos) : parse_synonym(p, pos);
    }
    require_extension(p, EXT_TYPE_FAMILIES, "a type family");
    bool is_family = place != IN_INSTANCE && parser_accept_word(p, "family");
    bool is_instance = !is_family && parser_accept(p, TOKEN_INSTANCE);
    if (is_family || (place == IN_CLASS && !is_instance && !sees_default_equation(p))) {
        return parse_family(p, pos, false, place);
    }
    Decl *decl = decl_new(DECL_EQUATION, pos);
    decl->equation = parse_equation(p);
    return decl;
}

Decl *parse_data_decl(Parser *p, DeclPlace place) {
    const Token *keyword = parser_advance(p);
    bool is_newtype = keyword->kind == TOKEN_NEWTYPE;
    bool is_family = place != IN_INSTANCE && (parser_accept_word(p, "family") || place == IN_CLASS);
    bool is_instance = !is_family && (parser_accept(p, TOKEN_INSTANCE) || place == IN_INSTANCE);
    if (is_family || is_instance) {
        require_extension(p, EXT_TYPE_FAMILIES, "a data family");
    }
    if (is_family && is_newtype) {
        diag_error(keyword->pos, "a family is declared with 'data'; an instance may be a newtype");
    }
    if (is_family) {
        return parse_family(p, keyword->pos, true, place);
    }
    Decl *decl = decl_new(DECL_DATA, keyword->pos);
    decl->data = parse_data(p, is_newtype, is_instance);
    return decl;
}

// Data types and newtypes: constructors in either syntax, and deriving clauses.
#include "compiler/syntax/parser.h"

static bool sees_strictness(const Parser *p) {
    return parser_peek(p) == TOKEN_BANG || parser_peek(p) == TOKEN_TILDE ||
           parser_sees_word(p, "!");
}

// field = ["!" | "~"] type
static ConField parse_field(Parser *p, AstType *(*parse)(Parser *)) {
    bool strict = extension_on(p->extensions, EXT_STRICT_DATA);
    Packing packing = parser_token(p, -1)->packing;
    bool is_marked = sees_strictness(p);
    if (is_marked) {
        strict = parser_advance(p)->kind != TOKEN_TILDE;
    }
    return (ConField){
        .type = parse(p), .strict = strict, .is_marked = is_marked, .packing = packing};
}

static ConFieldVec parse_plain_fields(Parser *p) {
    ConFieldVec fields = {0};
    while (sees_strictness(p) || parser_sees_type_atom(p)) {
        parser_check_length(p, fields.count);
        VEC_PUSH(fields, parse_field(p, parse_type_atom));
    }
    return fields;
}

// Reads several atoms as one type, for an operand of an infix constructor.
static ConField join_fields(const Parser *p, ConFieldVec atoms) {
    if (atoms.count == 0) {
        parser_fail(p, "a type");
    }
    ConField field = atoms.items[0];
    for (int i = 1; i < atoms.count; i++) {
        field.type = type_apply(field.type, atoms.items[i].type);
    }
    return field;
}

// The rest of: variable {"," variable} "::" field
static void parse_named_fields(Parser *p, ConDecl *con) {
    NameVec names = {0};
    do {
        VEC_PUSH(names, parse_variable(p));
        require_unqualified(VEC_LAST(names));
    } while (parser_accept(p, TOKEN_COMMA));
    parser_expect(p, TOKEN_COLONS);
    int type_start = p->next;
    VEC_EACH (i, names) {
        parser_reread(p, type_start);
        ConField field = parse_field(p, parse_type);
        field.name = names.items[i];
        VEC_PUSH(con->fields, field);
    }
}

// "{" [named_fields {"," named_fields}] "}"
static void parse_record_fields(Parser *p, ConDecl *con) {
    con->is_record = true;
    const Token *opener = parser_open_braces(p);
    if (parser_peek(p) != TOKEN_CLOSE_BRACE) {
        do {
            parse_named_fields(p, con);
        } while (parser_accept(p, TOKEN_COMMA));
    }
    parser_close_braces(p, opener);
}

static void parse_infix_constructor(Parser *p, ConDecl *con, ConFieldVec left) {
    VEC_PUSH(con->fields, join_fields(p, left));
    bool is_constructor;
    con->name = parse_operator(p, &is_constructor);
    if (!is_constructor) {
        diag_error(con->name.pos, "expected a constructor, but found the operator '%s'",
                   con->name.text);
    }
    con->is_infix = true;
    VEC_PUSH(con->fields, join_fields(p, parse_plain_fields(p)));
}

// body = constructor {field} | constructor record | field operator field
static void parse_constructor_body(Parser *p, ConDecl *con) {
    if (parser_peek(p) == TOKEN_OPEN_PAREN && parser_sees_constructor(p)) {
        con->name = parse_constructor(p);
        con->fields = parse_plain_fields(p);
    } else {
        ConFieldVec atoms = parse_plain_fields(p);
        if (atoms.count == 0) {
            parser_fail(p, "a constructor");
        }
        if (parser_sees_operator(p)) {
            parse_infix_constructor(p, con, atoms);
        } else {
            con->name = defined_name(atoms.items[0].type, "a constructor");
            con->fields = (ConFieldVec){atoms.items + 1, atoms.count - 1, atoms.count - 1};
        }
    }
    require_unqualified(con->name);
    if (con->fields.count == 0 && parser_peek(p) == TOKEN_OPEN_BRACE) {
        parse_record_fields(p, con);
    }
}

// Whether a "=>" comes before the end of the constructor, outside brackets.
static bool sees_context(const Parser *p) {
    Parser ahead = *p;
    for (int depth = 0; depth >= 0; ahead.next++) {
        switch (parser_peek(&ahead)) {
        case TOKEN_OPEN_PAREN:
        case TOKEN_OPEN_BRACKET:
            depth++;
            break;
        case TOKEN_CLOSE_PAREN:
        case TOKEN_CLOSE_BRACKET:
            depth--;
            break;
        case TOKEN_IMPLIES:
        case TOKEN_ARROW:
        case TOKEN_BAR:
        case TOKEN_OPEN_BRACE:
            if (depth == 0) {
                return parser_peek(&ahead) == TOKEN_IMPLIES;
            }
            break;
        case TOKEN_DERIVING:
        case TOKEN_SEMICOLON:
        case TOKEN_NEXT_ITEM:
        case TOKEN_END_BLOCK:
        case TOKEN_END:
            return false;
        default:
            break;
        }
    }
    return false;
}

// prefix = ["forall" {binder} "."] [context "=>"]
static ConDecl *parse_constructor_prefix(Parser *p) {
    ConDecl *con = NEW(ConDecl);
    parse_forall(p, &con->existentials);
    if (sees_context(p)) {
        con->context = type_to_context(parse_infix_type(p));
        parser_expect(p, TOKEN_IMPLIES);
    }
    if (sees_context(p)) {
        diag_error(parser_pos(p), "a constructor can have only one context");
    }
    return con;
}

// signature = prefix (record "->" | {field "->"}) type
static ConDecl *parse_constructor_signature(Parser *p) {
    ConDecl *con = parse_constructor_prefix(p);
    if (parser_peek(p) == TOKEN_OPEN_BRACE) {
        parse_record_fields(p, con);
        parser_expect(p, TOKEN_ARROW);
        con->result = parse_infix_type(p);
        return con;
    }
    for (;;) {
        parser_check_length(p, con->fields.count);
        bool is_marked = sees_strictness(p);
        ConField field = parse_field(p, parse_infix_type);
        if (is_marked || parser_peek(p) == TOKEN_ARROW) {
            parser_expect(p, TOKEN_ARROW);
            VEC_PUSH(con->fields, field);
        } else {
            con->result = field.type;
            return con;
        }
    }
}

// gadt_constructors = constructor {"," constructor} "::" signature
static void parse_gadt_constructors(Parser *p, DataDecl *data) {
    NameVec names = {0};
    do {
        VEC_PUSH(names, parse_constructor(p));
        require_unqualified(VEC_LAST(names));
    } while (parser_accept(p, TOKEN_COMMA));
    parser_expect(p, TOKEN_COLONS);
    int type_start = p->next;
    VEC_EACH (i, names) {
        if (i > 0) {
            parser_reread(p, type_start);
        }
        ConDecl *con = parse_constructor_signature(p);
        con->name = names.items[i];
        VEC_PUSH(data->constructors, con);
    }
}

DeriveStrategy parse_strategy(Parser *p) {
    if (parser_accept_word(p, "stock")) {
        return DERIVE_STOCK;
    }
    if (parser_accept_word(p, "anyclass")) {
        return DERIVE_ANYCLASS;
    }
    return parser_accept(p, TOKEN_NEWTYPE) ? DERIVE_NEWTYPE : DERIVE_DEFAULT;
}

// deriving = "deriving" [strategy] (class | "(" [type {"," type}] ")") ["via" type]
static void parse_deriving(Parser *p, DataDecl *data) {
    while (parser_accept(p, TOKEN_DERIVING)) {
        DeriveStrategy strategy = parse_strategy(p);
        AstTypeVec classes = type_to_context(parse_type_atom(p));
        if (strategy == DERIVE_DEFAULT && parser_accept_word(p, "via")) {
            require_extension(p, EXT_DERIVING_VIA, "a 'via' clause");
            strategy = DERIVE_VIA;
        }
        int type_start = p->next;
        VEC_EACH (i, classes) {
            parser_reread(p, type_start);
            AstType *via = strategy == DERIVE_VIA ? parse_kinded_type(p) : NULL;
            VEC_PUSH(data->deriving, ((Deriving){classes.items[i], strategy, via}));
        }
    }
}

static void check_newtype(const Parser *p, DataDecl *data) {
    ConDecl *con = data->constructors.count == 1 ? data->constructors.items[0] : NULL;
    if (!con || con->fields.count != 1) {
        diag_error(data->name.pos, "the newtype '%s' must have one constructor with one field",
                   data->name.text);
    }
    if ((con->existentials.count > 0 && !con->result) || con->context.count > 0) {
        diag_error(con->name.pos, "the constructor of a newtype cannot be existential");
    }
    if (con->fields.items[0].strict && !extension_on(p->extensions, EXT_STRICT_DATA)) {
        diag_error(con->fields.items[0].type->pos, "the field of a newtype cannot be strict");
    }
    con->fields.items[0].strict = false;
}

// constructors = "=" prefix body {"|" prefix body} | "where" block of gadt_constructors
static void parse_constructors(Parser *p, DataDecl *data) {
    if (parser_accept(p, TOKEN_EQUALS)) {
        do {
            VEC_PUSH(data->constructors, parse_constructor_prefix(p));
            parse_constructor_body(p, VEC_LAST(data->constructors));
        } while (parser_accept(p, TOKEN_BAR));
    } else if (parser_accept(p, TOKEN_WHERE)) {
        parser_open_block(p);
        while (parser_next_item(p)) {
            if (parser_peek(p) == TOKEN_DERIVING) {
                parse_deriving(p, data);
            } else {
                parse_gadt_constructors(p, data);
            }
        }
    }
}

// data = ["forall" {binder} "."] head ["::" kind] [constructors] {deriving}
DataDecl *parse_data(Parser *p, bool is_newtype, bool is_instance) {
    DataDecl *data = NEW(DataDecl);
    data->is_newtype = is_newtype;
    if (is_instance) {
        parse_forall(p, &data->params);
        data->instance_head = parse_head(p, &data->context);
        AstTypeVec args = {0};
        const AstType *family = type_split_application(data->instance_head, &args);
        data->name = special_name(family->pos, family->name.text ? family->name.text : "instance");
    } else {
        data->name = split_head(parse_head(p, &data->context), "a type", &data->params);
    }
    if (parser_accept(p, TOKEN_COLONS)) {
        data->kind = parse_type(p);
    }
    parse_constructors(p, data);
    parse_deriving(p, data);
    if (data->is_newtype) {
        check_newtype(p, data);
    }
    return data;
}

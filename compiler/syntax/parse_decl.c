// Declarations that only the top level may hold: types, classes, instances and primitives.
#include "compiler/syntax/parser.h"

#include <string.h>

// The name in the head of a declaration, which cannot be special syntax such as [] or (,).
static Name defined_name(const AstType *head, const char *what) {
    if (head->kind != AST_TYPE_CON || strchr("([-", head->name.text[0])) {
        diag_error(head->pos, "expected the name of %s, starting with a capital letter", what);
    }
    require_unqualified(head->name);
    return head->name;
}

// head = [context "=>"] constructor {binder}
static Name parse_head(Parser *p, const char *what, AstTypeVec *context, TypeBinderVec *params) {
    AstType *type = parse_type_application(p);
    if (context && parser_accept(p, TOKEN_IMPLIES)) {
        *context = type_to_context(type);
        type = parse_type_application(p);
    }
    AstTypeVec args = {0};
    Name name = defined_name(type_split_application(type, &args), what);
    VEC_EACH (i, args) {
        VEC_PUSH(*params, type_to_binder(args.items[i]));
    }
    return name;
}

static bool sees_strictness(const Parser *p) {
    return parser_peek(p) == TOKEN_BANG || parser_peek(p) == TOKEN_TILDE ||
           parser_sees_word(p, "!");
}

// field = ["!" | "~"] type
static ConField parse_field(Parser *p, AstType *(*parse)(Parser *)) {
    bool strict = extension_on(p->extensions, EXT_STRICT_DATA);
    if (sees_strictness(p)) {
        strict = parser_advance(p)->kind != TOKEN_TILDE;
    }
    return (ConField){.type = parse(p), .strict = strict};
}

static ConFieldVec parse_plain_fields(Parser *p) {
    ConFieldVec fields = {0};
    while (sees_strictness(p) || parser_sees_type_atom(p)) {
        parser_check_length(p, fields.count);
        VEC_PUSH(fields, parse_field(p, parse_type_atom));
    }
    return fields;
}

// Reads several atoms as one type, for an operand of an infix constructor or for a context.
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
// Returns false, with `atoms` filled, if what it read turns out to be a context.
static bool parse_constructor_body(Parser *p, ConDecl *con, ConFieldVec *atoms) {
    if (parser_peek(p) == TOKEN_OPEN_PAREN && parser_sees_constructor(p)) {
        con->name = parse_constructor(p);
        con->fields = parse_plain_fields(p);
    } else {
        *atoms = parse_plain_fields(p);
        if (atoms->count == 0) {
            parser_fail(p, "a constructor");
        }
        if (parser_peek(p) == TOKEN_IMPLIES) {
            return false;
        }
        if (parser_sees_operator(p)) {
            parse_infix_constructor(p, con, *atoms);
        } else {
            con->name = defined_name(atoms->items[0].type, "a constructor");
            con->fields = (ConFieldVec){atoms->items + 1, atoms->count - 1, atoms->count - 1};
        }
    }
    require_unqualified(con->name);
    if (con->fields.count == 0 && parser_peek(p) == TOKEN_OPEN_BRACE) {
        parse_record_fields(p, con);
    }
    return true;
}

// constructor_decl = ["forall" {binder} "."] [context "=>"] body
static ConDecl *parse_constructor_decl(Parser *p) {
    ConDecl *con = NEW(ConDecl);
    parse_forall(p, &con->existentials);
    ConFieldVec atoms = {0};
    if (!parse_constructor_body(p, con, &atoms)) {
        con->context = type_to_context(join_fields(p, atoms).type);
        parser_expect(p, TOKEN_IMPLIES);
        if (!parse_constructor_body(p, con, &atoms)) {
            diag_error(parser_pos(p), "a constructor can have only one context");
        }
    }
    return con;
}

static DeriveStrategy parse_strategy(Parser *p) {
    if (parser_accept_word(p, "stock")) {
        return DERIVE_STOCK;
    }
    if (parser_accept_word(p, "anyclass")) {
        return DERIVE_ANYCLASS;
    }
    return parser_accept(p, TOKEN_NEWTYPE) ? DERIVE_NEWTYPE : DERIVE_DEFAULT;
}

// deriving = "deriving" [strategy] (class | "(" [type {"," type}] ")")
static void parse_deriving(Parser *p, DataDecl *data) {
    while (parser_accept(p, TOKEN_DERIVING)) {
        DeriveStrategy strategy = parse_strategy(p);
        AstTypeVec classes = type_to_context(parse_type_atom(p));
        VEC_EACH (i, classes) {
            VEC_PUSH(data->deriving, ((Deriving){classes.items[i], strategy}));
        }
        if (parser_sees_word(p, "via")) {
            parser_unsupported(parser_pos(p), "'via' clauses", "DerivingVia");
        }
    }
}

static void check_newtype(const Parser *p, DataDecl *data) {
    ConDecl *con = data->constructors.count == 1 ? data->constructors.items[0] : NULL;
    if (!con || con->fields.count != 1) {
        diag_error(data->name.pos, "the newtype '%s' must have one constructor with one field",
                   data->name.text);
    }
    if (con->existentials.count > 0 || con->context.count > 0) {
        diag_error(con->name.pos, "the constructor of a newtype cannot be existential");
    }
    if (con->fields.items[0].strict && !extension_on(p->extensions, EXT_STRICT_DATA)) {
        diag_error(con->fields.items[0].type->pos, "the field of a newtype cannot be strict");
    }
    con->fields.items[0].strict = false;
}

static void refuse_family(const Parser *p) {
    if (parser_sees_word(p, "family") || parser_peek(p) == TOKEN_INSTANCE) {
        parser_unsupported(parser_pos(p), "type families", "TypeFamilies");
    }
}

// ("data" | "newtype") head ["::" kind] ["=" constructor_decl {"|" constructor_decl}] {deriving}
static DataDecl *parse_data(Parser *p) {
    DataDecl *data = NEW(DataDecl);
    data->is_newtype = parser_advance(p)->kind == TOKEN_NEWTYPE;
    refuse_family(p);
    data->name = parse_head(p, "a type", &data->context, &data->params);
    if (parser_accept(p, TOKEN_COLONS)) {
        data->kind = parse_type(p);
    }
    if (parser_peek(p) == TOKEN_WHERE) {
        parser_unsupported(parser_pos(p), "constructors declared by signature", "GADTs");
    }
    if (parser_accept(p, TOKEN_EQUALS)) {
        do {
            VEC_PUSH(data->constructors, parse_constructor_decl(p));
        } while (parser_accept(p, TOKEN_BAR));
    }
    parse_deriving(p, data);
    if (data->is_newtype) {
        check_newtype(p, data);
    }
    return data;
}

// "type" head "=" type
static SynonymDecl *parse_synonym(Parser *p) {
    parser_advance(p);
    refuse_family(p);
    SynonymDecl *synonym = NEW(SynonymDecl);
    synonym->name = parse_head(p, "a type", NULL, &synonym->params);
    parser_expect(p, TOKEN_EQUALS);
    synonym->type = parse_type(p);
    return synonym;
}

// methods = ["where" block]
static Block *parse_methods(Parser *p) {
    BlockBuilder builder = {.block = NEW(Block)};
    if (parser_accept(p, TOKEN_WHERE)) {
        parser_open_block(p);
        while (parser_next_item(p)) {
            if (parser_peek(p) == TOKEN_TYPE || parser_peek(p) == TOKEN_DATA) {
                parser_unsupported(parser_pos(p), "associated types", "TypeFamilies");
            }
            if (parser_peek(p) == TOKEN_DEFAULT) {
                parser_unsupported(parser_pos(p), "default signatures", "DefaultSignatures");
            }
            parse_value_decl(p, &builder);
        }
    }
    return block_finish(&builder);
}

static NameVec parse_type_variables(Parser *p) {
    NameVec names = {0};
    while (parser_peek(p) == TOKEN_VAR) {
        VEC_PUSH(names, parse_type_atom(p)->name);
    }
    return names;
}

// "class" head ["|" dependency {"," dependency}] methods
static ClassDecl *parse_class(Parser *p) {
    parser_advance(p);
    ClassDecl *class = NEW(ClassDecl);
    class->name = parse_head(p, "a class", &class->context, &class->params);
    if (parser_accept(p, TOKEN_BAR)) {
        do {
            FunctionalDependency dependency = {.from = parse_type_variables(p)};
            parser_expect(p, TOKEN_ARROW);
            dependency.to = parse_type_variables(p);
            VEC_PUSH(class->dependencies, dependency);
        } while (parser_accept(p, TOKEN_COMMA));
    }
    class->body = parse_methods(p);
    return class;
}

// instance_head = "instance" ["forall" {binder} "."] [context "=>"] class {type_atom}
static InstanceDecl *parse_instance_head(Parser *p) {
    InstanceDecl *instance = NEW(InstanceDecl);
    instance->overlaps = parser_token(p, 0)->has_overlap_pragma;
    parser_expect(p, TOKEN_INSTANCE);
    AstType *type = parse_type(p);
    if (type->kind == AST_TYPE_FORALL) {
        instance->binders = type->binders;
        instance->context = type->context;
        type = type->left;
    }
    const AstType *head = type_split_application(type, &instance->args);
    if (head->kind != AST_TYPE_CON) {
        diag_error(head->pos, "expected a class applied to types after 'instance'");
    }
    instance->class_name = head->name;
    return instance;
}

// "deriving" [strategy] instance_head
static InstanceDecl *parse_standalone_deriving(Parser *p) {
    parser_advance(p);
    DeriveStrategy strategy = parse_strategy(p);
    InstanceDecl *instance = parse_instance_head(p);
    instance->strategy = strategy;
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

// "foreign" "import" "prim" string variable "::" type
static ForeignDecl *parse_foreign(Parser *p) {
    Pos pos = parser_advance(p)->pos;
    if (!pos.source->is_library || !parser_accept(p, TOKEN_IMPORT) ||
        !parser_accept_word(p, "prim")) {
        diag_error(pos, "the foreign function interface is not supported");
    }
    if (parser_peek(p) != TOKEN_LITERAL || parser_token(p, 0)->literal->kind != LITERAL_STRING) {
        parser_fail(p, "the primitive's flags and name in a string");
    }
    const Literal *string = parser_advance(p)->literal;
    char *entity = arena_alloc((size_t)string->length + 1);
    for (int i = 0; i < string->length; i++) {
        entity[i] = (char)string->chars[i];
    }
    ForeignDecl *foreign = NEW(ForeignDecl);
    foreign->entity = entity;
    foreign->name = parse_variable(p);
    parser_expect(p, TOKEN_COLONS);
    foreign->type = parse_type(p);
    return foreign;
}

void parse_top_decl(Parser *p, BlockBuilder *builder) {
    Pos pos = parser_pos(p);
    switch (parser_peek(p)) {
    case TOKEN_DATA:
    case TOKEN_NEWTYPE:
        block_add(builder, DECL_DATA, pos)->data = parse_data(p);
        break;
    case TOKEN_TYPE:
        block_add(builder, DECL_SYNONYM, pos)->synonym = parse_synonym(p);
        break;
    case TOKEN_CLASS:
        block_add(builder, DECL_CLASS, pos)->class_decl = parse_class(p);
        break;
    case TOKEN_INSTANCE: {
        InstanceDecl *instance = parse_instance_head(p);
        instance->body = parse_methods(p);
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
        block_add(builder, DECL_FOREIGN, pos)->foreign = parse_foreign(p);
        break;
    case TOKEN_IMPORT:
        diag_error(pos, "an import must come before every other declaration");
    default:
        parse_value_decl(p, builder);
        break;
    }
}

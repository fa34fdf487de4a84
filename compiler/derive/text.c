/* Show and Read. The generated code only describes each constructor's form, and shared
 * helpers do the work, which keeps it small. */
#include <string.h>
#include <utf8proc.h>

#include "compiler/base/arena.h"
#include "compiler/derive/classes.h"

enum {
    APPLICATION_PRECEDENCE = 10,
    ARGUMENT_PRECEDENCE = 11
};

typedef enum {
    FORM_NULLARY,
    FORM_PREFIX,
    FORM_INFIX,
    FORM_RECORD,
    FORM_TUPLE
} Form;

static Form form_of(const Entity *constructor) {
    const ConDecl *con = constructor->constructor;
    if (wired_tuple_size(constructor) >= 0) {
        return FORM_TUPLE;
    }
    if (con->fields.count == 0) {
        return FORM_NULLARY;
    }
    return con->is_record ? FORM_RECORD : con->is_infix ? FORM_INFIX : FORM_PREFIX;
}

static int field_precedence(const Entity *constructor) {
    switch (form_of(constructor)) {
    case FORM_PREFIX:
        return ARGUMENT_PRECEDENCE;
    case FORM_INFIX:
        return constructor->fixity.precedence + 1;
    default:
        return 0;
    }
}

static bool is_operator(Symbol name) {
    utf8proc_int32_t first = 0;
    utf8proc_iterate((const utf8proc_uint8_t *)name, -1, &first);
    utf8proc_category_t category = utf8proc_category(first);
    bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
    return !is_letter && first != '_';
}

static Expr *prefix_spelling(const Deriver *d, Symbol name) {
    return build_string(d, is_operator(name) ? arena_format("(%s)", name) : name);
}

static Expr *infix_spelling(const Deriver *d, Symbol name) {
    return build_string(d, is_operator(name) ? name : arena_format("`%s`", name));
}

/* Show */

static Expr *show_field(const Deriver *d, const Unpacked *value, int position) {
    const char *box = boxing_constructor(fields_of(value->constructor).items[position].type);
    Expr *shown =
        build_call(d, "showsPrec", build_int(d, box ? 0 : field_precedence(value->constructor)),
                   build_field(d, value, position), NULL);
    if (!box) {
        return shown;
    }
    const char *hashes = strcmp(box, "D#") == 0 || strcmp(box, "W#") == 0 ? "##" : "#";
    return build_call(d, ".", shown, build_call(d, "showString", build_string(d, hashes), NULL),
                      NULL);
}

static Expr *label_list(const Deriver *d, const Entity *constructor) {
    ExprVec labels = {0};
    ConFieldVec fields = fields_of(constructor);
    VEC_EACH (i, fields) {
        VEC_PUSH(labels, prefix_spelling(d, fields.items[i].name.text));
    }
    return build_list(d, labels);
}

static Expr *show_value(const Deriver *d, const Unpacked *value, Expr *context) {
    const Entity *constructor = value->constructor;
    ExprVec fields = {0};
    VEC_EACH (i, value->fields) {
        VEC_PUSH(fields, show_field(d, value, i));
    }
    switch (form_of(constructor)) {
    case FORM_NULLARY:
        return build_call(d, "showString", prefix_spelling(d, constructor->name), NULL);
    case FORM_PREFIX:
        return build_call(d, "showPrefixForm", context, prefix_spelling(d, constructor->name),
                          build_list(d, fields), NULL);
    case FORM_INFIX:
        return build_call(d, "showInfixForm", context, build_int(d, constructor->fixity.precedence),
                          infix_spelling(d, constructor->name), fields.items[0], fields.items[1],
                          NULL);
    case FORM_RECORD:
        return build_call(d, "showRecordForm", context, prefix_spelling(d, constructor->name),
                          label_list(d, constructor), build_list(d, fields), NULL);
    default:
        return build_call(d, "showTuple", build_list(d, fields), NULL);
    }
}

void derive_show(const Deriver *d) {
    VEC_EACH (i, d->type->children) {
        Entity *context = build_local(d);
        Unpacked value = build_unpacked(d, d->type->children.items[i]);
        build_equation(d, "showsPrec", build_pats(build_binder(d, context), value.pat, NULL),
                       show_value(d, &value, build_use(d, context)));
    }
    if (d->type->children.count == 0) {
        Entity *x = build_local(d);
        build_equation(d, "showsPrec", build_pats(build_wildcard(d), build_binder(d, x), NULL),
                       build_case(d, build_use(d, x), (ClauseVec){0}));
    }
}

/* Read. A parser starts as the bare constructor, and is extended a token or field at a time. */

static Expr *then_token(const Deriver *d, Expr *parser, const char *token) {
    return build_call(d, "readNextToken", parser, build_string(d, token), NULL);
}

static Expr *then_field(const Deriver *d, Expr *parser, const Entity *constructor) {
    return build_call(d, "readNextField", parser, build_int(d, field_precedence(constructor)),
                      NULL);
}

static Expr *then_enclosed(const Deriver *d, Expr *parser, const char *open, Symbol name,
                           const char *close) {
    return then_token(d, then_token(d, then_token(d, parser, open), name), close);
}

static Expr *then_prefix_name(const Deriver *d, Expr *parser, Symbol name) {
    return is_operator(name) ? then_enclosed(d, parser, "(", name, ")")
                             : then_token(d, parser, name);
}

static Expr *then_infix_name(const Deriver *d, Expr *parser, Symbol name) {
    return is_operator(name) ? then_token(d, parser, name)
                             : then_enclosed(d, parser, "`", name, "`");
}

static Expr *then_separated_fields(const Deriver *d, Expr *parser, const Entity *constructor,
                                   const char *open, const char *close) {
    ConFieldVec fields = fields_of(constructor);
    parser = then_token(d, parser, open);
    VEC_EACH (i, fields) {
        if (i > 0) {
            parser = then_token(d, parser, ",");
        }
        if (fields.items[i].name.text) {
            parser = then_token(d, then_prefix_name(d, parser, fields.items[i].name.text), "=");
        }
        parser = then_field(d, parser, constructor);
    }
    return then_token(d, parser, close);
}

static Expr *constructor_parser(const Deriver *d, Entity *constructor) {
    Expr *parser = build_call(d, "readNothing", build_use(d, constructor), NULL);
    switch (form_of(constructor)) {
    case FORM_INFIX:
        parser = then_infix_name(d, then_field(d, parser, constructor), constructor->name);
        return then_field(d, parser, constructor);
    case FORM_RECORD:
        parser = then_prefix_name(d, parser, constructor->name);
        return then_separated_fields(d, parser, constructor, "{", "}");
    case FORM_TUPLE:
        return then_separated_fields(d, parser, constructor, "(", ")");
    default:
        parser = then_prefix_name(d, parser, constructor->name);
        VEC_EACH (i, fields_of(constructor)) {
            parser = then_field(d, parser, constructor);
        }
        return parser;
    }
}

/* The highest precedence of a context in which the form needs no parentheses. */
static int form_precedence(const Entity *constructor) {
    switch (form_of(constructor)) {
    case FORM_PREFIX:
        return APPLICATION_PRECEDENCE;
    case FORM_INFIX:
        return constructor->fixity.precedence;
    default:
        return ARGUMENT_PRECEDENCE;
    }
}

void derive_read(const Deriver *d) {
    ExprVec forms = {0};
    VEC_EACH (i, d->type->children) {
        Entity *constructor = d->type->children.items[i];
        VEC_PUSH(forms, build_pair(d, build_int(d, form_precedence(constructor)),
                                   constructor_parser(d, constructor)));
    }
    Entity *context = build_local(d);
    build_equation(d, "readsPrec", build_pats(build_binder(d, context), NULL),
                   build_call(d, "readForms", build_list(d, forms), build_use(d, context), NULL));
}

/* Show and Read. The generated code is only a table: for each constructor, a template of its text
 * and the functions for its fields. See Note [Templates] in the library. */
#include <limits.h>
#include <string.h>
#include <utf8proc.h>

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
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
    return con->is_record                      ? FORM_RECORD
           : is_infix_constructor(constructor) ? FORM_INFIX
                                               : FORM_PREFIX;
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

/* The highest precedence of a context in which the form needs no parentheses. */
static int form_precedence(const Entity *constructor) {
    switch (form_of(constructor)) {
    case FORM_PREFIX:
        return APPLICATION_PRECEDENCE;
    case FORM_INFIX:
        return constructor->fixity.precedence;
    case FORM_RECORD:
        return ARGUMENT_PRECEDENCE;
    default:
        return INT_MAX;
    }
}

static const char *prefix_spelling(Symbol name) {
    return is_operator(name) ? arena_format("(%s)", name) : name;
}

static const char *infix_spelling(Symbol name) {
    return is_operator(name) ? name : arena_format("`%s`", name);
}

/* What stands before a field in the template. */
static const char *text_before(const Entity *constructor, int position) {
    switch (form_of(constructor)) {
    case FORM_INFIX:
        return position == 0 ? "" : arena_format(" %s ", infix_spelling(constructor->name));
    case FORM_RECORD:
        return arena_format("%s%s = ", position == 0 ? " {" : ", ",
                            prefix_spelling(fields_of(constructor).items[position].name.text));
    case FORM_TUPLE:
        return position == 0 ? "" : ",";
    default:
        return " ";
    }
}

static const char *hashes_after(const AstType *type) {
    const char *box = boxing_constructor(type);
    if (!box) {
        return "";
    }
    return strcmp(box, "D#") == 0 || strcmp(box, "W#") == 0 ? "##" : "#";
}

static Expr *template_of(const Deriver *d, const Entity *constructor) {
    Form form = form_of(constructor);
    Buffer text = {0};
    if (form != FORM_INFIX) {
        buffer_add_text(&text, form == FORM_TUPLE ? "(" : prefix_spelling(constructor->name));
    }
    ConFieldVec fields = fields_of(constructor);
    VEC_EACH (i, fields) {
        buffer_format(&text, "%s\n%s", text_before(constructor, i),
                      hashes_after(fields.items[i].type));
    }
    buffer_add_text(&text, form == FORM_TUPLE ? ")" : form == FORM_RECORD ? "}" : "");
    return build_address(d, buffer_text(&text));
}

static Expr *describe(const Deriver *d, const Entity *constructor, int precedence) {
    return build_call(d, "Template", build_int(d, precedence),
                      build_int(d, field_precedence(constructor)), template_of(d, constructor),
                      NULL);
}

/* showTemplate context (Template 10 11 "C \n \n"#) (ShowField showsPrec a (... ShowNoField)) */
static Expr *show_value(const Deriver *d, const Unpacked *value, Expr *context) {
    const Entity *constructor = value->constructor;
    if (value->fields.count == 0) {
        return build_call(d, "unpackOnto", template_of(d, constructor), NULL);
    }
    Expr *fields = build_named(d, "ShowNoField");
    for (int i = value->fields.count - 1; i >= 0; i--) {
        bool is_unboxed = boxing_constructor(fields_of(constructor).items[i].type);
        fields =
            build_call(d, "ShowField", build_named(d, is_unboxed ? "showsUnboxed" : "showsPrec"),
                       build_field(d, value, i), fields, NULL);
    }
    /* A record is read without parentheses in any context, yet shown like an application. */
    bool is_record = form_of(constructor) == FORM_RECORD;
    int precedence = is_record ? APPLICATION_PRECEDENCE : form_precedence(constructor);
    return build_call(d, "showTemplate", context, describe(d, constructor, precedence), fields,
                      NULL);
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

/* ReadField (ReadField (ReadNoField C) readsPrec) readsPrec */
static Expr *field_parsers(const Deriver *d, Entity *constructor) {
    Expr *parsers = build_call(d, "ReadNoField", build_use(d, constructor), NULL);
    VEC_EACH (i, fields_of(constructor)) {
        parsers = build_call(d, "ReadField", parsers, build_named(d, "readsPrec"), NULL);
    }
    return parsers;
}

void derive_read(const Deriver *d) {
    ExprVec forms = {0};
    VEC_EACH (i, d->type->children) {
        Entity *constructor = d->type->children.items[i];
        VEC_PUSH(forms, build_pair(d, describe(d, constructor, form_precedence(constructor)),
                                   field_parsers(d, constructor)));
    }
    Entity *context = build_local(d);
    Expr *parser =
        build_call(d, "readTemplates", build_list(d, forms), build_use(d, context), NULL);
    build_equation(d, "readsPrec", build_pats(build_binder(d, context), NULL), parser);
}

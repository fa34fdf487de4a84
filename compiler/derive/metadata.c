#include "compiler/derive/metadata.h"

#include <stdarg.h>

#include "compiler/base/arena.h"
#include "compiler/derive/shape.h"
#include "compiler/names/table.h"

static AstType *apply_all(const Deriver *d, Entity *head, va_list args) {
    AstType *type = ast_type_con(head, d->pos);
    for (AstType *arg = va_arg(args, AstType *); arg; arg = va_arg(args, AstType *)) {
        type = ast_type_app(type, arg);
    }
    return type;
}

AstType *build_type(const Deriver *d, const char *name, ...) {
    Entity *head = table_find(d->class_entity->module->definitions, SPACE_TYPES, symbol(name));
    va_list args;
    va_start(args, name);
    AstType *type = apply_all(d, head ? head : builtin_type(name), args);
    va_end(args);
    return type;
}

/* The same for a data constructor. */
static __attribute__((sentinel)) AstType *promoted(const Deriver *d, const char *name, ...) {
    va_list args;
    va_start(args, name);
    AstType *type = apply_all(d, named_value(d, name), args);
    va_end(args);
    return type;
}

static AstType *literal_type(const Deriver *d, Literal *literal) {
    AstType *type = NEW(AstType);
    *type = (AstType){.kind = AST_TYPE_LITERAL, .pos = d->pos, .literal = literal};
    return type;
}

static AstType *text_type(const Deriver *d, const char *text) {
    return literal_type(d, build_string(d, text)->literal);
}

static AstType *truth_type(const Deriver *d, bool truth) {
    return promoted(d, truth ? "True" : "False", NULL);
}

AstType *type_metadata(const Deriver *d) {
    const Module *module = d->type->module;
    return promoted(d, "MetaData", text_type(d, d->type->name), text_type(d, module->name),
                    text_type(d, module->is_library ? "base" : "main"),
                    truth_type(d, d->type->decl->data->is_newtype), NULL);
}

static AstType *fixity_type(const Deriver *d, const Entity *constructor) {
    static const char *const associativities[] = {[ASSOC_LEFT] = "LeftAssociative",
                                                  [ASSOC_RIGHT] = "RightAssociative",
                                                  [ASSOC_NONE] = "NotAssociative"};
    if (!is_infix_constructor(constructor)) {
        return promoted(d, "PrefixI", NULL);
    }
    Literal *precedence = NEW(Literal);
    precedence->kind = LITERAL_INTEGER;
    precedence->digits = arena_format("%d", constructor->fixity.precedence);
    return promoted(d, "InfixI",
                    promoted(d, associativities[constructor->fixity.associativity], NULL),
                    literal_type(d, precedence), NULL);
}

AstType *constructor_metadata(const Deriver *d, const Entity *constructor) {
    const ConDecl *con = constructor->constructor;
    return promoted(d, "MetaCons", text_type(d, constructor->name), fixity_type(d, constructor),
                    truth_type(d, con->is_record && con->fields.count > 0), NULL);
}

AstType *field_metadata(const Deriver *d, const ConField *field) {
    static const char *const packings[] = {[PACKING_UNSTATED] = "NoSourceUnpackedness",
                                           [PACKING_UNPACK] = "SourceUnpack",
                                           [PACKING_NOUNPACK] = "SourceNoUnpack"};
    const char *mark = field->strict ? "SourceStrict" : "SourceLazy";
    AstType *label = field->name.text ? promoted(d, "Just", text_type(d, field->name.text), NULL)
                                      : promoted(d, "Nothing", NULL);
    return promoted(d, "MetaSel", label, promoted(d, packings[field->packing], NULL),
                    promoted(d, field->is_marked ? mark : "NoSourceStrictness", NULL),
                    promoted(d, field->strict ? "DecidedStrict" : "DecidedLazy", NULL), NULL);
}

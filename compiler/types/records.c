// Checks the construction and update of records.
#include "compiler/types/checker.h"

static Expr *field_value(const Expr *record, const Entity *field) {
    VEC_EACH (i, record->record.fields) {
        if (record->record.fields.items[i].field.entity == field) {
            return record->record.fields.items[i].value;
        }
    }
    return NULL;
}

void check_construction(Checker *checker, Expr *expr, Type *expected) {
    const Name *name = &expr->record.base->name;
    Use use = {.origin = {name->pos, name->entity->name, NULL, true},
               .evidence = &expr->typed->applied};
    Type *type = instantiate(checker, used_type(checker, name), use);
    ConFieldVec fields = name->entity->constructor->fields;
    Type **types = NEW_ARRAY(Type *, fields.count);
    VEC_EACH (i, fields) {
        type_split_function(type, &types[i], &type);
    }
    unify(checker, expr->pos, expected, type);

    VEC_EACH (i, fields) {
        const Entity *field = fields.items[i].name.entity;
        Expr *value = field ? field_value(expr, field) : NULL;
        if (value) {
            check_polymorphic(checker, value, types[i], false);
        } else if (fields.items[i].strict || type_is_unlifted(types[i])) {
            diag_report(expr->pos, "`%s` needs a value for its strict field %s", name->entity->name,
                        field ? arena_format("`%s`", field->name) : arena_format("%d", i + 1));
        }
    }
}

static bool has_updated_fields(const Entity *constructor, const Expr *update) {
    VEC_EACH (i, update->record.fields) {
        if (entity_field_position(constructor, update->record.fields.items[i].field.entity) < 0) {
            return false;
        }
    }
    return true;
}

// The types of all that the update copies: the other fields, and what the constructor knows.
static void add_kept_types(Entity *constructor, const Expr *update, TypeVec *kept) {
    const Declared *declared = declared_constructor(constructor);
    VEC_EACH (i, declared->fields) {
        if (!field_value(update, constructor->constructor->fields.items[i].name.entity)) {
            VEC_PUSH(*kept, declared->fields.items[i]);
        }
    }
    TypeVec stored = types_joined(declared->context, declared->equalities);
    VEC_EACH (i, stored) {
        VEC_PUSH(*kept, stored.items[i]);
    }
}

// In terms of the data type's parameters, or NULL if it has none but the selector's own.
static Type *declared_contents(Entity *field) {
    VEC_EACH (i, field->parent->children) {
        Entity *constructor = field->parent->children.items[i];
        int position = entity_field_position(constructor, field);
        const Declared *declared = declared_constructor(constructor);
        Type *contents = position >= 0 ? declared->fields.items[position] : NULL;
        for (int j = 0; contents && j < declared->vars.count; j++) {
            contents = type_mentions(contents, declared->vars.items[j]) ? NULL : contents;
        }
        if (position >= 0) {
            return contents;
        }
    }
    return NULL;
}

static void check_new_value(Checker *checker, const FieldExpr *field, Type *record,
                            Substitution after) {
    Type *selector = used_type(checker, &field->field);
    Type *contents = declared_contents(field->field.entity);
    if (contents) {
        contents = type_substitute(contents, after);
    } else {
        Type *parameter = NULL;
        type_split_function(instantiate(checker, selector, (Use){0}), &parameter, &contents);
        unify(checker, field->field.pos, parameter, record);
    }
    check_polymorphic(checker, field->value, contents, false);
}

// An update may change each type parameter that only the updated fields mention.
void check_update(Checker *checker, Expr *expr, Type *expected) {
    FieldExprVec fields = expr->record.fields;
    Entity *data = fields.items[0].field.entity->parent;
    TypeVec kept = {0};
    VEC_EACH (i, data->children) {
        if (has_updated_fields(data->children.items[i], expr)) {
            add_kept_types(data->children.items[i], expr, &kept);
        }
    }

    const Declared *header = declared_header(data);
    Substitution after = fresh_substitution(checker, header->vars);
    Substitution before = substitution_new(header->vars);
    VEC_EACH (i, header->vars) {
        if (i < header->hidden || types_mention(kept, header->vars.items[i])) {
            before.values[i] = after.values[i];
        } else {
            substitution_rename(before, i, TYPE_UNKNOWN, checker->scope->level);
        }
    }
    Type *new_type = type_substitute(header->head, after);
    unify(checker, expr->pos, expected, new_type);
    check_expr(checker, expr->record.base, type_substitute(header->head, before));
    VEC_EACH (i, fields) {
        check_new_value(checker, &fields.items[i], new_type, after);
    }
}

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
    Use use = {.origin = {name->pos, name->entity->name, NULL}, .evidence = &expr->typed->applied};
    Type *type = instantiate(checker, used_type(name), use);
    ConFieldVec fields = name->entity->constructor->fields;
    Type **types = NEW_ARRAY(Type *, fields.count);
    VEC_EACH (i, fields) {
        type_split_function(type, &types[i], &type);
    }
    unify(expr->pos, expected, type);

    VEC_EACH (i, fields) {
        const Entity *field = fields.items[i].name.entity;
        Expr *value = field ? field_value(expr, field) : NULL;
        if (value) {
            check_polymorphic(checker, value, types[i], false);
        } else if (fields.items[i].strict || type_is_unlifted(types[i])) {
            diag_error(expr->pos, "`%s` needs a value for its strict field %s", name->entity->name,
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

// The types of all that the update copies: the other fields, and any stored dictionaries.
static void add_kept_types(Entity *constructor, const Expr *update, TypeVec *kept) {
    const Declared *declared = declared_constructor(constructor);
    VEC_EACH (i, declared->fields) {
        if (!field_value(update, constructor->constructor->fields.items[i].name.entity)) {
            VEC_PUSH(*kept, declared->fields.items[i]);
        }
    }
    VEC_EACH (i, declared->context) {
        VEC_PUSH(*kept, declared->context.items[i]);
    }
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

    Substitution after = substitution_new(declared_data(data)->vars);
    Type *old_type = type_con(data);
    Type *new_type = old_type;
    VEC_EACH (i, after.vars) {
        after.values[i] = fresh_type(checker, SORT_LIFTED);
        bool is_fixed = types_mention(kept, after.vars.items[i]);
        old_type =
            type_app(old_type, is_fixed ? after.values[i] : fresh_type(checker, SORT_LIFTED));
        new_type = type_app(new_type, after.values[i]);
    }
    unify(expr->pos, expected, new_type);
    check_expr(checker, expr->record.base, old_type);
    VEC_EACH (i, fields) {
        Type *contents = type_arguments(used_type(&fields.items[i].field)).items[1];
        check_polymorphic(checker, fields.items[i].value, type_substitute(contents, after), false);
    }
}

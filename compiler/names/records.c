/* Field labels in record patterns, constructions and updates. */
#include "compiler/base/buffer.h"
#include "compiler/names/resolve.h"
#include "compiler/names/suggest.h"
#include "compiler/names/synonyms.h"

/* The fields that one record has named so far. */
typedef struct Labels {
    const Entity *constructor;
    bool *named; /* by position in the constructor */
} Labels;

static ConFieldVec fields_of(const Entity *constructor) {
    return constructor->constructor->fields;
}

static Labels start_record(const Name *name, bool wildcard) {
    const Entity *constructor = name->entity;
    const ConDecl *con = constructor->constructor;
    if (!con || (wildcard && !con->is_record && con->fields.count > 0)) {
        diag_error(name->pos, "constructor `%s` has no named fields", name_spelling(name));
    }
    return (Labels){constructor, NEW_ARRAY(bool, con->fields.count + 1)};
}

static _Noreturn void report_repeated(const Name *label) {
    diag_error(label->pos, "field `%s` appears twice in this record", label->text);
}

/* The constructor tells which field is meant, even if the bare name is ambiguous. */
static void resolve_field(Scope *scope, const Labels *labels, Name *label) {
    const Entity *type = labels->constructor->parent;
    Entity *field = label->qualifier
                        ? resolve_name(scope, SPACE_VALUES, label, "field")
                        : table_find(type->module->definitions, SPACE_VALUES, label->text);
    int position = field ? entity_field_position(labels->constructor, field) : -1;
    if (position < 0) {
        bool of_sibling = field && field->parent == type;
        diag_error(label->pos, "constructor `%s` has no field `%s`%s", labels->constructor->name,
                   name_spelling(label),
                   of_sibling ? "" : suggest_among(type->fields, SPACE_VALUES, label->text));
    }
    if (!scope_reaches(scope, field)) {
        diag_error(label->pos, "field `%s` is not in scope%s", label->text,
                   suggest_for_unknown(scope, SPACE_VALUES, label));
    }
    if (labels->named[position]) {
        report_repeated(label);
    }
    labels->named[position] = true;
    label->entity = field;
    field->is_used = true;
}

/* The fields that `..` stands for. */
static EntityVec remaining_fields(const Scope *scope, const Labels *labels) {
    EntityVec remaining = {0};
    ConFieldVec fields = fields_of(labels->constructor);
    VEC_EACH (i, fields) {
        if (!labels->named[i] && scope_reaches(scope, fields.items[i].name.entity)) {
            VEC_PUSH(remaining, fields.items[i].name.entity);
        }
    }
    return remaining;
}

void resolve_pattern_fields(Scope *scope, Pat *pat) {
    const Synonym *synonym = resolve_name(scope, SPACE_VALUES, &pat->name, "constructor")->synonym;
    if (synonym) {
        unrecord_synonym_pat(scope, pat, synonym);
        return;
    }
    Labels labels = start_record(&pat->name, pat->wildcard);
    VEC_EACH (i, pat->fields) {
        resolve_field(scope, &labels, &pat->fields.items[i].field);
    }
    EntityVec remaining = pat->wildcard ? remaining_fields(scope, &labels) : (EntityVec){0};
    pat->wildcard = false;
    VEC_EACH (i, remaining) {
        Pat *variable = NEW(Pat);
        variable->kind = PAT_VAR;
        variable->pos = pat->pos;
        variable->name =
            (Name){.pos = pat->pos, .text = remaining.items[i]->name, .is_made_up = true};
        remaining.items[i]->is_used = true;
        FieldPat field = {entity_name(remaining.items[i], pat->pos), variable};
        VEC_PUSH(pat->fields, field);
    }
}

static void warn_of_missing_fields(const Labels *labels, Pos pos) {
    Buffer missing = {0};
    ConFieldVec fields = fields_of(labels->constructor);
    VEC_EACH (i, fields) {
        if (!labels->named[i] && fields.items[i].name.text) {
            buffer_format(&missing, "%s`%s`", missing.length ? ", " : "",
                          fields.items[i].name.text);
        }
    }
    if (missing.length > 0) {
        diag_warning(WARN_MISSING_FIELDS, pos, "this `%s` is built without %s",
                     labels->constructor->name, buffer_text(&missing));
    }
}

void resolve_construction_fields(Scope *scope, Expr *expr) {
    Name *name = &expr->record.base->name;
    const Synonym *synonym = resolve_name(scope, SPACE_VALUES, name, "constructor")->synonym;
    if (synonym) {
        unrecord_synonym_expr(scope, expr, synonym);
        return;
    }
    Labels labels = start_record(name, expr->record.wildcard);
    VEC_EACH (i, expr->record.fields) {
        resolve_field(scope, &labels, &expr->record.fields.items[i].field);
    }
    EntityVec remaining = expr->record.wildcard ? remaining_fields(scope, &labels) : (EntityVec){0};
    expr->record.wildcard = false;
    VEC_EACH (i, remaining) {
        if (!scope_find_local(scope, SPACE_VALUES, remaining.items[i]->name)) {
            continue;
        }
        Expr *variable = NEW(Expr);
        variable->kind = EXPR_VAR;
        variable->pos = expr->pos;
        variable->name = (Name){.pos = expr->pos, .text = remaining.items[i]->name};
        FieldExpr field = {entity_name(remaining.items[i], expr->pos), variable};
        VEC_PUSH(expr->record.fields, field);
        labels.named[entity_field_position(labels.constructor, remaining.items[i])] = true;
    }
    warn_of_missing_fields(&labels, expr->pos);
}

static bool has_all_fields(const Entity *constructor, FieldExprVec fields) {
    VEC_EACH (i, fields) {
        if (entity_field_position(constructor, fields.items[i].field.entity) < 0) {
            return false;
        }
    }
    return true;
}

/* A local variable does not hide a label. */
static void resolve_update_label(Scope *scope, Name *label) {
    label->entity = scope_find_global(scope, SPACE_VALUES, label);
    if (!label->entity) {
        report_unknown(scope, SPACE_VALUES, label, "field");
    }
    note_use(scope, label);
    if (label->entity->kind != ENTITY_FIELD && !label->entity->synonym) {
        diag_error(label->pos, "`%s` is not a record field", name_spelling(label));
    }
}

void resolve_update_fields(Scope *scope, Expr *expr) {
    FieldExprVec fields = expr->record.fields;
    if (fields.count == 0 || expr->record.wildcard) {
        diag_error(expr->pos, "a record update must name each field that it changes");
    }
    Map named = {0};
    VEC_EACH (i, fields) {
        Name *label = &fields.items[i].field;
        resolve_update_label(scope, label);
        if (label->entity->synonym != fields.items[0].field.entity->synonym) {
            diag_error(label->pos, "no constructor has all the fields in this update");
        }
        if (map_get(&named, label->entity)) {
            report_repeated(label);
        }
        map_put(&named, label->entity, label);
    }
    if (fields.items[0].field.entity->synonym) {
        unrecord_synonym_update(scope, expr, fields.items[0].field.entity->synonym);
        return;
    }
    EntityVec constructors = fields.items[0].field.entity->parent->children;
    VEC_EACH (i, constructors) {
        if (has_all_fields(constructors.items[i], fields)) {
            return;
        }
    }
    diag_error(fields.items[0].field.pos, "no constructor has all the fields in this update");
}

/* Uses of pattern synonyms. See Note [Pattern synonyms] in synonyms.c. */
#include "compiler/names/resolve.h"
#include "compiler/names/synonyms.h"

/* A use of one of the synonym's functions, which messages call by the synonym's name. */
static Name hidden_use(Scope *scope, const Binding *binding, Name written) {
    Name name = written;
    name.entity = binding->name.entity;
    name.entity->fixity = written.entity->fixity;
    note_use(scope, &name);
    return name;
}

void lower_synonym_pat(Pat *pat) {
    const Synonym *synonym = pat->name.entity->synonym;
    Name name = pat->name;
    Pat *inner = pat_move(pat);
    inner->name.entity = synonym->matched->name.entity;
    *pat = *pat_view(expr_named(EXPR_VAR, name), inner);
    pat->pos = inner->pos;
    pat->name = name;
}

void resolve_synonym_view(Scope *scope, Pat *pat) {
    note_use(scope, &pat->inner->name);
    pat->view->name = hidden_use(scope, pat->name.entity->synonym->matcher, pat->name);
}

void lower_synonym_expr(Scope *scope, Expr *expr) {
    const Synonym *synonym = expr->name.entity->synonym;
    if (!synonym->builder) {
        diag_error(expr->pos, "the pattern synonym `%s` is only for matching, and builds no value",
                   expr->name.text);
    }
    Expr *use = expr_named(EXPR_VAR, hidden_use(scope, synonym->builder, expr->name));
    if (synonym->builder_takes_unit) {
        use = expr_call(use, EXPRS(expr_of_entity(wired_tuple_constructor(0), expr->pos)));
    }
    expr_replace(expr, use);
}

/* Records */

/* Returns the field's position. `named` is by position, and holds NULL for a field not yet met. */
static int find_field(const Scope *scope, const Synonym *synonym, const Name *label, void **named) {
    VEC_EACH (i, synonym->selectors) {
        const Entity *field = synonym->selectors.items[i]->name.entity;
        if (field->name != label->text || !scope_reaches(scope, field)) {
            continue;
        }
        if (named[i]) {
            diag_error(label->pos, "field `%s` appears twice in this record", label->text);
        }
        return i;
    }
    diag_error(label->pos, "the pattern synonym `%s` has no field `%s` in scope",
               synonym->entity->name, label->text);
}

static Name field_variable(const Synonym *synonym, int index, Pos pos) {
    return (Name){.pos = pos, .text = synonym->decl->params.items[index].text, .is_made_up = true};
}

void unrecord_synonym_pat(Scope *scope, Pat *pat, const Synonym *synonym) {
    int arity = synonym->decl->params.count;
    PatVec items = {NEW_ARRAY(Pat *, arity + 1), arity, 0};
    VEC_EACH (i, pat->fields) {
        const FieldPat *field = &pat->fields.items[i];
        items.items[find_field(scope, synonym, &field->field, (void **)items.items)] = field->pat;
    }
    VEC_EACH (i, items) {
        if (!items.items[i]) {
            bool binds = pat->wildcard && synonym->decl->is_record;
            items.items[i] = binds ? pat_named(PAT_VAR, field_variable(synonym, i, pat->pos))
                                   : pat_new(PAT_WILDCARD, pat->pos);
        }
    }
    *pat = *pat_named(PAT_CON, pat->name);
    pat->items = items;
}

/* By position, with NULL for a field that is not given. */
static ExprVec given_fields(const Scope *scope, const Expr *expr, const Synonym *synonym) {
    int arity = synonym->decl->params.count;
    ExprVec values = {NEW_ARRAY(Expr *, arity + 1), arity, 0};
    VEC_EACH (i, expr->record.fields) {
        const FieldExpr *field = &expr->record.fields.items[i];
        values.items[find_field(scope, synonym, &field->field, (void **)values.items)] =
            field->value;
    }
    return values;
}

static Expr *missing_field(const Scope *scope, const Synonym *synonym, Name field) {
    diag_warning(WARN_MISSING_FIELDS, field.pos, "this `%s` is built without `%s`",
                 synonym->entity->name, field.text);
    Expr *text =
        expr_string(field.pos, arena_format("Missing field in record construction %s", field.text));
    return library_call(scope, "Prelude", "error", field.pos, EXPRS(text));
}

void unrecord_synonym_expr(Scope *scope, Expr *expr, const Synonym *synonym) {
    ExprVec values = given_fields(scope, expr, synonym);
    VEC_EACH (i, values) {
        Name field = field_variable(synonym, i, expr->pos);
        if (!values.items[i] && expr->record.wildcard &&
            scope_find_local(scope, SPACE_VALUES, field.text)) {
            values.items[i] = expr_named(EXPR_VAR, field);
        }
        if (values.items[i]) {
            resolve_expr(scope, values.items[i]);
        } else {
            values.items[i] = missing_field(scope, synonym, field);
        }
    }
    lower_synonym_expr(scope, expr->record.base);
    expr_replace(expr, expr_call(expr->record.base, values));
}

/* e { x = a } is case e of P _ y -> P a y. */
void unrecord_synonym_update(Scope *scope, Expr *expr, const Synonym *synonym) {
    Pos pos = expr->pos;
    ExprVec values = given_fields(scope, expr, synonym);
    Pat *pat = pat_named(PAT_CON, entity_name(synonym->entity, pos));
    VEC_EACH (i, values) {
        if (values.items[i]) {
            resolve_expr(scope, values.items[i]);
            VEC_PUSH(pat->items, pat_new(PAT_WILDCARD, pos));
        } else {
            Entity *kept = made_up_variable(synonym->decl->params.items[i].text, pos);
            values.items[i] = expr_of_entity(kept, pos);
            VEC_PUSH(pat->items, pat_named(PAT_VAR, entity_name(kept, pos)));
        }
    }
    Expr *builder = expr_named(EXPR_CON, pat->name);
    lower_synonym_expr(scope, builder);
    lower_synonym_pat(pat);
    resolve_synonym_view(scope, pat);
    Expr *update = expr_lambda(pos, PATS(pat), expr_call(builder, values));
    expr_replace(expr, expr_call(update, EXPRS(expr->record.base)));
}

// Constructors, field selectors and records. A newtype's constructor and field do nothing.
#include "compiler/desugar/desugarer.h"

bool is_newtype_constructor(const Entity *constructor) {
    return constructor->decl->data->is_newtype;
}

static void describe_fields(Desugarer *d, Entity *constructor) {
    CoreCon *con = map_get(&d->cons, constructor);
    for (int i = constructor_dictionary_count(constructor); i > 0; i--) {
        VEC_PUSH(con->fields, ((CoreField){.rep = REP_LAZY}));
    }
    TypeVec types = constructor_fields(constructor);
    VEC_EACH (i, types) {
        CoreField field = {.rep = type_rep(types.items[i])};
        if (field.rep == REP_LAZY && constructor->constructor->fields.items[i].strict) {
            Entity *only = type_only_constructor(types.items[i]);
            field.is_strict = true;
            field.only_con = only ? constructor_con(d, only) : NULL;
        }
        VEC_PUSH(con->fields, field);
    }
}

CoreCon *constructor_con(Desugarer *d, Entity *constructor) {
    if (!map_get(&d->cons, constructor)) {
        EntityVec siblings = constructor->parent->children;
        CoreData *data = NEW(CoreData);
        data->name = constructor->parent->name;
        // All are named before any is described, since a strict field may lead back here.
        VEC_EACH (i, siblings) {
            map_put(&d->cons, siblings.items[i], core_new_con(data, siblings.items[i]->name));
        }
        VEC_EACH (i, siblings) {
            describe_fields(d, siblings.items[i]);
        }
    }
    return map_get(&d->cons, constructor);
}

CoreCon *new_product(Symbol name, int size) {
    CoreData *data = NEW(CoreData);
    data->name = name;
    CoreCon *con = core_new_con(data, name);
    for (int i = 0; i < size; i++) {
        VEC_PUSH(con->fields, ((CoreField){.rep = REP_LAZY}));
    }
    return con;
}

Core *make_builtin(Desugarer *d, const Site *site, const char *constructor, CoreVec args) {
    return core_con(site, constructor_con(d, builtin_value(constructor)), args);
}

Core *make_nil(Desugarer *d, const Site *site) {
    return core_con(site, constructor_con(d, wired_nil()), (CoreVec){0});
}

CoreAlt con_alt(CoreCon *con, const Site *site) {
    CoreAlt alt = {.kind = ALT_CON, .con = con};
    VEC_EACH (i, con->fields) {
        VEC_PUSH(alt.vars, new_local("field", con->fields.items[i].rep, site));
    }
    return alt;
}

static CoreAlt field_alt(const Site *site, CoreCon *con, int index) {
    CoreAlt alt = con_alt(con, site);
    alt.body = core_var(site, alt.vars.items[index]);
    return alt;
}

Core *select_field(const Site *site, Core *value, CoreCon *con, int index) {
    return core_case_one(site, value, new_local("value", REP_LAZY, site),
                         field_alt(site, con, index));
}

Core *make_if(Desugarer *d, const Site *site, Core *condition, Core *then, Core *otherwise) {
    CoreConVec truths = constructor_con(d, builtin_value("True"))->data->cons;
    CoreAltVec alts = {0};
    VEC_PUSH(alts, ((CoreAlt){.kind = ALT_CON, .con = truths.items[0], .body = otherwise}));
    VEC_PUSH(alts, ((CoreAlt){.kind = ALT_CON, .con = truths.items[1], .body = then}));
    return core_case(site, condition, new_local("test", REP_LAZY, site), alts);
}

static Core *identity(const Site *site) {
    CoreVar *value = new_local("value", REP_LAZY, site);
    return core_lambda(site, CORE_VARS(value), core_var(site, value));
}

Core *define_constructor(Desugarer *d, const Job *job) {
    const Site *site = job->global->site;
    if (is_newtype_constructor(job->entity)) {
        return identity(site);
    }
    CoreCon *con = constructor_con(d, job->entity);
    CoreVarVec params = con_alt(con, site).vars;
    return core_lambda(site, params, core_con(site, con, core_var_args(site, params)));
}

// The place of a label in the CoreCon, or -1.
static int field_index(Entity *constructor, const Entity *field) {
    int position = entity_field_position(constructor, field);
    return position < 0 ? -1 : constructor_dictionary_count(constructor) + position;
}

// Adds a default that raises `problem`, unless the alternatives cover the type.
static Core *case_on_record(Desugarer *d, Pos pos, Core *record, CoreAltVec alts,
                            const char *raiser, const char *problem) {
    if (alts.count == 0 || alts.count < alts.items[0].con->data->cons.count) {
        VEC_PUSH(alts,
                 ((CoreAlt){.kind = ALT_DEFAULT, .body = raise_with(d, raiser, pos, problem)}));
    }
    const Site *site = site_at(d, pos);
    return core_case(site, record, new_local("record", REP_LAZY, site), alts);
}

Core *define_field(Desugarer *d, const Job *job) {
    const Site *site = job->global->site;
    EntityVec constructors = job->entity->parent->children;
    if (is_newtype_constructor(constructors.items[0])) {
        return identity(site);
    }
    CoreAltVec alts = {0};
    VEC_EACH (i, constructors) {
        int index = field_index(constructors.items[i], job->entity);
        if (index >= 0) {
            int position = entity_field_position(constructors.items[i], job->entity);
            CoreAlt alt = field_alt(site, constructor_con(d, constructors.items[i]), index);
            alt.body = load_value(site, alt.body,
                                  constructor_fields(constructors.items[i]).items[position]);
            VEC_PUSH(alts, alt);
        }
    }
    CoreVar *record = new_local("record", REP_LAZY, site);
    const char *problem = arena_format("No match in record selector %s", job->entity->name);
    return core_lambda(
        site, CORE_VARS(record),
        case_on_record(d, site->pos, core_var(site, record), alts, "selectorFailure", problem));
}

static Core *missing_field(Desugarer *d, Pos pos, const ConField *field) {
    const char *label = field->name.text ? field->name.text : "";
    return raise_with(d, "missingField", pos,
                      arena_format("Missing field in record construction %s", label));
}

Core *desugar_record(Desugarer *d, const Expr *expr) {
    const Site *site = site_at(d, expr->pos);
    Entity *constructor = expr->record.base->name.entity;
    ConFieldVec fields = constructor->constructor->fields;
    Core **values = NEW_ARRAY(Core *, fields.count);
    VEC_EACH (i, expr->record.fields) {
        const FieldExpr *given = &expr->record.fields.items[i];
        values[entity_field_position(constructor, given->field.entity)] =
            desugar_expr(d, given->value);
    }
    TypeVec types = constructor_fields(constructor);
    Argument *args = NULL;
    for (int i = fields.count - 1; i >= 0; i--) {
        Core *value = values[i] ? values[i] : missing_field(d, expr->pos, &fields.items[i]);
        args = argument_new(value, type_rep(types.items[i]), args);
        if (type_is_unboxed_tuple(types.items[i])) {
            *args = (Argument){value, REP_VOID, types.items[i], args->next};
        }
    }
    return construct(d, site, constructor, expr->typed->applied, args);
}

// Returns false if the constructor lacks one of the fields.
static bool update_alt(Desugarer *d, const Site *site, Entity *constructor, FieldExprVec fields,
                       CoreVarVec values, CoreAlt *alt) {
    *alt = con_alt(constructor_con(d, constructor), site);
    CoreVec args = core_var_args(site, alt->vars);
    VEC_EACH (i, fields) {
        int index = field_index(constructor, fields.items[i].field.entity);
        if (index < 0) {
            return false;
        }
        args.items[index] = core_var(site, values.items[i]);
    }
    alt->body = core_con(site, alt->con, args);
    return true;
}

Core *desugar_update(Desugarer *d, const Expr *expr) {
    const Site *site = site_at(d, expr->pos);
    FieldExprVec fields = expr->record.fields;
    EntityVec constructors = fields.items[0].field.entity->parent->children;
    if (is_newtype_constructor(constructors.items[0])) {
        return desugar_expr(d, fields.items[0].value);
    }
    CoreBindVec shared = {0};
    CoreVarVec values = {0};
    VEC_EACH (i, fields) {
        const Expr *value = fields.items[i].value;
        VEC_PUSH(values, share_argument(site, desugar_argument(d, value, NULL), &shared));
    }
    CoreAltVec alts = {0};
    VEC_EACH (i, constructors) {
        CoreAlt alt;
        if (update_alt(d, site, constructors.items[i], fields, values, &alt)) {
            VEC_PUSH(alts, alt);
        }
    }
    Core *record = desugar_expr(d, expr->record.base);
    return after_sharing(site, shared,
                         case_on_record(d, expr->pos, record, alts, "matchFailure",
                                        "Non-exhaustive patterns in record update"));
}

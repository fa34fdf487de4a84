// Patterns that are matched only when one of their variables is needed.
//
// Note [Pattern bindings]
// Each variable is a plain selector, `case whole of C .. x .. -> x`, which the collector can
// shorten once `whole` is evaluated. Otherwise a variable that is needed late would keep all the
// others alive. If the pattern is a product of variables, `whole` is the value itself. If not,
// `whole` does the match and puts the variables in a product made for the purpose, a bundle.
#include "compiler/desugar/desugarer.h"

static void collect_variables(const Pat *pat, EntityVec *variables) {
    if (pat->kind == PAT_VAR || pat->kind == PAT_AS || pat->kind == PAT_N_PLUS_K) {
        VEC_PUSH(*variables, pat->name.entity);
    }
    if (pat->inner) {
        collect_variables(pat->inner, variables);
    }
    VEC_EACH (i, pat->items) {
        collect_variables(pat->items.items[i], variables);
    }
    VEC_EACH (i, pat->fields) {
        collect_variables(pat->fields.items[i].pat, variables);
    }
}

void declare_variable(Entity *entity) {
    entity->lowered =
        core_new_var(entity->name, REP_LAZY, core_new_site(entity->name, entity->pos));
}

// The constructor, if it is its type's only one and the pattern just names its fields.
static Entity *flat_product(const Pat *pat) {
    VEC_EACH (i, pat->items) {
        if (pat->items.items[i]->kind != PAT_VAR && pat->items.items[i]->kind != PAT_WILDCARD) {
            return NULL;
        }
    }
    if (pat->kind == PAT_TUPLE) {
        return wired_tuple_constructor(pat->items.count);
    }
    if (pat->kind != PAT_CON) {
        return NULL;
    }
    Entity *constructor = pat->name.entity;
    bool is_product = constructor->parent->children.count == 1 &&
                      !is_newtype_constructor(constructor) && pat->typed->dictionaries.count == 0;
    return is_product ? constructor : NULL;
}

static CoreCon *bundle_con(Desugarer *d, int size) {
    while (d->bundles.count <= size) {
        VEC_PUSH(d->bundles, NULL);
    }
    if (!d->bundles.items[size]) {
        d->bundles.items[size] = new_product(symbol("Bundle"), size);
    }
    return d->bundles.items[size];
}

static Core *desugar_bundle(Desugarer *d, const void *context, Failure *failure) {
    (void)failure;
    const EntityVec *variables = context;
    CoreVec fields = {0};
    VEC_EACH (i, *variables) {
        CoreVar *var = variables->items[i]->lowered;
        VEC_PUSH(fields, core_var(var->site, var));
    }
    const Site *site = fields.count > 0 ? fields.items[0]->site : NULL;
    return core_con(site, bundle_con(d, fields.count), fields);
}

// Matching binds the variables afresh, so their outer meanings are put back after it.
static Core *match_into_bundle(Desugarer *d, Core *value, const Pat *pat, EntityVec variables) {
    CoreVarVec outer = {0};
    VEC_EACH (i, variables) {
        VEC_PUSH(outer, variables.items[i]->lowered);
    }
    Failure failure = {0};
    Core *match = match_pattern(d, value, pat, (Body){desugar_bundle, &variables}, &failure);
    VEC_EACH (i, outer) {
        variables.items[i]->lowered = outer.items[i];
    }
    return failure_raise(d, &failure, match, pat->pos, "Non-exhaustive patterns in binding");
}

static void add_selector(CoreBindVec *binds, const Entity *variable, CoreVar *whole, CoreCon *con,
                         int index) {
    CoreVar *var = variable->lowered;
    Core *selector = select_field(var->site, core_var(var->site, whole), con, index);
    VEC_PUSH(*binds, ((CoreBind){var, selector}));
}

CoreVar *bind_pattern_lazily(Desugarer *d, Core *value, const Pat *pat, CoreBindVec *binds) {
    EntityVec variables = {0};
    collect_variables(pat, &variables);
    Symbol name = variables.count > 0 ? variables.items[0]->name : d->binding;
    CoreVar *whole = new_local("whole", REP_LAZY, core_new_site(name, pat->pos));
    Entity *product = flat_product(pat);
    if (product) {
        VEC_PUSH(*binds, ((CoreBind){whole, value}));
        VEC_EACH (i, pat->items) {
            if (pat->items.items[i]->kind == PAT_VAR) {
                add_selector(binds, pat->items.items[i]->name.entity, whole,
                             constructor_con(d, product), i);
            }
        }
        return whole;
    }
    VEC_PUSH(*binds, ((CoreBind){whole, match_into_bundle(d, value, pat, variables)}));
    VEC_EACH (i, variables) {
        add_selector(binds, variables.items[i], whole, bundle_con(d, variables.count), i);
    }
    return whole;
}

Core *match_lazily(Desugarer *d, CoreVar *subject, const Pat *pat, Body body, Failure *failure) {
    EntityVec variables = {0};
    collect_variables(pat, &variables);
    VEC_EACH (i, variables) {
        declare_variable(variables.items[i]);
    }
    const Site *site = site_at(d, pat->pos);
    CoreBindVec binds = {0};
    bind_pattern_lazily(d, core_var(site, subject), pat, &binds);
    return after_sharing(site, binds, body.lower(d, body.context, failure));
}

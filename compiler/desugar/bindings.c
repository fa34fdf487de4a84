// Functions, and the blocks of let and where.
#include "compiler/desugar/desugarer.h"

// The groups of a block that are still to be lowered, and what they scope over.
typedef struct {
    BindingGroup **next;
    int count;
    Body body;
    Failure *failure; // The body's. A binding that fails to match raises an error instead.
} Groups;

static Core *desugar_groups(Desugarer *d, const void *context, Failure *failure);

Core *desugar_clauses(Desugarer *d, Pos pos, ClauseVec clauses, const char *what) {
    const Site *site = site_at(d, pos);
    PatVec pats = clauses.items[0]->pats;
    CoreVarVec *preceding = NEW_ARRAY(CoreVarVec, pats.count);
    CoreVarVec params = {0};
    VEC_EACH (i, pats) {
        preceding[i] = bind_dictionaries(pats.items[i]->typed->preceding, site);
        VEC_PUSH(params, pattern_subject(pats.items[i], site));
    }
    Failure failure = {0};
    Core *body = match_clauses(d, site, params, clauses, &failure);
    if (failure.jumps.count > 0) {
        body = failure_raise(d, &failure, body, pos, arena_format("Non-exhaustive %s", what));
    }
    for (int i = pats.count - 1; i > 0; i--) {
        if (preceding[i].count > 0) {
            body = core_lambda(site, core_vars(params.items + i, params.count - i), body);
            body = core_lambda(site, preceding[i], body);
            params.count = i;
        }
    }
    return core_lambda(site, params, body);
}

Core *desugar_function(Desugarer *d, const Binding *binding) {
    Symbol outer = d->binding;
    d->binding = binding->name.text;
    const Site *site = site_at(d, binding->pos);
    CoreVarVec dictionaries = bind_dictionaries(binding->typed->dictionaries, site);
    bool has_params = binding->clauses.items[0]->pats.count > 0;
    const char *what =
        arena_format("%s %s", has_params ? "patterns in function" : "guards in", d->binding);
    Core *function = desugar_clauses(d, binding->pos, binding->clauses, what);
    d->binding = outer;
    return core_lambda(site, dictionaries, function);
}

Core *desugar_pattern_rhs(Desugarer *d, const Binding *binding) {
    Symbol outer = d->binding;
    if (binding->variables.count > 0) {
        d->binding = binding->variables.items[0].text;
    }
    Failure failure = {0};
    Core *value = desugar_rhs(d, &binding->rhs, &failure);
    value = failure_raise(d, &failure, value, binding->pos, "Non-exhaustive guards in binding");
    d->binding = outer;
    return value;
}

InlinePragma binding_pragma(const Binding *binding) {
    switch (binding->inline_pragma) {
    case AST_INLINE_ALWAYS:
        return INLINE_ALWAYS;
    case AST_INLINE_NEVER:
        return INLINE_NEVER;
    default:
        return INLINE_DEFAULT;
    }
}

static bool is_strict(const Binding *binding) {
    if (binding->kind == BINDING_FUNCTION) {
        return binding->strict || binding->typed->is_unlifted;
    }
    return binding->pat->kind == PAT_BANG || binding->typed->is_unlifted;
}

// A strict binding that is not recursive needs no thunk.
static Core *desugar_strict_binding(Desugarer *d, const Binding *binding, const Groups *after) {
    if (binding->kind == BINDING_PATTERN) {
        Failure failure = {0};
        Core *match = match_pattern(d, desugar_pattern_rhs(d, binding), binding->pat,
                                    (Body){desugar_groups, after}, &failure);
        return failure_raise(d, &failure, match, binding->pos,
                             "Non-exhaustive patterns in binding");
    }
    Entity *entity = binding->name.entity;
    declare_variable(entity);
    CoreVar *var = entity->lowered;
    var->rep = type_rep(entity_type(entity));
    Core *value = store_value(var->site, desugar_function(d, binding), entity_type(entity));
    return core_eval(site_at(d, binding->pos), value, var, desugar_groups(d, after, NULL));
}

// Returns the variable to evaluate if the binding is strict.
static CoreVar *add_lazy_binding(Desugarer *d, const Binding *binding, CoreBindVec *binds) {
    if (binding->kind == BINDING_PATTERN) {
        return bind_pattern_lazily(d, desugar_pattern_rhs(d, binding), binding->pat, binds);
    }
    CoreVar *var = binding->name.entity->lowered;
    var->pragma = binding_pragma(binding);
    VEC_PUSH(*binds, ((CoreBind){var, desugar_function(d, binding)}));
    return var;
}

static Core *desugar_lazy_bindings(Desugarer *d, BindingVec bindings, bool is_recursive,
                                   const Groups *after) {
    VEC_EACH (i, bindings) {
        VEC_EACH (j, bindings.items[i]->variables) {
            declare_variable(bindings.items[i]->variables.items[j].entity);
        }
    }
    CoreBindVec binds = {0};
    CoreVarVec forced = {0};
    VEC_EACH (i, bindings) {
        CoreVar *var = add_lazy_binding(d, bindings.items[i], &binds);
        if (is_strict(bindings.items[i])) {
            VEC_PUSH(forced, var);
        }
    }
    const Site *site = site_at(d, bindings.items[0]->pos);
    Core *body = desugar_groups(d, after, NULL);
    for (int i = forced.count - 1; i >= 0; i--) {
        body = core_eval(site, core_var(site, forced.items[i]), new_local("forced", REP_LAZY, site),
                         body);
    }
    return is_recursive ? core_letrec(site, binds, body) : after_sharing(site, binds, body);
}

static Core *desugar_groups(Desugarer *d, const void *context, Failure *failure) {
    (void)failure;
    Groups after = *(const Groups *)context;
    if (after.count == 0) {
        return after.body.lower(d, after.body.context, after.failure);
    }
    BindingVec bindings = {0};
    const BindingGroup *group;
    do {
        group = *after.next++;
        after.count--;
        VEC_EACH (i, group->bindings) {
            VEC_PUSH(bindings, group->bindings.items[i]);
        }
    } while (group->continued);
    if (!group->recursive && is_strict(bindings.items[0])) {
        return desugar_strict_binding(d, bindings.items[0], &after);
    }
    return desugar_lazy_bindings(d, bindings, group->recursive, &after);
}

Core *desugar_block(Desugarer *d, const Block *block, Body body, Failure *failure) {
    Groups groups = {block->groups.items, block->groups.count, body, failure};
    return desugar_groups(d, &groups, NULL);
}

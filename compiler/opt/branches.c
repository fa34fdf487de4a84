// A thunk that is used in several branches is allocated before any of them is chosen. If it is
// small, and no path reaches two of its uses, each branch gets a copy instead. A branch that needs
// the value at once then computes it in place. This is what keeps a filtered list comprehension
// from building a thunk for each element that it rejects.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    MAX_SCOPE_NODES = 500,
    MAX_COPIED_NODES = 150
};

typedef struct {
    CoreVar *var;
    CoreVarVec joins;    // Bound in the variable's scope, and so perhaps leading to another use.
    VEC(Core **) places; // Where the copies would go.
    bool has_strict_use;
    bool is_unsafe;
} Plan;

typedef struct {
    CoreVarVec wanted;
    bool found;
} Search;

static void search(Core **slot, void *context) {
    Search *state = context;
    VEC_EACH (i, state->wanted) {
        state->found |= is_var(*slot, state->wanted.items[i]);
    }
    if (!state->found) {
        core_each_child(*slot, search, state);
    }
}

static bool mentions_any(Core *expr, CoreVarVec vars) {
    Search state = {vars, false};
    search(&expr, &state);
    return state.found;
}

static bool mentions(Core *expr, CoreVar *var) {
    return mentions_any(expr, (CoreVarVec){&var, 1, 1});
}

// Whether the variable is used before control passes on from this node.
static bool is_used_here(Core *expr, CoreVar *var) {
    if (expr->kind == CORE_CASE) {
        return mentions(expr->scrutinee, var);
    }
    if (expr->kind != CORE_LET) {
        return mentions(expr, var);
    }
    bool used = false;
    VEC_EACH (i, expr->binds) {
        used |= !expr->binds.items[i].var->is_join && mentions(expr->binds.items[i].value, var);
    }
    return used;
}

static void find_places(Plan *plan, Core **slot) {
    Core *expr = *slot;
    if (is_used_here(expr, plan->var)) {
        VEC_PUSH(plan->places, slot);
        plan->has_strict_use |= is_var(expr->kind == CORE_CASE ? expr->scrutinee : expr, plan->var);
        plan->is_unsafe |= mentions_any(expr, plan->joins);
    } else if (expr->kind == CORE_CASE) {
        VEC_EACH (i, expr->alts) {
            find_places(plan, &expr->alts.items[i].body);
        }
    } else if (expr->kind == CORE_LET) {
        int outer_joins = plan->joins.count;
        for (int i = 0; i < expr->binds.count && expr->binds.items[i].var->is_join; i++) {
            VEC_PUSH(plan->joins, expr->binds.items[i].var);
        }
        for (int i = 0; i < expr->binds.count && expr->binds.items[i].var->is_join; i++) {
            find_places(plan, &expr->binds.items[i].value->body);
        }
        find_places(plan, &expr->body);
        plan->joins.count = outer_joins;
    }
}

static void copy_into_branches(Core **slot, void *unused) {
    Core *let = *slot;
    core_each_child(let, copy_into_branches, unused);
    if (let->kind != CORE_LET || let->is_recursive) {
        return;
    }
    CoreBind bind = let->binds.items[0];
    int size = core_count_nodes(bind.value, MAX_COPIED_NODES);
    if (is_value(bind.value) || facts_of(bind.var)->is_selection ||
        bind.var->pragma == INLINE_NEVER || size > MAX_COPIED_NODES ||
        core_count_nodes(let->body, MAX_SCOPE_NODES) > MAX_SCOPE_NODES) {
        return;
    }
    Plan plan = {.var = bind.var};
    find_places(&plan, &let->body);
    if (plan.is_unsafe || !plan.has_strict_use ||
        size * (plan.places.count - 1) > MAX_COPIED_NODES) {
        return;
    }
    VEC_EACH (i, plan.places) {
        Core **place = plan.places.items[i];
        *place = copy_expr(core_let(let->site, bind.var, bind.value, *place), NULL);
    }
    *slot = let->body;
}

void copy_thunks_into_branches(CoreProgram *program) {
    VEC_EACH (i, program->globals) {
        copy_into_branches(&program->globals.items[i]->value, NULL);
    }
}

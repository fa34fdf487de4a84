#include "compiler/names/steps.h"

Step *resolve_step(Scope *scope, Stmt *stmt) {
    Step *step = NEW(Step);
    step->stmt = stmt;
    int mark = scope_enter(scope);
    int first_use = scope->local_uses.count;
    resolve_stmt(scope, stmt);
    for (int i = mark; i < scope->shadows.count; i++) {
        if (!entity_is_type(scope->shadows.items[i].entity)) {
            VEC_PUSH(step->binders, scope->shadows.items[i].entity);
        }
    }
    for (int i = first_use; i < scope->local_uses.count; i++) {
        VEC_PUSH(step->uses, scope->local_uses.items[i]);
    }
    return step;
}

StepVec steps_slice(StepVec steps, int from, int to) {
    return (StepVec){steps.items + from, to - from, 0};
}

StmtVec steps_stmts(StepVec steps) {
    StmtVec stmts = {0};
    VEC_EACH (i, steps) {
        VEC_PUSH(stmts, steps.items[i]->stmt);
    }
    return stmts;
}

EntityVec steps_binders(StepVec steps) {
    EntityVec binders = {0};
    VEC_EACH (i, steps) {
        VEC_EACH (j, steps.items[i]->binders) {
            VEC_PUSH(binders, steps.items[i]->binders.items[j]);
        }
    }
    return binders;
}

void steps_add_uses(StepVec steps, UseVec *uses) {
    VEC_EACH (i, steps) {
        VEC_EACH (j, steps.items[i]->uses) {
            VEC_PUSH(*uses, steps.items[i]->uses.items[j]);
        }
    }
}

EntityVec rebind_variables(EntityVec variables, UseVec later) {
    EntityVec fresh = {NEW_ARRAY(Entity *, variables.count + 1), variables.count, 0};
    Map slots = {0};
    VEC_EACH (i, variables) {
        map_put(&slots, variables.items[i], &fresh.items[i]);
    }
    VEC_EACH (i, later) {
        const Entity *old = later.items[i]->entity;
        Entity **slot = map_get(&slots, old);
        if (slot) {
            *slot = *slot ? *slot : made_up_variable(old->name, old->pos);
            later.items[i]->entity = *slot;
        }
    }
    return fresh;
}

/* What does not fit in one tuple goes in another, as its last component. */
static EntityVec beyond_first_tuple(EntityVec variables) {
    int taken = variables.count > MAX_TUPLE_SIZE ? MAX_TUPLE_SIZE - 1 : variables.count;
    return (EntityVec){variables.items + taken, variables.count - taken, 0};
}

Expr *tuple_of_variables(EntityVec variables, Pos pos, UseVec *uses) {
    if (variables.count == 0) {
        return expr_of_entity(wired_tuple_constructor(0), pos);
    }
    EntityVec rest = beyond_first_tuple(variables);
    Expr *tuple = expr_new(EXPR_TUPLE, pos);
    for (int i = 0; i < variables.count - rest.count; i++) {
        VEC_PUSH(tuple->items, expr_of_entity(variables.items[i], pos));
        VEC_PUSH(*uses, &VEC_LAST(tuple->items)->name);
    }
    if (rest.count > 0) {
        VEC_PUSH(tuple->items, tuple_of_variables(rest, pos, uses));
    }
    return variables.count == 1 ? tuple->items.items[0] : tuple;
}

Pat *tuple_pattern(EntityVec variables, Pos pos) {
    if (variables.count == 0) {
        return pat_new(PAT_WILDCARD, pos);
    }
    EntityVec rest = beyond_first_tuple(variables);
    Pat *tuple = pat_new(PAT_TUPLE, pos);
    for (int i = 0; i < variables.count - rest.count; i++) {
        Entity *variable = variables.items[i];
        VEC_PUSH(tuple->items, variable ? pat_named(PAT_VAR, entity_name(variable, variable->pos))
                                        : pat_new(PAT_WILDCARD, pos));
    }
    if (rest.count > 0) {
        VEC_PUSH(tuple->items, tuple_pattern(rest, pos));
    }
    return variables.count == 1 ? tuple->items.items[0] : tuple;
}

Handover hand_over(StepVec steps, UseVec later, Pos pos) {
    EntityVec binders = steps_binders(steps);
    EntityVec fresh = rebind_variables(binders, later);
    EntityVec given = {0};
    EntityVec taken = {0};
    VEC_EACH (i, binders) {
        if (fresh.items[i]) {
            VEC_PUSH(given, binders.items[i]);
            VEC_PUSH(taken, fresh.items[i]);
        }
    }
    Step *result = NEW(Step);
    result->stmt = stmt_action(tuple_of_variables(given, pos, &result->uses));
    return (Handover){result, tuple_pattern(taken, pos)};
}

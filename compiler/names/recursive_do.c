/* RecursiveDo. A knot is a rec block, or a shortest run of an mdo's statements that holds a
 * variable and every use of it that comes too early. It becomes
 *
 *     (a, b) <- mfix (\ ~(a, b) -> do { statements; return (a, b) })
 *
 * The lambda's variables are put in scope first, so an early use is one that finds them. */
#include "compiler/names/steps.h"

typedef struct Knots {
    Scope *scope;
    StepVec steps;
    VEC(int) reach; /* by step: the last step that must share a knot with it, or -1 */
    Map early;      /* from a variable to the entity for its early uses, if it has any */
} Knots;

static void collect_binders(Scope *scope, StmtVec stmts, BinderVec *binders) {
    VEC_EACH (i, stmts) {
        const Stmt *stmt = stmts.items[i];
        if (stmt->kind == STMT_BIND) {
            collect_pattern_binders(scope, stmt->pat, binders);
        } else if (stmt->kind == STMT_LET) {
            collect_block_binders(scope, stmt->block, binders);
        } else if (stmt->kind == STMT_REC) {
            collect_binders(scope, stmt->stmts, binders);
        }
    }
}

static void extend_reach(Knots *knots, int step, int last) {
    if (knots->reach.items[step] < last) {
        knots->reach.items[step] = last;
    }
}

static void add_recursive(Knots *knots, StmtVec stmts);

static void add_steps(Knots *knots, StmtVec stmts, bool is_predefined) {
    VEC_EACH (i, stmts) {
        Stmt *stmt = stmts.items[i];
        int first = knots->steps.count;
        if (stmt->kind != STMT_REC) {
            VEC_PUSH(knots->steps, resolve_step(knots->scope, stmt));
            VEC_PUSH(knots->reach, -1);
            continue;
        }
        if (is_predefined) {
            add_steps(knots, stmt->stmts, true);
        } else {
            add_recursive(knots, stmt->stmts);
        }
        if (knots->steps.count > first) {
            extend_reach(knots, first, knots->steps.count - 1);
        }
    }
}

/* `predefined` has the early entities by name. */
static void find_early_uses(Knots *knots, int first, const Map *predefined) {
    Map first_user = {0};
    for (int i = first; i < knots->steps.count; i++) {
        const Step *step = knots->steps.items[i];
        VEC_EACH (j, step->uses) {
            Entity *used = step->uses.items[j]->entity;
            if (map_get(predefined, used->name) == used && !map_get(&first_user, used)) {
                map_put(&first_user, used, &knots->steps.items[i]);
            }
        }
        VEC_EACH (j, step->binders) {
            Entity *early = map_get(predefined, step->binders.items[j]->name);
            Step **user = early ? map_get(&first_user, early) : NULL;
            if (user) {
                map_put(&knots->early, step->binders.items[j], early);
                extend_reach(knots, (int)(user - knots->steps.items), i);
            }
        }
    }
}

static void add_recursive(Knots *knots, StmtVec stmts) {
    BinderVec binders = {0};
    collect_binders(knots->scope, stmts, &binders);
    Map predefined = {0};
    int mark = scope_enter(knots->scope);
    VEC_EACH (i, binders) {
        Name name = *binders.items[i];
        name.is_made_up = true;
        map_put(&predefined, name.text,
                scope_define_local(knots->scope, ENTITY_VARIABLE, &name, mark));
    }
    int first = knots->steps.count;
    add_steps(knots, stmts, true);
    find_early_uses(knots, first, &predefined);
}

static Step *tie_knot(const Knots *knots, int from, int to) {
    StepVec inside = steps_slice(knots->steps, from, to);
    UseVec later = {0};
    steps_add_uses(steps_slice(knots->steps, to, knots->steps.count), &later);
    EntityVec binders = steps_binders(inside);
    EntityVec fresh = rebind_variables(binders, later);

    Step *knot = NEW(Step);
    EntityVec given = {0};
    EntityVec early = {0};
    EntityVec taken = {0};
    VEC_EACH (i, binders) {
        Entity *early_entity = map_get(&knots->early, binders.items[i]);
        if (early_entity || fresh.items[i]) {
            VEC_PUSH(given, binders.items[i]);
            VEC_PUSH(early, early_entity);
            VEC_PUSH(taken, fresh.items[i]);
        }
        if (fresh.items[i]) {
            VEC_PUSH(knot->binders, fresh.items[i]);
        }
    }
    steps_add_uses(inside, &knot->uses);
    Pos pos = inside.items[0]->stmt->pos;
    Expr *tuple = tuple_of_variables(given, pos, &knot->uses);
    StmtVec stmts = steps_stmts(inside);
    VEC_PUSH(stmts,
             stmt_action(library_call(knots->scope, "Prelude", "return", pos, EXPRS(tuple))));
    Expr *function = expr_lambda(pos, PATS(pat_wrapping(PAT_LAZY, tuple_pattern(early, pos))),
                                 expr_do(pos, stmts));
    knot->stmt =
        stmt_bind(tuple_pattern(taken, pos),
                  library_call(knots->scope, "Control.Monad.Fix", "mfix", pos, EXPRS(function)));
    return knot;
}

StepVec resolve_recursive_steps(Scope *scope, StmtVec stmts, bool is_mdo) {
    Knots knots = {.scope = scope};
    if (is_mdo) {
        add_recursive(&knots, stmts);
    } else {
        add_steps(&knots, stmts, false);
    }
    StepVec result = {0};
    for (int from = 0, to; from < knots.steps.count; from = to) {
        int last = knots.reach.items[from];
        for (to = from + 1; to <= last; to++) {
            last = knots.reach.items[to] > last ? knots.reach.items[to] : last;
        }
        VEC_PUSH(result, last < 0 ? knots.steps.items[from] : tie_knot(&knots, from, to));
    }
    return result;
}

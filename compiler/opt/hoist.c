// A call that does not depend on a loop's variables moves out of the loop, as a thunk. So
// `map (\x -> x / sum xs) xs` sums once. Only calls that may loop move, because a thunk costs more
// than a few steps of arithmetic.
//
// This adds no space leak. The thunk holds no more than the loop's closure held, and only a call
// that seems to give a scalar moves. Its value is kept only if it then proves to be small:
//
//   let compute = \void -> call
//       memo = case compute void of value -> if is_scalar value then Kept value else Again compute
//   in loop (... case memo of { Kept value -> value; Again compute -> compute void } ...)
//
// A function's call of itself is always kept: computing it again would double the work at each
// level of the recursion.
#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/scalars.h"
#include "compiler/opt/terms.h"

// Each candidate is searched for its variables, so this keeps the pass linear.
enum {
    MAX_CALL_NODES = 500
};

enum {
    KEPT,
    AGAIN
};

// The body of a lambda that is likely to run many times: a named function, or one that is passed to
// a function that may loop. A let before any other lambda might only lower its arity.
typedef struct Loop {
    struct Loop *outer; // NULL for the program itself, which is no loop.
    int depth;
    CoreVar *function;   // Whose definition is being searched, if it has a name.
    CoreConVec memos;    // Kept and Again.
    CoreBindVec hoisted; // To be bound just outside it.
} Loop;

static void hoist(Core **slot, Loop *loop, bool is_scalar);

static Loop *loop_within(Loop *outer) {
    Loop *loop = NEW(Loop);
    *loop = (Loop){.outer = outer, .depth = outer->depth + 1, .memos = outer->memos};
    return loop;
}

static void bind_in(const Loop *loop, CoreVar *var) {
    *NOTE_OF(int, var) = loop->depth;
}

static void bind_all_in(const Loop *loop, CoreVarVec vars) {
    VEC_EACH (i, vars) {
        bind_in(loop, vars.items[i]);
    }
}

// The variables that the expression itself binds have not been reached yet, so their depth is 0.
static void find_depth(Core **slot, void *context) {
    int *deepest = context;
    int depth = (*slot)->kind == CORE_VAR ? *NOTE_OF(int, (*slot)->var) : 0;
    *deepest = depth > *deepest ? depth : *deepest;
    core_each_child(*slot, find_depth, deepest);
}

// The outermost loop that the call can leave, or NULL.
static Loop *loop_to_leave(Core *call, Loop *loop) {
    if (!site_is_user(call->site) || !may_loop(call) || has_void_arg(call) ||
        core_count_nodes(call, MAX_CALL_NODES) > MAX_CALL_NODES) {
        return NULL;
    }
    int needed = 0;
    find_depth(&call, &needed);
    Loop *left = NULL;
    for (; loop->depth > needed; loop = loop->outer) {
        left = loop;
    }
    return left;
}

static void bind_hoisted(Core **slot, const Loop *loop) {
    VEC_EACH (i, loop->hoisted) {
        CoreBind bind = loop->hoisted.items[i];
        *slot = core_let((*slot)->site, bind.var, bind.value, *slot);
    }
}

static void hoist_in_args(Core **slot, Loop *loop) {
    Core *call = *slot;
    Loop *inner = may_loop(call) ? loop_within(loop) : loop;
    if (call->kind == CORE_APP) {
        hoist(&call->function, loop, false);
    }
    VEC_EACH (i, call->args) {
        Core **arg = &call->args.items[i];
        hoist(arg, (*arg)->kind == CORE_LAMBDA ? inner : loop, takes_scalar(call, i));
    }
    if (inner != loop) {
        bind_hoisted(slot, inner);
    }
}

static Core *run(const Site *site, CoreVar *compute) {
    return core_app(site, core_var(site, compute), CORE_ARGS(core_void(site)));
}

static Core *fill_memo(const Site *site, CoreConVec memos, CoreVar *compute) {
    CoreVar *value = new_temporary(REP_LAZY, site);
    Core *kept = core_con(site, memos.items[KEPT], CORE_ARGS(core_var(site, value)));
    Core *again = core_con(site, memos.items[AGAIN], CORE_ARGS(core_var(site, compute)));
    CoreAltVec alts = {0};
    VEC_PUSH(alts, ((CoreAlt){.kind = ALT_INT, .integer = 0, .body = again}));
    VEC_PUSH(alts, ((CoreAlt){.kind = ALT_DEFAULT, .body = kept}));
    Core *test = core_prim(site, &is_scalar_prim, CORE_ARGS(core_var(site, value)));
    return core_eval(site, run(site, compute), value,
                     core_case(site, test, new_temporary(REP_INT, site), alts));
}

static Core *read_memo(const Site *site, CoreConVec memos, CoreVar *memo) {
    CoreAltVec alts = {0};
    VEC_EACH (i, memos) {
        CoreAlt alt = {.kind = ALT_CON, .con = memos.items[i]};
        alt.vars = new_field_vars(alt.con, site);
        alt.body = i == KEPT ? core_var(site, alt.vars.items[0]) : run(site, alt.vars.items[0]);
        VEC_PUSH(alts, alt);
    }
    return core_case(site, core_var(site, memo), new_temporary(REP_LAZY, site), alts);
}

static CoreConVec new_memo_type(void) {
    CoreData *data = NEW(CoreData);
    data->name = symbol("Memo");
    CoreField field = {.rep = REP_LAZY, .is_strict = true};
    VEC_PUSH(core_new_con(data, symbol("Kept"))->fields, field);
    VEC_PUSH(core_new_con(data, symbol("Again"))->fields, field);
    return data->cons;
}

static bool is_recursive_call(Core *call, const Loop *loop) {
    for (; loop; loop = loop->outer) {
        if (loop->function && loop->function == callee_of(call)) {
            return true;
        }
    }
    return false;
}

static void hoist_call(Core **slot, Loop *loop, bool is_scalar) {
    Loop *left = is_scalar || returns_scalar(*slot) ? loop_to_leave(*slot, loop) : NULL;
    if (!left) {
        hoist_in_args(slot, loop);
        return;
    }
    Core *call = *slot;
    const Site *site = call->site;
    CoreVar *memo = new_temporary(REP_LAZY, site);
    bool is_always_kept = is_recursive_call(call, loop);
    hoist_in_args(&call, left->outer);
    if (is_always_kept) {
        *slot = core_var(site, memo);
        VEC_PUSH(left->hoisted, ((CoreBind){memo, call}));
        return;
    }
    *slot = read_memo(site, loop->memos, memo);
    CoreVar *compute = new_temporary(REP_LAZY, site);
    Core *function = core_lambda(site, CORE_VARS(new_temporary(REP_VOID, site)), call);
    Core *value = core_let(site, compute, function, fill_memo(site, loop->memos, compute));
    VEC_PUSH(left->hoisted, ((CoreBind){memo, value}));
}

// A function of nothing but void is where a failed match goes on. It runs at most once.
static bool may_repeat(const Core *value) {
    return value->kind == CORE_LAMBDA &&
           (value->params.count > 1 || value->params.items[0]->rep != REP_VOID);
}

// What leaves a recursive group's functions cannot mention the group, so it counts as inside them.
static void hoist_in_let(Core **slot, Loop *loop, bool is_scalar) {
    Core *let = *slot;
    Loop *inner = loop_within(loop);
    VEC_EACH (i, let->binds) {
        bind_in(inner, let->binds.items[i].var);
    }
    VEC_EACH (i, let->binds) {
        CoreBind *bind = &let->binds.items[i];
        if (may_repeat(bind->value)) {
            inner->function = bind->var;
            hoist(&bind->value, inner, false);
        }
    }
    VEC_EACH (i, let->binds) {
        bind_in(loop, let->binds.items[i].var);
    }
    VEC_EACH (i, let->binds) {
        CoreBind *bind = &let->binds.items[i];
        if (!may_repeat(bind->value)) {
            hoist(&bind->value, loop, is_scalar_var(bind->var));
        }
    }
    hoist(&let->body, loop, is_scalar);
    bind_hoisted(slot, inner);
}

static void hoist_in_case(Core *expr, Loop *loop, bool is_scalar) {
    hoist(&expr->scrutinee, loop, matches_scalar(expr));
    if (expr->binder) {
        bind_in(loop, expr->binder);
    }
    VEC_EACH (i, expr->alts) {
        bind_all_in(loop, expr->alts.items[i].vars);
        hoist(&expr->alts.items[i].body, loop, is_scalar);
    }
}

static void hoist(Core **slot, Loop *loop, bool is_scalar) {
    Core *expr = *slot;
    switch (expr->kind) {
    case CORE_VAR:
    case CORE_LIT:
        break;
    case CORE_APP:
        hoist_call(slot, loop, is_scalar);
        break;
    case CORE_LAMBDA:
        bind_all_in(loop, expr->params);
        hoist(&expr->body, loop, false);
        break;
    case CORE_LET:
        hoist_in_let(slot, loop, is_scalar);
        break;
    case CORE_CASE:
        hoist_in_case(expr, loop, is_scalar);
        break;
    default:
        hoist_in_args(slot, loop);
        break;
    }
}

// A top-level function is not treated as a loop: what is constant in it can be named at top level.
void hoist_scalars(CoreProgram *program) {
    find_scalars(program);
    notes_clear();
    Loop top = {.memos = new_memo_type()};
    VEC_EACH (i, program->globals) {
        top.function = program->globals.items[i];
        hoist(&top.function->value, &top, false);
    }
}

#include "compiler/opt/occurrence.h"

#include "compiler/opt/facts.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/terms.h"

// The variables called in tail position of one body. If the body turns out to be a join point's,
// they are tail calls of the enclosing body too. Otherwise they cannot be join points.
typedef CoreVarVec TailCalls;

typedef struct {
    Depth depth;
    TailCalls *tail; // NULL when not in tail position.
} Context;

// A recursive let under analysis. Only the members that are reached get analysed.
typedef struct Group {
    CoreBindVec all;
    CoreBindVec reached;
    IntVec *edges;
    int user; // The index in `reached` of the member being analysed, or -1 for the body.
} Group;

static Core *analyse(Core *expr, Context context);

static void bind(CoreVar *var, Context context) {
    *uses_of(var) = (Uses){.depth = context.depth};
    *known_of(var) = (Known){0};
}

static void bind_all(CoreVarVec vars, Context context) {
    VEC_EACH (i, vars) {
        bind(vars.items[i], context);
    }
}

static void reach_member(Uses *uses) {
    Group *group = uses->group;
    if (uses->count == 0) {
        VEC_PUSH(group->reached, group->all.items[uses->index]);
        uses->index = group->reached.count - 1;
    }
    if (group->user >= 0) {
        VEC_PUSH(group->edges[group->user], uses->index);
    }
}

// `use` is the variable alone, or an application of it.
static void record_use(Core *use, Context context) {
    CoreVar *var = callee_of(use);
    if (var->is_global) {
        return;
    }
    Uses *uses = uses_of(var);
    if (uses->group) {
        reach_member(uses);
    }
    uses->count += context.depth.copies > uses->depth.copies ? 2 : 1;
    uses->under_lambda |= context.depth.lambdas > uses->depth.lambdas;
    uses->is_called |= use->kind == CORE_APP;
    if (!uses->collects_jumps || uses->not_only_jumps) {
        return;
    }
    if (!context.tail || (uses->jumps.count && arg_count(uses->jumps.items[0]) != arg_count(use))) {
        uses->not_only_jumps = true;
        return;
    }
    VEC_PUSH(uses->jumps, use);
    VEC_PUSH(*context.tail, var);
}

static void close_body(TailCalls calls, bool is_join, Context outer) {
    VEC_EACH (i, calls) {
        Uses *uses = uses_of(calls.items[i]);
        if (!is_join || !outer.tail) {
            uses->not_only_jumps = true;
        } else if (uses->collects_jumps) {
            VEC_PUSH(*outer.tail, calls.items[i]);
        }
    }
}

static Core *analyse_operand(Core *expr, Context context) {
    return analyse(expr, (Context){context.depth, NULL});
}

static void analyse_args(Core *call, Context context) {
    VEC_EACH (i, call->args) {
        call->args.items[i] = analyse_operand(call->args.items[i], context);
    }
}

static void analyse_lambda(Core *lambda, Context inner) {
    bind_all(lambda->params, inner);
    lambda->body = analyse(lambda->body, inner);
}

static Core *analyse_app(Core *app, Context context) {
    Core *function = app->function;
    analyse_args(app, context);
    if (function->kind == CORE_VAR) {
        record_use(app, context);
    } else if (function->kind == CORE_LAMBDA && function->params.count <= app->args.count) {
        analyse_lambda(function, (Context){context.depth, NULL});
    } else {
        app->function = analyse_operand(function, context);
    }
    return app;
}

static int param_count(const Core *value) {
    return value->kind == CORE_LAMBDA ? value->params.count : 0;
}

static bool can_be_join(CoreBind bind) {
    const Uses *uses = uses_of(bind.var);
    if (uses->not_only_jumps || core_is_atom(bind.value) || facts_of(bind.var)->is_selection) {
        return false;
    }
    int passed = arg_count(uses->jumps.items[0]);
    return passed >= param_count(bind.value) && (passed > 0 || uses->count > 1);
}

// Gives the value exactly the parameters that its jumps pass, and at least one.
static Core *as_join(CoreBind bind) {
    CoreVec jumps = uses_of(bind.var)->jumps;
    const Core *jump = jumps.items[0];
    const Site *site = bind.value->site;
    if (jump->kind == CORE_VAR) {
        VEC_EACH (i, jumps) {
            const Site *at = jumps.items[i]->site;
            *jumps.items[i] = *core_app(at, core_var(at, bind.var), CORE_ARGS(core_void(at)));
        }
        return core_lambda(site, CORE_VARS(new_temporary(REP_VOID, site)), bind.value);
    }
    CoreVarVec extra = {0};
    for (int i = param_count(bind.value); i < jump->args.count; i++) {
        VEC_PUSH(extra, new_temporary(core_arg_rep(jump->args.items[i]), site));
    }
    return extra.count ? eta_expand(bind.value, extra) : bind.value;
}

static Core *analyse_let(Core *let, Context context) {
    CoreBind *binding = &let->binds.items[0];
    Uses *uses = uses_of(binding->var);
    bind(binding->var, context);
    uses->collects_jumps = true;
    let->body = analyse(let->body, context);
    uses->collects_jumps = false;
    if (uses->count == 0) {
        return let->body;
    }
    binding->var->is_join = can_be_join(*binding);
    context.depth.copies += binding->var->pragma == INLINE_ALWAYS && uses->count > 1;
    if (binding->var->is_join) {
        binding->value = as_join(*binding);
        analyse_lambda(binding->value, context);
    } else {
        binding->value = analyse_operand(binding->value, context);
    }
    return let;
}

// Nothing may be inlined into a recursive constructor, or it could stop being a value.
static Core *analyse_member(CoreBind bind, Depth depth, TailCalls *calls) {
    depth.lambdas += is_value(bind.value);
    depth.copies += bind.var->pragma == INLINE_ALWAYS;
    if (bind.value->kind == CORE_LAMBDA) {
        analyse_lambda(bind.value, (Context){depth, calls});
        return bind.value;
    }
    return analyse(bind.value, (Context){depth, NULL});
}

static bool all_joins(CoreBindVec binds) {
    VEC_EACH (i, binds) {
        const Uses *uses = uses_of(binds.items[i].var);
        int arity = param_count(binds.items[i].value);
        if (arity == 0 || uses->not_only_jumps || arg_count(uses->jumps.items[0]) != arity) {
            return false;
        }
    }
    return true;
}

static Core *nest_groups(const Site *site, BindGroupVec groups, Core *body) {
    while (groups.count) {
        BindGroup group = VEC_POP(groups);
        body = core_letrec(site, group.binds, body);
        body->is_recursive = group.is_recursive;
    }
    return body;
}

static Core *analyse_letrec(Core *let, Context context) {
    Group group = {.all = let->binds, .edges = NEW_ARRAY(IntVec, let->binds.count), .user = -1};
    VEC_EACH (i, let->binds) {
        CoreVar *var = let->binds.items[i].var;
        bind(var, context);
        uses_of(var)->group = &group;
        uses_of(var)->index = i;
        uses_of(var)->collects_jumps = true;
    }
    Core *body = analyse(let->body, context);
    TailCalls calls = {0};
    for (group.user = 0; group.user < group.reached.count; group.user++) {
        Core *value = analyse_member(group.reached.items[group.user], context.depth, &calls);
        group.reached.items[group.user].value = value;
    }
    bool joins = all_joins(group.reached);
    VEC_EACH (i, let->binds) {
        CoreVar *var = let->binds.items[i].var;
        var->is_join = joins;
        uses_of(var)->group = NULL;
        uses_of(var)->collects_jumps = false;
    }
    close_body(calls, joins, context);
    return nest_groups(let->site, group_bindings(group.reached, group.edges), body);
}

static bool returns_vars(CoreVec args, CoreVarVec vars) {
    bool same = args.count == vars.count;
    for (int i = 0; same && i < args.count; i++) {
        bool both_void = vars.items[i]->rep == REP_VOID && core_arg_rep(args.items[i]) == REP_VOID;
        same = both_void || is_var(args.items[i], vars.items[i]);
    }
    return same;
}

static bool returns_match(const CoreVar *binder, const CoreAlt *alt) {
    const Core *body = alt->body;
    if (!binder) {
        return body->kind == CORE_TUPLE && returns_vars(body->args, alt->vars);
    }
    if (body->kind == CORE_CON) {
        return alt->kind == ALT_CON && body->con == alt->con && returns_vars(body->args, alt->vars);
    }
    return is_var(body, binder) ||
           (body->kind == CORE_LIT && body->literal.kind == LIT_VOID && binder->rep == REP_VOID);
}

// Dropping such a case is what keeps a worker's tail call a tail call.
static bool is_identity(const Core *expr) {
    bool identity = expr->alts.count > 0;
    for (int i = 0; identity && i < expr->alts.count; i++) {
        identity = returns_match(expr->binder, &expr->alts.items[i]);
    }
    return identity;
}

static bool is_dead(const Core *expr) {
    if (expr->alts.count != 1 || (expr->binder && uses_of(expr->binder)->count > 0)) {
        return false;
    }
    VEC_EACH (i, expr->alts.items[0].vars) {
        if (uses_of(expr->alts.items[0].vars.items[i])->count > 0) {
            return false;
        }
    }
    const Core *scrutinee = expr->scrutinee;
    return is_droppable(scrutinee) || (scrutinee->kind == CORE_VAR && scrutinee->var->is_evaluated);
}

// case e of x -> case x of alts  =>  case e of x alts
static void merge_inner_case(Core *expr) {
    if (expr->alts.count != 1 || expr->alts.items[0].kind != ALT_DEFAULT) {
        return;
    }
    const Core *inner = expr->alts.items[0].body;
    if (inner->kind == CORE_CASE && is_var(inner->scrutinee, expr->binder) && inner->binder &&
        uses_of(inner->binder)->count == 0) {
        uses_of(expr->binder)->count--;
        expr->alts = inner->alts;
    }
}

static Core *analyse_case(Core *expr, Context context) {
    if (expr->binder) {
        bind(expr->binder, context);
        expr->binder->is_evaluated = true;
    }
    VEC_EACH (i, expr->alts) {
        bind_all(expr->alts.items[i].vars, context);
        expr->alts.items[i].body = analyse(expr->alts.items[i].body, context);
    }
    merge_inner_case(expr);
    if (is_identity(expr)) {
        return analyse(expr->scrutinee, context);
    }
    if (is_dead(expr)) {
        return expr->alts.items[0].body;
    }
    expr->scrutinee = analyse_operand(expr->scrutinee, context);
    return expr;
}

static Core *analyse_form(Core *expr, Context context) {
    switch (expr->kind) {
    case CORE_VAR:
        record_use(expr, context);
        return expr;
    case CORE_LIT:
        return expr;
    case CORE_APP:
        return analyse_app(expr, context);
    case CORE_LAMBDA: {
        context.depth.lambdas += !expr->params.items[0]->is_one_shot;
        analyse_lambda(expr, (Context){context.depth, NULL});
        return expr;
    }
    case CORE_LET:
        return expr->is_recursive ? analyse_letrec(expr, context) : analyse_let(expr, context);
    case CORE_CASE:
        return analyse_case(expr, context);
    default:
        analyse_args(expr, context);
        return expr;
    }
}

// An operand has tail positions of its own, for the lets inside it.
static Core *analyse(Core *expr, Context context) {
    if (context.tail || (expr->kind != CORE_LET && expr->kind != CORE_CASE)) {
        return analyse_form(expr, context);
    }
    TailCalls calls = {0};
    Core *result = analyse_form(expr, (Context){context.depth, &calls});
    close_body(calls, false, context);
    return result;
}

Core *analyse_occurrences(Core *expr) {
    return analyse(expr, (Context){0});
}

// A body is inlined if its size is within an allowance, which grows with what the call site knows.
// A size is roughly a count of machine operations.
#include "compiler/opt/inline.h"

#include "compiler/core/walk.h"
#include "compiler/opt/terms.h"

enum {
    ALLOW_QUICK = 6,       // In all, when not optimising.
    ALLOW_JOIN = 3,        // For any jump, which costs next to nothing itself.
    ALLOW_ALWAYS = 10,     // For any call, beside one for each argument.
    ALLOW_KNOWN_CON = 8,   // For each constructor argument that the body matches.
    ALLOW_SAVED_THUNK = 4, // For each computed argument that the body matches.
    ALLOW_MATCHED_RESULT = 12,
    ALLOW_KNOWN_FUNCTION = 30, // For a known function that the body calls.
    ALLOW_SPECIAL_LOOP = 160,  // The same, when the body has a loop.
    ALLOW_FUSION = 60,         // For each list that could be fused.
    ALLOW_ONLY_USE = 500,      // The original is dropped, so only gcc's time limits this.
    MAX_SIZE = 1000,
    MAX_JOIN_SIZE = 200, // Join points nest, so measuring each in full would take long.
    MAX_TRACKED_PARAMS = 64,
};

typedef struct Guidance {
    CoreVarVec params;
    int size;
    int limit;        // The size is not counted past this.
    uint64_t matched; // One bit for each parameter.
    uint64_t called;
    uint64_t folded;
    bool builds_result;
    bool builds_list;
    bool has_loop;
} Guidance;

static uint64_t param_bit(const Guidance *guidance, const Core *expr) {
    for (int i = 0; i < guidance->params.count && i < MAX_TRACKED_PARAMS; i++) {
        if (is_var(expr, guidance->params.items[i])) {
            return (uint64_t)1 << i;
        }
    }
    return 0;
}

static int measure_app(Guidance *guidance, const Core *app) {
    const CoreVar *callee = callee_of(app);
    guidance->called |= param_bit(guidance, app->function);
    if (callee && callee->role == ROLE_FOLD && app->args.count >= 3) {
        guidance->called |= param_bit(guidance, app->args.items[0]);
        guidance->folded |= param_bit(guidance, app->args.items[2]);
        guidance->has_loop = true;
        return 12; // It will become a loop.
    }
    guidance->builds_list |= callee && callee->role == ROLE_BUILD;
    return callee && callee->is_join ? 1 : 2 + app->args.count;
}

static int measure_let(const Core *let) {
    int size = 0;
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        size += bind.var->is_join || bind.value->kind == CORE_CON ? 0 : 4;
    }
    return size + (let->is_recursive ? 4 : 0);
}

static int measure_case(Guidance *guidance, const Core *expr) {
    const Core *scrutinee = expr->scrutinee;
    guidance->matched |= param_bit(guidance, scrutinee);
    VEC_EACH (i, expr->alts) {
        CoreKind result = expr->alts.items[i].body->kind;
        guidance->builds_result |= result == CORE_CON || result == CORE_TUPLE;
    }
    bool suspends = scrutinee->kind == CORE_APP ||
                    (scrutinee->kind == CORE_VAR && scrutinee->var->rep == REP_LAZY &&
                     !scrutinee->var->is_evaluated);
    return expr->alts.count ? expr->alts.count - 1 + suspends : 0;
}

static void measure(Core **slot, void *context) {
    Guidance *guidance = context;
    Core *expr = *slot;
    if (guidance->size > guidance->limit || core_is_atom(expr)) {
        return;
    }
    if (expr->kind == CORE_APP) {
        guidance->size += measure_app(guidance, expr);
    } else if (expr->kind == CORE_LET) {
        guidance->size += measure_let(expr);
        guidance->builds_result |= is_value(expr->body);
        guidance->has_loop |= expr->is_recursive;
    } else if (expr->kind == CORE_CASE) {
        guidance->size += measure_case(guidance, expr);
    } else if (expr->kind != CORE_TUPLE) {
        guidance->size += expr->kind == CORE_CON ? expr->args.count : 1;
    }
    core_each_child(expr, measure, guidance);
}

static const Guidance *guidance_of(CoreVar *function) {
    Known *known = known_of(function);
    if (!known->guidance) {
        known->guidance = NEW(Guidance);
        known->guidance->params = known->unfolding->params;
        known->guidance->limit = function->is_join ? MAX_JOIN_SIZE : MAX_SIZE;
        measure(&known->unfolding->body, known->guidance);
    }
    return known->guidance;
}

// Looks through an input argument to its definition, where it has one.
static const Core *peek(Core *arg) {
    arg = resolve(arg);
    return arg->kind == CORE_VAR && known_of(arg->var)->suspended
               ? peek(known_of(arg->var)->suspended)
               : arg;
}

static bool is_known_function(const Core *arg) {
    if (arg->kind == CORE_LAMBDA) {
        return true;
    }
    CoreVar *callee = callee_of(arg);
    return callee && known_of(callee)->params.count > arg_count(arg);
}

static int arg_allowance(const Guidance *guidance, int index, const Core *arg) {
    uint64_t bit = (uint64_t)1 << index;
    bool is_known = arg->kind == CORE_CON || (arg->kind == CORE_VAR && known_of(arg->var)->con);
    if ((guidance->called & bit) && is_known_function(arg)) {
        return guidance->has_loop ? ALLOW_SPECIAL_LOOP : ALLOW_KNOWN_FUNCTION;
    }
    if ((guidance->matched & bit) && (is_known || !core_is_atom(arg))) {
        return is_known ? ALLOW_KNOWN_CON : ALLOW_SAVED_THUNK;
    }
    return (guidance->folded & bit) && arg->kind == CORE_APP ? ALLOW_FUSION : 0;
}

static int allowance(const CoreVar *function, const Guidance *guidance, const Cont *cont) {
    int arity = guidance->params.count;
    int total = function->is_join ? ALLOW_JOIN : ALLOW_ALWAYS + arity;
    for (int i = 0; i < arity && i < MAX_TRACKED_PARAMS; i++) {
        total += arg_allowance(guidance, i, peek(cont->args.items[i]));
    }
    const Cont *next = cont->next;
    if (guidance->builds_result &&
        (cont->args.count > arity || (next && next->kind == CONT_CASE))) {
        total += ALLOW_MATCHED_RESULT;
    }
    return total + (guidance->builds_list && next && next->kind == CONT_FOLD ? ALLOW_FUSION : 0);
}

// A wrapper must stay small, so its worker is not moved back into it.
static bool take_only_use(const Simplifier *s, CoreVar *function, int size) {
    Uses *uses = uses_of(function);
    if (uses->only_user != s->global || s->global->pragma == INLINE_ALWAYS ||
        size > ALLOW_ONLY_USE) {
        return false;
    }
    uses->only_user = NULL;
    // The code only moves, and brings a share of its own allowance.
    facts_of(function)->fuel /= 2;
    facts_of(s->global)->fuel += size + facts_of(function)->fuel;
    return true;
}

bool should_inline(Simplifier *s, CoreVar *function, const Cont *cont) {
    const Guidance *guidance = guidance_of(function);
    int size = guidance->size;
    long *fuel = &facts_of(s->global)->fuel;
    if (size > guidance->limit || size >= *fuel) {
        return false;
    }
    bool worthwhile = size <= ALLOW_QUICK;
    if (s->phase != PHASE_QUICK) {
        bool is_list_form = is_list_fold(function) || function->role == ROLE_BUILD;
        worthwhile = function->pragma == INLINE_ALWAYS || is_list_form ||
                     size <= allowance(function, guidance, cont) ||
                     take_only_use(s, function, size);
    }
    *fuel -= worthwhile ? size + 1 : 0;
    return worthwhile;
}

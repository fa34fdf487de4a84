#include "compiler/opt/rules.h"

#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/occurrence.h"
#include "compiler/opt/terms.h"

enum {
    FUEL_PER_FIRING = 20 // So that rules which undo each other come to an end.
};

// Attaching

// Flattens applications. Also holds each function back for a phase, so that the rule can see it.
static void prepare_pattern(Core **slot, void *unused) {
    Core *pattern = *slot;
    core_each_child(pattern, prepare_pattern, unused);
    if (pattern->kind == CORE_VAR && pattern->var->is_global && !pattern->var->held_until) {
        pattern->var->held_until = FIRST_PHASE;
    }
    if (pattern->kind == CORE_APP && pattern->function->kind == CORE_APP) {
        Core *inner = pattern->function;
        VEC_EACH (i, pattern->args) {
            VEC_PUSH(inner->args, pattern->args.items[i]);
        }
        *slot = inner;
    }
}

static void attach(CoreRule lowered) {
    Core *lambda = lowered.global->value;
    if (lambda->kind != CORE_LAMBDA || lambda->body->kind != CORE_CON) {
        return;
    }
    Core **sides = lambda->body->args.items;
    prepare_pattern(&sides[0], NULL);
    CoreVar *head = callee_of(sides[0]);
    if (!head || !head->is_global) {
        return;
    }
    Rule **end = &facts_of(head)->rules;
    while (*end) {
        end = &(*end)->next;
    }
    *end = NEW(Rule);
    **end = (Rule){core_vars(lambda->params.items + 1, lambda->params.count - 1),
                   sides[0],
                   sides[1]->args.items[0],
                   lowered.first_phase,
                   lowered.last_phase,
                   NULL};
}

void attach_rules(CoreProgram *program) {
    VEC_EACH (i, program->rules) {
        attach(program->rules.items[i]);
    }
}

void detach_rules(CoreProgram *program) {
    VEC_EACH (i, program->globals) {
        facts_of(program->globals.items[i])->rules = NULL;
    }
}

// Matching. It looks into the definition of a variable only where this is its one use, so no work
// is repeated. The lets that it passes on the way move out, around the right side.

typedef struct {
    const Rule *rule;
    Core **values; // By parameter.
    CoreBindVec lets;
    CoreVarVec opened; // Those of the lets whose definitions have been matched.
} Match;

static int position_of(CoreVarVec vars, const Core *expr) {
    VEC_EACH (i, vars) {
        if (is_var(expr, vars.items[i])) {
            return i;
        }
    }
    return -1;
}

static Core *open_variable(Match *match, CoreVar *var) {
    if (known_of(var)->suspended) {
        return known_of(var)->suspended;
    }
    VEC_EACH (i, match->lets) {
        if (match->lets.items[i].var == var && uses_of(var)->count == 1 &&
            var->pragma != INLINE_NEVER) {
            VEC_PUSH(match->opened, var);
            return match->lets.items[i].value;
        }
    }
    return NULL;
}

static Core *look_into(Match *match, Core *expr) {
    for (;;) {
        expr = resolve(expr);
        Core *inner = expr->kind == CORE_VAR ? open_variable(match, expr->var) : NULL;
        if (expr->kind == CORE_LET && !expr->is_recursive && !expr->binds.items[0].var->is_join) {
            VEC_PUSH(match->lets, expr->binds.items[0]);
            inner = expr->body;
        }
        if (!inner) {
            return expr;
        }
        expr = inner;
    }
}

static bool matches(Match *match, Core *pattern, Core *expr);

static bool all_match(Match *match, CoreVec patterns, CoreVec exprs) {
    bool same = patterns.count == exprs.count;
    for (int i = 0; same && i < patterns.count; i++) {
        same = matches(match, patterns.items[i], exprs.items[i]);
    }
    return same;
}

static bool matches(Match *match, Core *pattern, Core *expr) {
    int param = position_of(match->rule->params, pattern);
    if (param >= 0) {
        Core *earlier = match->values[param];
        match->values[param] = earlier ? earlier : expr;
        return !earlier || same_atom(resolve(earlier), resolve(expr));
    }
    expr = look_into(match, expr);
    switch (pattern->kind) {
    case CORE_APP:
        return expr->kind == CORE_APP && matches(match, pattern->function, expr->function) &&
               all_match(match, pattern->args, expr->args);
    case CORE_CON:
        if (expr->kind == CORE_VAR && known_of(expr->var)->con) {
            expr = known_of(expr->var)->con;
        }
        return expr->kind == CORE_CON && expr->con == pattern->con &&
               all_match(match, pattern->args, expr->args);
    default:
        return core_is_atom(pattern) && same_atom(resolve(pattern), expr);
    }
}

// Returns the right side, as an input expression, or NULL.
static Core *rewrite(const Rule *rule, CoreVec args, const Site *site) {
    Match match = {.rule = rule, .values = NEW_ARRAY(Core *, rule->params.count)};
    if (args.count > 0 && !all_match(&match, rule->left->args, args)) {
        return NULL;
    }
    VEC_EACH (i, rule->params) {
        if (!match.values[i]) {
            return NULL;
        }
    }
    Core *right =
        analyse_occurrences(copy_expr(core_lambda(site, rule->params, rule->right), site));
    Core *result = core_app(site, right, core_args(match.values, rule->params.count));
    while (match.lets.count > 0) {
        CoreBind bind = VEC_POP(match.lets);
        if (position_of(match.opened, core_var(site, bind.var)) < 0) {
            result = core_let(site, bind.var, bind.value, result);
        }
    }
    return result;
}

Core *apply_rules(Simplifier *s, const Core *function, const Cont *cont) {
    bool is_applied = cont && cont->kind == CONT_APPLY;
    CoreVec args = is_applied ? cont->args : (CoreVec){0};
    long *fuel = &facts_of(s->global)->fuel;
    for (const Rule *rule = facts_of(function->var)->rules; rule && *fuel > 0; rule = rule->next) {
        int wanted = arg_count(rule->left);
        bool is_active = s->rule_phase <= rule->first_phase && s->rule_phase >= rule->last_phase;
        Core *result = is_active && wanted <= args.count
                           ? rewrite(rule, slice_args(args, 0, wanted), function->site)
                           : NULL;
        if (result) {
            s->changed = true;
            *fuel -= FUEL_PER_FIRING;
            if (is_applied) {
                cont = cont_apply(cont->site, slice_args(args, wanted, args.count), cont->next);
            }
            return simplify(s, result, cont);
        }
    }
    return NULL;
}

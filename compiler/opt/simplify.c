// Runs the simplifier over the globals, callees first, so that what is inlined is already simple.
#include "compiler/core/walk.h"
#include "compiler/opt/arity.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/occurrence.h"
#include "compiler/opt/simplifier.h"
#include "compiler/opt/terms.h"

enum {
    MAX_ROUNDS = 6
};

static bool is_constant(const Core *value) {
    bool constant = value->kind == CORE_CON;
    for (int i = 0; constant && i < value->args.count; i++) {
        const Core *arg = value->args.items[i];
        constant = arg->kind == CORE_LIT || facts_of(arg->var)->is_constant;
    }
    return constant;
}

static void add_floated(CoreProgram *program, CoreBindVec floated, CoreVar *parent) {
    VEC_EACH (i, floated) {
        CoreVar *global = floated.items[i].var;
        global->is_global = true;
        global->key = derived_key(parent);
        facts_of(global)->fuel = facts_of(parent)->fuel;
        global->value = floated.items[i].value;
        facts_of(global)->is_constant = is_constant(global->value);
        if (!facts_of(global)->is_constant) {
            VEC_PUSH(program->globals, global);
        }
    }
}

// The global's value has been through occurrence analysis, and has been again on return.
static void simplify_global(Simplifier *s, CoreProgram *program, CoreVar *global) {
    s->global = global;
    known_of(global)->unfolding = NULL;
    CoreBindVec floated = {0};
    global->value = analyse_occurrences(simplify_member(s, global->value, &floated));
    add_floated(program, floated, global);
    learn_binding(global, global->value);
    if (core_is_atom(global->value) && !uses_of(global)->is_loop_breaker && !is_held(s, global)) {
        known_of(global)->replacement = global->value;
    }
}

static void analyse_group(CoreBindVec group) {
    VEC_EACH (i, group) {
        CoreVar *global = group.items[i].var;
        global->value = analyse_occurrences(global->value);
    }
}

static void simplify_group(Simplifier *s, CoreProgram *program, CoreBindVec group) {
    int rounds = s->phase == PHASE_QUICK ? 1 : MAX_ROUNDS;
    analyse_group(group);
    for (int round = 0; round < rounds; round++) {
        s->changed = false;
        VEC_EACH (i, group) {
            simplify_global(s, program, group.items[i].var);
            group.items[i].value = group.items[i].var->value;
        }
        if (round + 1 < rounds && raise_arities(group)) {
            analyse_group(group);
        } else if (!s->changed) {
            break;
        }
    }
}

// e args  =>  case e of f -> f args
static void name_functions(Core **slot, void *changed) {
    Core *call = *slot;
    core_each_child(call, name_functions, changed);
    if (call->kind == CORE_APP && call->function->kind != CORE_VAR) {
        Core *evaluation = eval_then(call->site, call->function, call);
        call->function = core_var(call->site, evaluation->binder);
        *slot = evaluation;
        *(bool *)changed = true;
    }
}

// To make a join point, the analysis may apply any expression. Other passes expect a variable.
static void analyse_for_other_passes(CoreVar *global) {
    for (bool changed = true; changed;) {
        changed = false;
        global->value = analyse_occurrences(global->value);
        name_functions(&global->value, &changed);
    }
}

static void simplify_in(CoreProgram *program, Phase phase, int rule_phase) {
    notes_clear();
    BindGroupVec groups = group_globals(program);
    VEC_EACH (i, program->globals) {
        CoreVar *global = program->globals.items[i];
        *known_of(global) = (Known){0};
        if (global->value->kind == CORE_LAMBDA) {
            known_of(global)->params = global->value->params;
            global->is_evaluated = true;
        }
    }
    Simplifier s = {.phase = phase, .rule_phase = rule_phase};
    VEC_EACH (i, groups) {
        simplify_group(&s, program, groups.items[i].binds);
    }
    // Lets that became globals have not been analysed since they were simplified.
    group_globals(program);
    VEC_EACH (i, program->globals) {
        analyse_for_other_passes(program->globals.items[i]);
    }
}

void simplify_program(CoreProgram *program, Phase phase) {
    simplify_in(program, phase, 0);
}

void simplify_early_phases(CoreProgram *program) {
    for (int phase = FIRST_PHASE; phase > 0 && program->rules.count > 0; phase--) {
        simplify_in(program, PHASE_FUSE, phase);
    }
}

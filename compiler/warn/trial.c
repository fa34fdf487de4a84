// This is lazy evaluation in which any value may be unknown: a parameter, or the result of a
// primitive. A case on an unknown value comes back to the thunk only if every branch does, or
// fails. Whatever takes too long is unknown too, so the answer can err only by missing a cycle.
#include "compiler/warn/trial.h"

#include "compiler/base/arena.h"
#include "compiler/base/map.h"

#include <string.h>

enum {
    MAX_STEPS = 5000,
    MAX_REENTRIES = 4 // Of one function, within itself.
};

typedef struct Thunk Thunk;
typedef VEC(Thunk *) ThunkVec;

typedef struct Env {
    const CoreVar *var;
    Thunk *thunk;
    const struct Env *next;
} Env;

typedef enum {
    VALUE_UNKNOWN,
    VALUE_DATA,     // expr is a constructor, tuple or literal, and args are its fields.
    VALUE_FUNCTION, // expr is a lambda, and args are those that it has so far.
    VALUE_FAILS,
    VALUE_CYCLE,
} ValueKind;

typedef struct {
    ValueKind kind;
    const Core *expr;
    const Env *env;
    ThunkVec args;
} Value;

struct Thunk {
    const Core *expr; // NULL once `value` is set.
    const Env *env;
    Value value;
    bool is_running;
    CoreVar *name; // If it stands for one of the Definitions.
};

typedef struct {
    Definitions definitions;
    Map outer; // From a variable that no Env binds to its thunk.
    const CoreVar *target;
    CoreVarVec running, cycle;
    VEC(const Core *) calls;
    int steps;
} Trial;

static const Value unknown = {.kind = VALUE_UNKNOWN};

static Value evaluate(Trial *trial, const Core *expr, const Env *env);

static bool never_returns(Value value) {
    return value.kind == VALUE_FAILS || value.kind == VALUE_CYCLE;
}

static Thunk *thunk_of(Value value) {
    return arena_copy(&(Thunk){.value = value}, sizeof(Thunk));
}

static const Env *bind(const Env *env, const CoreVar *var, Thunk *thunk) {
    return arena_copy(&(Env){var, thunk, env}, sizeof(Env));
}

static Thunk *look_up(Trial *trial, CoreVar *var, const Env *env) {
    for (; env && !var->is_global; env = env->next) {
        if (env->var == var) {
            return env->thunk;
        }
    }
    Thunk *thunk = map_get(&trial->outer, var);
    if (!thunk) {
        thunk = thunk_of(unknown);
        thunk->expr = trial->definitions.find(trial->definitions.context, var);
        thunk->name = var;
        map_put(&trial->outer, var, thunk);
    }
    return thunk;
}

static Thunk *suspend(const Core *expr, const Env *env) {
    return arena_copy(&(Thunk){.expr = expr, .env = env}, sizeof(Thunk));
}

static ThunkVec suspend_all(CoreVec exprs, const Env *env) {
    ThunkVec thunks = {0};
    VEC_EACH (i, exprs) {
        VEC_PUSH(thunks, suspend(exprs.items[i], env));
    }
    return thunks;
}

static Value meet_again(Trial *trial, const Thunk *thunk) {
    if (thunk->name != trial->target) {
        return (Value){.kind = VALUE_FAILS};
    }
    trial->cycle = core_vars(trial->running.items, trial->running.count);
    return (Value){.kind = VALUE_CYCLE};
}

static Value force(Trial *trial, Thunk *thunk) {
    if (!thunk->expr) {
        return thunk->value;
    }
    if (thunk->is_running) {
        return meet_again(trial, thunk);
    }
    int depth = trial->running.count;
    if (thunk->name) {
        VEC_PUSH(trial->running, thunk->name);
    }
    thunk->is_running = true;
    thunk->value = evaluate(trial, thunk->expr, thunk->env);
    thunk->is_running = false;
    thunk->expr = NULL;
    trial->running.count = depth;
    return thunk->value;
}

static Value call(Trial *trial, Value function) {
    int entries = 0;
    VEC_EACH (i, trial->calls) {
        entries += trial->calls.items[i] == function.expr;
    }
    if (entries >= MAX_REENTRIES) {
        return unknown;
    }
    const Env *env = function.env;
    VEC_EACH (i, function.args) {
        env = bind(env, function.expr->params.items[i], function.args.items[i]);
    }
    VEC_PUSH(trial->calls, function.expr);
    Value result = evaluate(trial, function.expr->body, env);
    trial->calls.count--;
    return result;
}

static Value apply(Trial *trial, Value function, ThunkVec args) {
    VEC_EACH (i, args) {
        if (function.kind != VALUE_FUNCTION) {
            return never_returns(function) ? function : unknown;
        }
        function.args.capacity = 0; // Others share the vector, so it is copied.
        VEC_PUSH(function.args, args.items[i]);
        if (function.args.count == function.expr->params.count) {
            function = call(trial, function);
        }
    }
    return function;
}

static Value construct(Trial *trial, const Core *expr, const Env *env) {
    ThunkVec fields = suspend_all(expr->args, env);
    for (int i = 0; expr->kind == CORE_CON && i < fields.count; i++) {
        Value field =
            expr->con->fields.items[i].is_strict ? force(trial, fields.items[i]) : unknown;
        if (never_returns(field)) {
            return field;
        }
    }
    return (Value){VALUE_DATA, expr, NULL, fields};
}

static Value evaluate_primitive(Trial *trial, const Core *expr, const Env *env) {
    if (strcmp(expr->prim->name, "pseq") == 0) {
        Value first = evaluate(trial, expr->args.items[0], env);
        return never_returns(first) ? first : evaluate(trial, expr->args.items[1], env);
    }
    return expr->prim->never_returns ? (Value){.kind = VALUE_FAILS} : unknown;
}

static Value evaluate_let(Trial *trial, const Core *expr, const Env *env) {
    ThunkVec thunks = {0};
    VEC_EACH (i, expr->binds) {
        VEC_PUSH(thunks, suspend(expr->binds.items[i].value, env));
        env = bind(env, expr->binds.items[i].var, VEC_LAST(thunks));
    }
    for (int i = 0; expr->is_recursive && i < thunks.count; i++) {
        thunks.items[i]->env = env;
    }
    return evaluate(trial, expr->body, env);
}

static Value enter_alternative(Trial *trial, const CoreAlt *alt, Value subject, const Env *env) {
    VEC_EACH (i, alt->vars) {
        bool is_known = subject.kind == VALUE_DATA && i < subject.args.count;
        env = bind(env, alt->vars.items[i], is_known ? subject.args.items[i] : thunk_of(unknown));
    }
    return evaluate(trial, alt->body, env);
}

// NULL if that is not known.
static const CoreAlt *choose_alternative(CoreAltVec alts, Value subject) {
    if (alts.count == 1 && subject.kind != VALUE_DATA) {
        return &alts.items[0];
    }
    for (int i = 0; subject.kind == VALUE_DATA && i < alts.count; i++) {
        const CoreAlt *alt = &alts.items[i];
        const Core *data = subject.expr;
        if (alt->kind == ALT_DEFAULT || alt->kind == ALT_TUPLE ||
            (alt->kind == ALT_CON && data->kind == CORE_CON && alt->con == data->con) ||
            (alt->kind == ALT_INT && data->kind == CORE_LIT &&
             alt->integer == data->literal.integer)) {
            return alt;
        }
    }
    return NULL;
}

static Value evaluate_case(Trial *trial, const Core *expr, const Env *env) {
    Value subject = evaluate(trial, expr->scrutinee, env);
    if (never_returns(subject)) {
        return subject;
    }
    if (expr->binder) {
        env = bind(env, expr->binder, thunk_of(subject));
    }
    const CoreAlt *chosen = choose_alternative(expr->alts, subject);
    if (chosen) {
        return enter_alternative(trial, chosen, subject, env);
    }
    Value result = {.kind = VALUE_FAILS};
    VEC_EACH (i, expr->alts) {
        Value branch = enter_alternative(trial, &expr->alts.items[i], unknown, env);
        if (!never_returns(branch)) {
            return unknown;
        }
        result = branch.kind == VALUE_CYCLE ? branch : result;
    }
    return result;
}

static Value evaluate(Trial *trial, const Core *expr, const Env *env) {
    if (++trial->steps > MAX_STEPS) {
        return unknown;
    }
    switch (expr->kind) {
    case CORE_VAR:
        return force(trial, look_up(trial, expr->var, env));
    case CORE_LIT:
        return expr->literal.kind == LIT_INT ? (Value){.kind = VALUE_DATA, .expr = expr} : unknown;
    case CORE_APP:
        return apply(trial, evaluate(trial, expr->function, env), suspend_all(expr->args, env));
    case CORE_CON:
    case CORE_TUPLE:
        return construct(trial, expr, env);
    case CORE_PRIM:
        return evaluate_primitive(trial, expr, env);
    case CORE_LAMBDA:
        return (Value){.kind = VALUE_FUNCTION, .expr = expr, .env = env};
    case CORE_LET:
        return evaluate_let(trial, expr, env);
    case CORE_CASE:
        return evaluate_case(trial, expr, env);
    }
    return unknown;
}

CoreVarVec trial_find_cycle(CoreVar *var, Definitions definitions) {
    Trial trial = {.definitions = definitions, .target = var};
    Value value = force(&trial, look_up(&trial, var, NULL));
    return value.kind == VALUE_CYCLE ? trial.cycle : (CoreVarVec){0};
}

// If every use of a function passes more arguments than it has parameters, then the lambda that it
// returns is applied exactly once. That lets a monadic action take its state as a parameter however
// much work it does first. The analysis starts from "every use passes any number", and lowers the
// counts until they hold in the whole program.
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

enum {
    ANY_NUMBER = 1000,
    MAX_ROUNDS = 30
};

typedef struct {
    bool has_count;
    int fewest_args; // Over all uses. It only ever falls.
    int uses;        // In this round.
    int depth;       // Of the binding, in lambdas that may run many times.
    unsigned round;  // In which its definition was last walked.
    int walked_args; // The count that it was walked with.
} Calls;

typedef struct {
    unsigned round;
    bool changed;
    bool marking;
} Walker;

static void walk(Walker *walker, Core *expr, int args, int depth);

static int fewest_args(CoreVar *var) {
    const Calls *calls = NOTE_OF(Calls, var);
    return calls->has_count ? calls->fewest_args : ANY_NUMBER;
}

static void record_call(Walker *walker, CoreVar *var, int args, int depth) {
    Calls *calls = NOTE_OF(Calls, var);
    calls->uses += depth > calls->depth ? 2 : 1;
    if (args < fewest_args(var)) {
        calls->has_count = true;
        calls->fewest_args = args;
        walker->changed |= calls->round == walker->round && args < calls->walked_args;
    }
}

static int args_left(int args, int params) {
    if (args == ANY_NUMBER) {
        return args;
    }
    return args > params ? args - params : 0;
}

// A thunk's value is shared, so its arguments count only if it has a single use.
static void walk_definition(Walker *walker, CoreBind bind, bool is_recursive, int depth) {
    Calls *calls = NOTE_OF(Calls, bind.var);
    int args = fewest_args(bind.var);
    calls->round = walker->round;
    calls->walked_args = args;
    if (bind.value->kind == CORE_LAMBDA) {
        bool runs_once = bind.var->is_join && !is_recursive;
        int left = args_left(args, bind.value->params.count);
        walk(walker, bind.value->body, left, depth + !runs_once);
    } else {
        walk(walker, bind.value, calls->uses == 1 && !is_recursive ? args : 0, depth);
    }
}

static void walk_let(Walker *walker, const Core *let, int args, int depth) {
    VEC_EACH (i, let->binds) {
        Calls *calls = NOTE_OF(Calls, let->binds.items[i].var);
        calls->uses = 0;
        calls->depth = depth;
    }
    walk(walker, let->body, args, depth);
    for (int i = let->binds.count - 1; i >= 0; i--) {
        walk_definition(walker, let->binds.items[i], let->is_recursive, depth);
    }
}

static void walk_args(Walker *walker, const Core *call, int depth) {
    VEC_EACH (i, call->args) {
        walk(walker, call->args.items[i], 0, depth);
    }
}

// `args` is how many arguments the value of `expr` is sure to be applied to, once.
static void walk(Walker *walker, Core *expr, int args, int depth) {
    switch (expr->kind) {
    case CORE_VAR:
        record_call(walker, expr->var, args, depth);
        break;
    case CORE_LIT:
        break;
    case CORE_APP:
        walk(walker, expr->function, args == ANY_NUMBER ? args : args + expr->args.count, depth);
        walk_args(walker, expr, depth);
        break;
    case CORE_LAMBDA: {
        bool applied = args >= expr->params.count;
        CoreVar *first = expr->params.items[0];
        first->is_one_shot |= walker->marking && applied && args != ANY_NUMBER;
        walk(walker, expr->body, args_left(args, expr->params.count),
             depth + !(applied || first->is_one_shot));
        break;
    }
    case CORE_LET:
        walk_let(walker, expr, args, depth);
        break;
    case CORE_CASE:
        walk(walker, expr->scrutinee, 0, depth);
        VEC_EACH (i, expr->alts) {
            walk(walker, expr->alts.items[i].body, args, depth);
        }
        break;
    default:
        walk_args(walker, expr, depth);
        break;
    }
}

// Callers come late in the list of globals, and are walked first.
static void walk_program(Walker *walker, const CoreProgram *program) {
    walker->round++;
    walker->changed = false;
    record_call(walker, program->main, 1, 0);
    for (int i = program->globals.count - 1; i >= 0; i--) {
        CoreVar *global = program->globals.items[i];
        walk_definition(walker, (CoreBind){global, global->value}, true, 0);
    }
}

void mark_one_shot_lambdas(CoreProgram *program) {
    notes_clear();
    Walker walker = {0};
    do {
        walk_program(&walker, program);
    } while (walker.changed && walker.round < MAX_ROUNDS);
    if (!walker.changed) {
        walker.marking = true;
        walk_program(&walker, program);
    }
}

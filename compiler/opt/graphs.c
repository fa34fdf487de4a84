// --build-graphs: makes a suspended call build its arguments along with itself, as the G-machine
// does. The call's thunk then points to them, and --keep-redexes shows what blackholing saves.
//
//   let t = (let a = e in f a) in body   ==>   let a = e in let t = f a in body
#include "compiler/core/walk.h"
#include "compiler/opt/passes.h"

static bool is_call_under_lets(const Core *expr) {
    while (expr->kind == CORE_LET && !expr->binds.items[0].var->is_join) {
        expr = expr->body;
    }
    return expr->kind == CORE_APP;
}

static void lift_arguments(Core **slot, void *unused) {
    Core *let = *slot;
    core_each_child(let, lift_arguments, unused);
    if (let->kind != CORE_LET || let->is_recursive) {
        return;
    }
    Core **value = &let->binds.items[0].value;
    if (!is_call_under_lets(*value)) {
        return;
    }
    while ((*value)->kind == CORE_LET) {
        Core *inner = *value;
        *value = inner->body;
        inner->body = let;
        *slot = inner;
        slot = &inner->body;
    }
}

void build_argument_graphs(CoreProgram *program) {
    VEC_EACH (i, program->globals) {
        lift_arguments(&program->globals.items[i]->value, NULL);
    }
}

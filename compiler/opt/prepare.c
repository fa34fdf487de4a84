// The last rewrites before code generation. See Note [Prepared Core].
#include "compiler/core/walk.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

static void prepare(Core **slot, void *unused);

static void prepare_value(Core **slot) {
    if ((*slot)->kind == CORE_LAMBDA) {
        prepare(&(*slot)->body, NULL);
        return;
    }
    bool was_con = (*slot)->kind == CORE_CON;
    prepare(slot, NULL);
    // A thunk must stay one, though it now looks like an alias or a constructor.
    if (!was_con && ((*slot)->kind == CORE_VAR || (*slot)->kind == CORE_CON)) {
        Core *evaluation = eval_then((*slot)->site, *slot, NULL);
        evaluation->binder->is_evaluated = true;
        evaluation->alts.items[0].body = core_var(evaluation->site, evaluation->binder);
        *slot = evaluation;
    }
}

static bool is_barrier(const Core *expr) {
    return expr->kind == CORE_PRIM && expr->prim == &barrier_prim;
}

static void prepare(Core **slot, void *unused) {
    Core *expr = *slot;
    if (expr->kind == CORE_LET) {
        VEC_EACH (i, expr->binds) {
            prepare_value(&expr->binds.items[i].value);
        }
        prepare(&expr->body, NULL);
        return;
    }
    core_each_child(expr, prepare, unused);
    if (expr->kind == CORE_LAMBDA) {
        Symbol name = expr->site ? expr->site->binding : NULL;
        CoreVar *function = core_new_var(name ? name : symbol("lambda"), REP_LAZY, expr->site);
        function->is_evaluated = true;
        *slot = core_let(expr->site, function, expr, core_var(expr->site, function));
    } else if (is_barrier(expr)) {
        *slot = core_void(expr->site);
    } else if (expr->kind == CORE_CASE && expr->scrutinee->kind == CORE_LIT &&
               expr->scrutinee->literal.kind == LIT_VOID && expr->alts.count == 1) {
        *slot = expr->alts.items[0].body;
    } else if (expr->kind == CORE_PRIM && prim_is(expr->prim, "coerce")) {
        *slot = expr->args.items[0];
    }
}

void prepare_program(CoreProgram *program) {
    group_globals(program);
    VEC_EACH (i, program->globals) {
        prepare_value(&program->globals.items[i]->value);
    }
    list_constants(program);
}

#include "compiler/core/walk.h"

void core_each_child(Core *expr, CoreVisitor *visit, void *context) {
    switch (expr->kind) {
    case CORE_VAR:
    case CORE_LIT:
        break;
    case CORE_APP:
    case CORE_CON:
    case CORE_PRIM:
    case CORE_TUPLE:
        if (expr->kind == CORE_APP) {
            visit(&expr->function, context);
        }
        VEC_EACH (i, expr->args) {
            visit(&expr->args.items[i], context);
        }
        break;
    case CORE_LAMBDA:
        visit(&expr->body, context);
        break;
    case CORE_LET:
        VEC_EACH (i, expr->binds) {
            visit(&expr->binds.items[i].value, context);
        }
        visit(&expr->body, context);
        break;
    case CORE_CASE:
        visit(&expr->scrutinee, context);
        VEC_EACH (i, expr->alts) {
            visit(&expr->alts.items[i].body, context);
        }
        break;
    }
}

static void count_down(Core **slot, void *context) {
    int *room = context;
    if (*room >= 0) {
        --*room;
        core_each_child(*slot, count_down, room);
    }
}

int core_count_nodes(Core *expr, int limit) {
    int room = limit;
    count_down(&expr, &room);
    return limit - room;
}

// Bindings that need their own values. Name resolution lists the candidates, as Module.knots.
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/core/walk.h"
#include "compiler/warn/trial.h"
#include "compiler/warn/warn.h"

typedef struct {
    Desugarer *on_demand; // NULL if all is desugared.
    Map lets;             // From a variable of the user's code to its definition.
    Map knots;            // From a candidate's variable to its entity.
    Map reported;
} Search;

static const Core *find_definition(void *context, CoreVar *var) {
    const Search *search = context;
    if (!var->is_global) {
        return map_get(&search->lets, var);
    }
    return search->on_demand ? desugar_global(search->on_demand, var) : var->value;
}

static void collect_lets(Core **slot, void *context) {
    Search *search = context;
    const Core *expr = *slot;
    for (int i = 0; expr->kind == CORE_LET && i < expr->binds.count; i++) {
        map_put(&search->lets, expr->binds.items[i].var, expr->binds.items[i].value);
    }
    core_each_child(*slot, collect_lets, search);
}

static const char *describe_chain(EntityVec chain) {
    Buffer text = {0};
    if (chain.count > 1) {
        buffer_add_text(&text, "\neach of these needs the next, and the last needs the first:");
    }
    for (int i = 0; chain.count > 1 && i < chain.count; i++) {
        Pos pos = chain.items[i]->pos;
        buffer_format(&text, "\n  %s at %s:%d:%d", chain.items[i]->name, pos.source->path, pos.line,
                      pos.column);
    }
    VEC_EACH (i, chain) {
        const Entity *link = chain.items[i];
        if (link->shadowed) {
            buffer_format(&text, "\n`%s` shadows %s; to use that, give this one another name",
                          link->name, describe_shadowed(link));
        }
    }
    return buffer_text(&text);
}

static void try_knot(Search *search, const Entity *knot) {
    if (!knot->lowered || knot->is_made_up || map_get(&search->reported, knot)) {
        return;
    }
    CoreVarVec cycle = trial_find_cycle(knot->lowered, (Definitions){find_definition, search});
    EntityVec chain = {0};
    VEC_EACH (i, cycle) {
        Entity *link = map_get(&search->knots, cycle.items[i]);
        if (link) {
            VEC_PUSH(chain, link);
            map_put(&search->reported, link, link);
        }
    }
    if (chain.count > 0) {
        diag_warning(WARN_SELF_DEPENDENCE, knot->pos,
                     "`%s` needs its own value, so evaluating it is a <<loop>>%s", knot->name,
                     describe_chain(chain));
    }
}

// A knot that no top-level variable holds is in a method, which only `main` leads to.
static const CoreProgram *desugar_holders(Search *search, Program *program, EntityVec knots) {
    search->on_demand = desugarer_new();
    VEC_EACH (i, program->modules) {
        EntityVec holders = program->modules.items[i]->knot_holders;
        VEC_EACH (j, holders) {
            desugar_global(search->on_demand, entity_var(search->on_demand, holders.items[j]));
        }
    }
    VEC_EACH (i, knots) {
        if (!knots.items[i]->lowered && program->main) {
            return desugar_from_main(search->on_demand, program);
        }
    }
    return desugared_so_far(search->on_demand);
}

void warn_of_self_dependence(Program *program, const CoreProgram *core) {
    EntityVec knots = {0};
    VEC_EACH (i, program->modules) {
        VEC_EACH (j, program->modules.items[i]->knots) {
            VEC_PUSH(knots, program->modules.items[i]->knots.items[j]);
        }
    }
    if (knots.count == 0) {
        return;
    }
    Search search = {0};
    core = core ? core : desugar_holders(&search, program, knots);
    VEC_EACH (i, core->globals) {
        if (core->globals.items[i]->value) {
            collect_lets(&core->globals.items[i]->value, &search);
        }
    }
    VEC_EACH (i, knots) {
        if (knots.items[i]->lowered) {
            map_put(&search.knots, knots.items[i]->lowered, knots.items[i]);
        }
    }
    VEC_EACH (i, knots) {
        try_knot(&search, knots.items[i]);
    }
}

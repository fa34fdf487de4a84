// Adds the rules whose heads the program uses. Their right sides may bring in more.
#include "compiler/desugar/desugar.h"
#include "compiler/desugar/desugarer.h"

static bool add_reached_rules(Desugarer *d, Module *module, Map *seen) {
    bool added = false;
    VEC_EACH (i, module->ast->rules) {
        AstRule *rule = module->ast->rules.items[i];
        if (!rule->head || !rule->head->lowered || map_get(seen, rule)) {
            continue;
        }
        map_put(seen, rule, rule);
        if (check_rule(module, rule)) {
            CoreRule lowered = {entity_var(d, rule->whole->name.entity), rule->head->lowered,
                                rule->first_phase, rule->last_phase};
            VEC_PUSH(d->program->rules, lowered);
            added = true;
        }
    }
    return added;
}

void desugar_rules(Desugarer *d, const Program *program) {
    Map seen = {0};
    int done = d->jobs.count;
    for (bool added = true; added;) {
        added = false;
        VEC_EACH (i, program->modules) {
            added |= add_reached_rules(d, program->modules.items[i], &seen);
        }
        for (; done < d->jobs.count; done++) {
            desugar_global(d, d->jobs.items[done]->global);
        }
    }
}

// Dictionary specialisation. The program is copied on demand from main, so a method that nobody
// selects is never copied, and neither is anything else that is dead.
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/instances.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

static Core *specialise(const Core *expr);

static CoreVar *name_instance(Instance *instance);

// The specialised rules so far.
static CoreRuleVec rules;

static void add_rule(CoreRule rule, Instance *instance) {
    if (instance) {
        rule.global = name_instance(instance);
        VEC_PUSH(rules, rule);
    }
}

static void add_rules_headed_by(Instance *head) {
    CoreRuleVec overloaded = meaning_of(head->origin)->rules;
    VEC_EACH (i, overloaded) {
        Instance *rule = meaning_of(overloaded.items[i].global)->instance;
        add_rule(overloaded.items[i], instance_of_rule(rule, head));
    }
}

static CoreVar *name_instance(Instance *instance) {
    if (!instance->var) {
        instance->var = copy_var(instance->origin);
        instance->var->key = instance->key;
        VEC_PUSH(*instance->wanted, instance);
        add_rules_headed_by(instance);
    }
    return instance->var;
}

// Making one instance may ask for more.
static void make_wanted(InstanceVec *wanted, CoreBindVec *binds) {
    VEC_EACH (i, *wanted) {
        Instance *instance = wanted->items[i];
        const Instance *outer = instance_enter(instance);
        VEC_PUSH(*binds, ((CoreBind){instance->var, specialise(instance->rest)}));
        instance_leave(outer);
    }
}

static CoreVar *rename_var(CoreVar *var) {
    *meaning_of(var) = (Meaning){.var = copy_var(var)};
    return meaning_of(var)->var;
}

static CoreVarVec rename_vars(CoreVarVec vars) {
    CoreVarVec renamed = {0};
    VEC_EACH (i, vars) {
        VEC_PUSH(renamed, rename_var(vars.items[i]));
    }
    return renamed;
}

static CoreVec specialise_args(CoreVec args) {
    CoreVec copies = {0};
    VEC_EACH (i, args) {
        VEC_PUSH(copies, specialise(args.items[i]));
    }
    return copies;
}

static Core *specialise_app(const Core *app) {
    Instance *instance = instance_of(app->function);
    if (!instance) {
        return core_app(app->site, specialise(app->function), specialise_args(app->args));
    }
    int used = 0;
    CoreVar *function = name_instance(instance_apply(instance, app->args, &used));
    CoreVec args = specialise_args(slice_args(app->args, used, app->args.count));
    return core_app(app->site, core_var(app->site, function), args);
}

static bool is_overloaded(const Core *value) {
    return value->kind == CORE_LAMBDA && value->params.items[0]->is_dictionary;
}

static Core *specialise_let(const Core *let) {
    CoreBind first = let->binds.items[0];
    Instance *constant =
        !let->is_recursive && first.var->is_dictionary ? instance_of(first.value) : NULL;
    if (constant) {
        *meaning_of(first.var) = (Meaning){.instance = constant};
        return specialise(let->body);
    }

    InstanceVec *wanted = NEW(InstanceVec);
    CoreBindVec binds = {0};
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        if (is_overloaded(bind.value)) {
            *meaning_of(bind.var) =
                (Meaning){.instance = instance_new(bind.var, bind.value, wanted)};
        } else {
            VEC_PUSH(binds, ((CoreBind){rename_var(bind.var), bind.value}));
        }
    }
    VEC_EACH (i, binds) {
        binds.items[i].value = specialise(binds.items[i].value);
    }
    Core *body = specialise(let->body);
    make_wanted(wanted, &binds);
    if (binds.count == 1 && !let->is_recursive) {
        return core_let(let->site, binds.items[0].var, binds.items[0].value, body);
    }
    return core_letrec(let->site, binds, body);
}

static Core *specialise_case(const Core *expr) {
    Core *scrutinee = specialise(expr->scrutinee);
    CoreVar *binder = expr->binder ? rename_var(expr->binder) : NULL;
    CoreAltVec alts = {0};
    VEC_EACH (i, expr->alts) {
        CoreAlt alt = expr->alts.items[i];
        alt.vars = rename_vars(alt.vars);
        alt.body = specialise(alt.body);
        VEC_PUSH(alts, alt);
    }
    return core_case(expr->site, scrutinee, binder, alts);
}

static Core *specialise(const Core *expr) {
    switch (expr->kind) {
    case CORE_VAR: {
        Meaning meaning = *meaning_of(expr->var);
        return core_var(expr->site,
                        meaning.instance ? name_instance(meaning.instance) : meaning.var);
    }
    case CORE_LIT:
        return core_literal(expr->site, expr->literal);
    case CORE_APP:
        return specialise_app(expr);
    case CORE_CON:
        return core_con(expr->site, expr->con, specialise_args(expr->args));
    case CORE_PRIM:
        return core_prim(expr->site, expr->prim, specialise_args(expr->args));
    case CORE_TUPLE:
        return core_tuple(expr->site, specialise_args(expr->args));
    case CORE_LAMBDA: {
        CoreVarVec params = rename_vars(expr->params);
        return core_lambda(expr->site, params, specialise(expr->body));
    }
    case CORE_LET:
        return specialise_let(expr);
    default:
        return specialise_case(expr);
    }
}

// A rule with no dictionaries is needed as it is. The others wait for an instance of their head.
static void start_rules(CoreRuleVec all) {
    rules = (CoreRuleVec){0};
    VEC_EACH (i, all) {
        if (is_overloaded(all.items[i].global->value)) {
            VEC_PUSH(meaning_of(all.items[i].head)->rules, all.items[i]);
        }
    }
    VEC_EACH (i, all) {
        if (!is_overloaded(all.items[i].global->value)) {
            add_rule(all.items[i], meaning_of(all.items[i].global)->instance);
        }
    }
}

void specialise_program(CoreProgram *program) {
    notes_clear();
    InstanceVec *wanted = NEW(InstanceVec);
    VEC_EACH (i, program->globals) {
        CoreVar *global = program->globals.items[i];
        meaning_of(global)->instance = instance_new(global, global->value, wanted);
    }
    start_rules(program->rules);
    program->main = name_instance(meaning_of(program->main)->instance);

    CoreBindVec binds = {0};
    make_wanted(wanted, &binds);
    program->rules = rules;
    program->globals = (CoreVarVec){0};
    VEC_EACH (i, binds) {
        binds.items[i].var->value = binds.items[i].value;
        VEC_PUSH(program->globals, binds.items[i].var);
    }
}

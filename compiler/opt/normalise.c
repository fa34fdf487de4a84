// Rewrites desugared Core into the plainer form that the other passes expect.
#include "compiler/base/map.h"
#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/terms.h"

// A strict field is stored in place if it is one word, or this many words of plain numbers.
enum {
    MAX_UNPACKED_NUMBERS = 4
};

// Each global's allowance for inlining, over all passes.
enum {
    BASE_FUEL = 6000,
    FUEL_PER_NODE = 80,
    COUNTED_NODES = 1000000
};

// A constructor's fields as declared. In them, only_con is kept just for those that are unpacked.
typedef struct {
    CoreField *fields;
    int count;
    bool finished;
    bool has_strict_field;
} Declared;

static const Declared *lay_out(Map *layouts, CoreCon *con);

static bool should_unpack(Map *layouts, CoreField field) {
    if (!field.is_strict || !field.only_con || !lay_out(layouts, field.only_con)->finished) {
        return false;
    }
    const CoreCon *inner = field.only_con;
    bool all_numbers = inner->fields.count <= MAX_UNPACKED_NUMBERS;
    VEC_EACH (i, inner->fields) {
        all_numbers &= inner->fields.items[i].rep != REP_LAZY;
    }
    return all_numbers || inner->fields.count == 1;
}

// Gives the constructor its final fields, the first time that it is met.
static const Declared *lay_out(Map *layouts, CoreCon *con) {
    Declared *declared = map_get(layouts, con);
    if (declared) {
        return declared;
    }
    declared = NEW(Declared);
    *declared = (Declared){.fields = con->fields.items, .count = con->fields.count};
    map_put(layouts, con, declared);
    con->fields.items = NULL;
    con->fields.count = con->fields.capacity = 0;
    for (int i = 0; i < declared->count; i++) {
        CoreField *field = &declared->fields[i];
        field->is_strict &= field->rep == REP_LAZY;
        declared->has_strict_field |= field->is_strict;
        if (should_unpack(layouts, *field)) {
            VEC_EACH (k, field->only_con->fields) {
                VEC_PUSH(con->fields, field->only_con->fields.items[k]);
            }
        } else {
            field->only_con = NULL;
            VEC_PUSH(con->fields, *field);
        }
    }
    declared->finished = true;
    return declared;
}

// Later passes may name any constructor of a type that they see matched.
static const Declared *lay_out_type(Map *layouts, CoreCon *con) {
    if (!map_get(layouts, con->data)) {
        map_put(layouts, con->data, con);
        bool only_numbers = true;
        VEC_EACH (i, con->data->cons) {
            lay_out(layouts, con->data->cons.items[i]);
            only_numbers &= holds_only_numbers(con->data->cons.items[i]);
        }
        con->data->is_scalar |= only_numbers;
    }
    return lay_out(layouts, con);
}

// Con a b  =>  case a of a' -> case b of Box x -> Con a' x
static Core *normalise_con(Map *layouts, Core *expr) {
    const Declared *declared = lay_out_type(layouts, expr->con);
    if (!declared->has_strict_field) {
        return expr;
    }
    CoreVec args = expr->args;
    expr->args = (CoreVec){0};
    Core *whole = expr;
    Core **hole = &whole;
    VEC_EACH (i, args) {
        CoreField field = declared->fields[i];
        if (!field.is_strict) {
            VEC_PUSH(expr->args, args.items[i]);
            continue;
        }
        CoreVarVec stored = {0};
        if (field.only_con) {
            stored = new_field_vars(field.only_con, expr->site);
            *hole = match_con(expr->site, args.items[i], field.only_con, stored, expr);
        } else {
            *hole = eval_then(expr->site, args.items[i], expr);
            stored = CORE_VARS((*hole)->binder);
        }
        VEC_EACH (k, stored) {
            VEC_PUSH(expr->args, core_var(expr->site, stored.items[k]));
        }
        hole = &(*hole)->alts.items[0].body;
    }
    return whole;
}

// Con a b -> body  =>  Con a x -> let b = Box x in body
static void normalise_alt(Map *layouts, CoreAlt *alt, const Site *site) {
    const Declared *declared = lay_out_type(layouts, alt->con);
    CoreVarVec vars = {0};
    VEC_EACH (i, alt->vars) {
        CoreField field = declared->fields[i];
        CoreVar *var = alt->vars.items[i];
        if (!field.only_con) {
            var->is_evaluated = field.is_strict;
            VEC_PUSH(vars, var);
            continue;
        }
        CoreVarVec stored = new_field_vars(field.only_con, site);
        VEC_EACH (k, stored) {
            VEC_PUSH(vars, stored.items[k]);
        }
        Core *box = core_con(site, field.only_con, core_var_args(site, stored));
        alt->body = core_let(site, var, box, alt->body);
    }
    alt->vars = vars;
}

static Core *normalise_prim(Core *call) {
    const Site *site = call->site;
    Core **args = call->args.items;
    if (prim_is(call->prim, "seq")) {
        return eval_then(site, args[0], args[1]);
    }
    if (prim_is(call->prim, "pseq")) {
        Core *barrier = core_prim(site, &barrier_prim, (CoreVec){0});
        Core *rest = core_eval(site, barrier, new_temporary(REP_VOID, site), args[1]);
        return eval_then(site, args[0], rest);
    }
    if (prim_is(call->prim, "real_world")) {
        return core_void(site);
    }
    if (prim_is(call->prim, "one_shot")) {
        CoreVar *function = new_temporary(REP_LAZY, site);
        CoreVar *param = new_temporary(REP_LAZY, site);
        param->is_one_shot = true;
        Core *lambda = eta_expand(core_var(site, function), CORE_VARS(param));
        CoreVec later = slice_args(call->args, 1, call->args.count);
        return core_let(site, function, args[0], core_app(site, lambda, later));
    }
    if (prim_is(call->prim, "con_tag")) {
        Core *evaluation = eval_then(site, args[0], call);
        args[0] = core_var(site, evaluation->binder);
        return evaluation;
    }
    return call;
}

static bool is_selection(const Core *value) {
    if (value->kind != CORE_CASE || value->scrutinee->kind != CORE_VAR || value->alts.count != 1) {
        return false;
    }
    const CoreAlt *alt = &value->alts.items[0];
    VEC_EACH (i, alt->vars) {
        if (is_var(alt->body, alt->vars.items[i])) {
            return true;
        }
    }
    return false;
}

// build applies its argument once. Knowing that lets a list move inside it, to its consumer.
static void mark_builder(const Core *app) {
    const CoreVar *callee = callee_of(app);
    const Core *builder = app->args.items[0];
    if (callee && callee->role == ROLE_BUILD && builder->kind == CORE_LAMBDA) {
        const Core *inner = builder->body;
        builder->params.items[0]->is_one_shot = true;
        if (builder->params.count == 1 && inner->kind == CORE_LAMBDA) {
            inner->params.items[0]->is_one_shot = true;
        }
    }
}

static void mark_spec_loop(const Core *app) {
    VEC_EACH (i, app->args) {
        const Core *arg = app->args.items[i];
        if (arg->kind == CORE_CON && arg->con->data->is_spec && callee_of(app)) {
            callee_of(app)->wants_patterns = true;
        }
    }
}

static void normalise(Core **slot, void *layouts) {
    Core *expr = *slot;
    core_each_child(expr, normalise, layouts);
    if (expr->kind == CORE_CON) {
        *slot = normalise_con(layouts, expr);
    } else if (expr->kind == CORE_PRIM) {
        *slot = normalise_prim(expr);
    } else if (expr->kind == CORE_APP) {
        mark_builder(expr);
        mark_spec_loop(expr);
    } else if (expr->kind == CORE_LET) {
        VEC_EACH (i, expr->binds) {
            CoreBind bind = expr->binds.items[i];
            facts_of(bind.var)->is_selection = !bind.var->is_dictionary && is_selection(bind.value);
        }
    } else if (expr->kind == CORE_CASE) {
        VEC_EACH (i, expr->alts) {
            if (expr->alts.items[i].kind == ALT_CON) {
                normalise_alt(layouts, &expr->alts.items[i], expr->site);
            }
        }
    }
}

// main => \void -> main void, so that the entry point is never an alias or a thunk.
static void add_entry(CoreProgram *program) {
    const Site *site = program->main->site;
    CoreVar *entry = core_new_var(symbol("entry"), REP_LAZY, site);
    entry->is_global = true;
    entry->value =
        eta_expand(core_var(site, program->main), CORE_VARS(new_temporary(REP_VOID, site)));
    VEC_PUSH(program->globals, entry);
    program->main = entry;
}

void normalise_program(CoreProgram *program) {
    Map layouts = {0};
    add_entry(program);
    VEC_EACH (i, program->globals) {
        CoreVar *global = program->globals.items[i];
        normalise(&global->value, &layouts);
        long size = core_count_nodes(global->value, COUNTED_NODES);
        facts_of(global)->fuel = BASE_FUEL + FUEL_PER_NODE * size;
    }
}

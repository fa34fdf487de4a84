// Foreign imports and exports: unboxing and boxing round a primitive. See Note [Foreign stubs].
#include "compiler/desugar/desugarer.h"
#include "compiler/desugar/foreign_type.h"

// Straight-line code, as cases that nest in order.
typedef struct {
    Desugarer *d;
    const Site *site;
    Core *first;
    Core **rest;    // Where the next step goes.
    CoreVar *state; // The latest State#, or NULL outside IO.
} Steps;

static void steps_begin(Steps *steps, Desugarer *d, const Site *site, CoreVar *state) {
    *steps = (Steps){.d = d, .site = site, .rest = &steps->first, .state = state};
}

static Core *steps_end(Steps *steps, Core *result) {
    *steps->rest = result;
    return steps->first;
}

static void add_step(Steps *steps, Core *scrutinee, CoreVar *binder, CoreAlt alt) {
    Core *step = core_case_one(steps->site, scrutinee, binder, alt);
    *steps->rest = step;
    steps->rest = &step->alts.items[0].body;
}

static Core *evaluate(Steps *steps, Core *value, Rep rep) {
    CoreVar *result = new_local("value", rep, steps->site);
    add_step(steps, value, result, (CoreAlt){.kind = ALT_DEFAULT});
    return core_var(steps->site, result);
}

static Core *current_state(const Steps *steps) {
    return steps->state ? core_var(steps->site, steps->state) : core_void(steps->site);
}

// Runs code that gives (# State#, result #), or only a State# if `rep` is REP_VOID.
static Core *perform(Steps *steps, Core *action, Rep rep) {
    steps->state = new_local("state", REP_VOID, steps->site);
    if (rep == REP_VOID) {
        add_step(steps, action, steps->state, (CoreAlt){.kind = ALT_DEFAULT});
        return NULL;
    }
    CoreVar *result = new_local("result", rep, steps->site);
    add_step(steps, action, NULL,
             (CoreAlt){.kind = ALT_TUPLE, .vars = CORE_VARS(steps->state, result)});
    return core_var(steps->site, result);
}

// `prim` has only its name and flags so far. The arguments are atoms, unless they are lazy.
static Core *perform_prim(Steps *steps, CorePrim prim, CoreVec args, Rep result) {
    VEC_PUSH(args, current_state(steps));
    VEC_EACH (i, args) {
        VEC_PUSH(prim.params, core_arg_rep(args.items[i]));
    }
    VEC_PUSH(prim.results, REP_VOID);
    if (result != REP_VOID) {
        VEC_PUSH(prim.results, result);
        prim.returns_tuple = true;
    }
    prim.name = symbol(prim.name);
    return perform(steps, core_prim(steps->site, arena_copy(&prim, sizeof prim), args), result);
}

static Core *apply_builtin_prim(Steps *steps, const char *name, CoreVec args) {
    const CorePrim *prim = entity_prim(steps->d, builtin_value(name));
    return evaluate(steps, core_prim(steps->site, prim, args), prim->results.items[0]);
}

// Conversions

// From a Haskell value to the atom that a stub takes.
static Core *unbox(Steps *steps, Marshal marshal, Core *value) {
    const Site *site = steps->site;
    if (marshal.is_bool) {
        Core *number = make_if(steps->d, site, value, core_int(site, 1), core_int(site, 0));
        return evaluate(steps, number, REP_INT);
    }
    if (marshal.box) {
        CoreAlt alt = con_alt(constructor_con(steps->d, marshal.box), site);
        add_step(steps, value, new_local("box", REP_LAZY, site), alt);
        value = core_var(site, alt.vars.items[0]);
    }
    return marshal.c == C_FLOAT ? apply_builtin_prim(steps, "float2Double#", CORE_ARGS(value))
                                : value;
}

// From the atom that a stub gave to a Haskell value.
static Core *box(Steps *steps, Marshal marshal, Core *atom) {
    const Site *site = steps->site;
    if (marshal.c == C_VOID) {
        return core_con(site, constructor_con(steps->d, wired_tuple_constructor(0)), (CoreVec){0});
    }
    if (marshal.is_bool) {
        return evaluate(steps, call_builtin(steps->d, site, "isTrue#", CORE_ARGS(atom)), REP_LAZY);
    }
    if (marshal.c == C_FLOAT) {
        atom = apply_builtin_prim(steps, "double2Float#", CORE_ARGS(atom));
    }
    return marshal.box ? core_con(site, constructor_con(steps->d, marshal.box), CORE_ARGS(atom))
                       : atom;
}

static Core *end_action(Steps *steps, Core *result) {
    return steps_end(steps, core_tuple(steps->site, CORE_ARGS(current_state(steps), result)));
}

// Lists the stub for the code generator, and returns the name of its primitive.
static Symbol request_stub(Desugarer *d, const CEntity *c, const ForeignType *type) {
    CoreForeign *foreign = NEW(CoreForeign);
    foreign->entity = c;
    foreign->name =
        symbol(arena_format("c%d_%s", d->program->foreigns.count, c->name ? c->name : "pointer"));
    VEC_EACH (i, type->params) {
        CType param = type->params.items[i].c;
        VEC_PUSH(foreign->params, param == C_BYTES && c->is_safe ? C_POINTER : param);
    }
    foreign->result = type->result.c;
    VEC_PUSH(d->program->foreigns, foreign);
    return foreign->name;
}

// Calls out

// Other threads may collect during a safe call, so its arrays must be kept alive until it ends.
static Core *call_stub(Steps *steps, const CEntity *c, const ForeignType *type, CoreVec atoms) {
    CoreVarVec arrays = {0};
    VEC_EACH (i, atoms) {
        if (c->is_safe && type->params.items[i].c == C_BYTES) {
            VEC_PUSH(arrays, atoms.items[i]->var);
            atoms.items[i] = perform_prim(steps, (CorePrim){.name = "byte_array_contents"},
                                          CORE_ARGS(atoms.items[i]), REP_INT);
        }
    }
    CorePrim stub = {.name = request_stub(steps->d, c, type), .is_block = c->is_safe};
    Core *result = perform_prim(steps, stub, atoms, c_type_rep(type->result.c));
    VEC_EACH (i, arrays) {
        perform_prim(steps, (CorePrim){.name = "touch"},
                     CORE_ARGS(core_var(steps->site, arrays.items[i])), REP_VOID);
    }
    return result;
}

static Core *define_call(Desugarer *d, const Site *site, const CEntity *c,
                         const ForeignType *type) {
    CoreVar *state = type->is_io ? new_local("state", REP_VOID, site) : NULL;
    Steps steps;
    steps_begin(&steps, d, site, state);
    CoreVarVec params = {0};
    CoreVec atoms = {0};
    VEC_EACH (i, type->params) {
        VEC_PUSH(params, new_local("argument", type->params.items[i].rep, site));
        VEC_PUSH(atoms, unbox(&steps, type->params.items[i], core_var(site, params.items[i])));
    }
    Core *result = box(&steps, type->result, call_stub(&steps, c, type, atoms));
    if (!type->is_io) {
        return core_lambda(site, params, steps_end(&steps, result));
    }
    VEC_PUSH(params, state);
    return core_lambda(site, params, end_action(&steps, result));
}

// Calls in

static Core *read_argument(Steps *steps, Marshal marshal, CoreVar *frame, int index) {
    const Site *site = steps->site;
    Rep rep = c_type_rep(marshal.c);
    CorePrim peek = {.name = rep == REP_DOUBLE ? "peek_double" : "peek_int64"};
    CoreVec place = CORE_ARGS(core_var(site, frame), core_int(site, index));
    return box(steps, marshal, perform_prim(steps, peek, place, rep));
}

static void write_result(Steps *steps, Marshal marshal, CoreVar *frame, Core *value) {
    const Site *site = steps->site;
    if (marshal.c == C_VOID) {
        evaluate(steps, value, REP_LAZY);
        return;
    }
    Core *atom = unbox(steps, marshal, value);
    CorePrim poke = {.name = c_type_rep(marshal.c) == REP_DOUBLE ? "poke_double" : "poke_int64"};
    perform_prim(steps, poke, CORE_ARGS(core_var(site, frame), core_int(site, 0), atom), REP_VOID);
}

// The IO action that answers one call of `function` from C.
static Core *callback_action(Desugarer *d, const Site *site, const ForeignType *type,
                             CoreVar *function) {
    CoreVar *state = new_local("state", REP_VOID, site);
    Steps steps;
    steps_begin(&steps, d, site, state);
    CorePrim find_frame = {.name = "callback_frame", .takes_worker = true};
    CoreVar *frame = perform_prim(&steps, find_frame, (CoreVec){0}, REP_INT)->var;
    CoreVec args = {0};
    VEC_EACH (i, type->params) {
        VEC_PUSH(args, read_argument(&steps, type->params.items[i], frame, i));
    }
    if (type->is_io) {
        VEC_PUSH(args, current_state(&steps));
    }
    Core *call = core_app(site, core_var(site, function), args);
    write_result(&steps, type->result, frame, type->is_io ? perform(&steps, call, REP_LAZY) : call);
    Core *body = end_action(&steps, box(&steps, (Marshal){.c = C_VOID}, NULL));
    return call_builtin(d, site, "runCallback",
                        CORE_ARGS(core_lambda(site, CORE_VARS(state), body)));
}

static Core *register_callback(Steps *steps, const CEntity *c, const ForeignType *type,
                               CoreVar *function, Rep result) {
    CorePrim stub = {.name = request_stub(steps->d, c, type), .takes_worker = true};
    Core *action = callback_action(steps->d, steps->site, type, function);
    return perform_prim(steps, stub, CORE_ARGS(action), result);
}

static Core *define_wrapper(Desugarer *d, const Site *site, const CEntity *c,
                            const ForeignType *type) {
    CoreVar *function = new_local("function", REP_LAZY, site);
    CoreVar *state = new_local("state", REP_VOID, site);
    Steps steps;
    steps_begin(&steps, d, site, state);
    Core *address = register_callback(&steps, c, type, function, REP_INT);
    Core *pointer = core_con(site, constructor_con(d, type->pointer), CORE_ARGS(address));
    return core_lambda(site, CORE_VARS(function, state), end_action(&steps, pointer));
}

Core *define_foreign_import(Desugarer *d, const Job *job) {
    const CEntity *c = foreign_entity(job->entity);
    ForeignType type = foreign_type(job->entity, c);
    return c->form == FOREIGN_WRAPPER ? define_wrapper(d, job->global->site, c, &type)
                                      : define_call(d, job->global->site, c, &type);
}

Core *after_foreign_exports(Desugarer *d, const Program *program, const Site *site, Core *action) {
    CoreVar *state = new_local("state", REP_VOID, site);
    Steps steps;
    steps_begin(&steps, d, site, state);
    VEC_EACH (i, program->modules) {
        const Module *module = program->modules.items[i];
        for (int j = 0; !module->is_library && j < module->entities.count; j++) {
            Entity *variable = module->entities.items[j];
            const CEntity *c = foreign_entity(variable);
            if (c && c->form == FOREIGN_EXPORT) {
                ForeignType type = foreign_type(variable, c);
                register_callback(&steps, c, &type, entity_var(d, variable), REP_VOID);
                CoreForeignVec stubs = d->program->foreigns;
                stubs.items[stubs.count - 1]->exporter = module->name;
            }
        }
    }
    if (!steps.first) {
        return action;
    }
    Core *run = core_app(site, action, CORE_ARGS(current_state(&steps)));
    return core_lambda(site, CORE_VARS(state), steps_end(&steps, run));
}

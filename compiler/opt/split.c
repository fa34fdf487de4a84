// The worker/wrapper split. For f of a strict Int that returns a new Int:
//
//   f  = \p -> case p of I# n -> case f' n of r -> I# r           the wrapper, always inlined
//   f' = \n -> let p = I# n in case <body> of I# r -> r           the worker
//
// The simplifier then cancels each box against the case that takes it apart.
#include "compiler/core/walk.h"
#include "compiler/opt/copy.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/shape.h"
#include "compiler/opt/terms.h"

typedef struct {
    CoreProgram *program;
    CoreCon *filler; // Stands for a pointer that is never looked at.
} Splitter;

// A chain of lets and cases that is built from the outside in.
typedef struct {
    const Site *site;
    Core *first;
    Core **hole;
} Chain;

static void chain_add(Chain *chain, Core *node) {
    *(chain->hole ? chain->hole : &chain->first) = node;
    chain->hole = node->kind == CORE_LET ? &node->body : &node->alts.items[0].body;
}

static Core *chain_end(Chain *chain, Core *body) {
    *(chain->hole ? chain->hole : &chain->first) = body;
    return chain->first;
}

static CoreVarVec new_part_vars(const Shape *shape, const Site *site) {
    if (shape->kind == SHAPE_CON) {
        return new_field_vars(shape->con, site);
    }
    CoreVarVec vars = {0};
    VEC_EACH (i, shape->reps) {
        VEC_PUSH(vars, new_temporary(shape->reps.items[i], site));
    }
    return vars;
}

// Adds the cases that take a value apart, and lists its pieces.
static void take_apart(Chain *chain, Core *value, const Shape *shape, CoreVec *pieces) {
    const Site *site = chain->site;
    if (!shape) {
        VEC_PUSH(*pieces, value);
    } else if (shape->kind == SHAPE_EVALUATED) {
        Core *evaluation = eval_then(site, value, NULL);
        chain_add(chain, evaluation);
        VEC_PUSH(*pieces, core_var(site, evaluation->binder));
    } else if (shape->kind != SHAPE_ABSENT) {
        CoreVarVec parts = new_part_vars(shape, site);
        CoreAlt tuple = {.kind = ALT_TUPLE, .vars = parts};
        chain_add(chain, shape->kind == SHAPE_CON ? match_con(site, value, shape->con, parts, NULL)
                                                  : core_case_one(site, value, NULL, tuple));
        VEC_EACH (i, parts) {
            take_apart(chain, core_var(site, parts.items[i]), shape->fields[i], pieces);
        }
    }
}

static void bind_filler(const Splitter *splitter, Chain *chain, CoreVar *var) {
    const Site *site = chain->site;
    if (var->rep == REP_LAZY) {
        chain_add(chain, core_let(site, var, core_con(site, splitter->filler, (CoreVec){0}), NULL));
    } else {
        Core *zero = var->rep == REP_INT ? core_int(site, 0) : core_double(site, 0);
        chain_add(chain, core_eval(site, zero, var, NULL));
    }
}

static void put_together(const Splitter *splitter, Chain *chain, CoreVar *var, const Shape *shape,
                         CoreVarVec *pieces);

static Core *build_value(const Splitter *splitter, Chain *chain, const Shape *shape,
                         CoreVarVec *pieces) {
    CoreVarVec parts = new_part_vars(shape, chain->site);
    VEC_EACH (i, parts) {
        put_together(splitter, chain, parts.items[i], shape->fields[i], pieces);
    }
    CoreVec args = core_var_args(chain->site, parts);
    return shape->kind == SHAPE_CON ? core_con(chain->site, shape->con, args)
                                    : core_tuple(chain->site, args);
}

// Adds the lets that make `var` from its pieces, and lists the variables for those.
static void put_together(const Splitter *splitter, Chain *chain, CoreVar *var, const Shape *shape,
                         CoreVarVec *pieces) {
    if (!shape || shape->kind == SHAPE_EVALUATED) {
        var->is_evaluated |= shape != NULL;
        VEC_PUSH(*pieces, var);
    } else if (shape->kind == SHAPE_ABSENT) {
        bind_filler(splitter, chain, var);
    } else {
        Core *value = build_value(splitter, chain, shape, pieces);
        chain_add(chain, core_let(chain->site, var, value, NULL));
    }
}

// One unlifted piece is returned bare. Anything else needs a tuple, which evaluates nothing.
static bool is_bare(int count, Rep first) {
    return count == 1 && first != REP_LAZY;
}

static Core *return_in_pieces(Core *body, const Shape *result) {
    Chain chain = {.site = body->site};
    CoreVec pieces = {0};
    take_apart(&chain, body, result, &pieces);
    bool bare = pieces.count && is_bare(pieces.count, core_arg_rep(pieces.items[0]));
    return chain_end(&chain, bare ? pieces.items[0] : core_tuple(body->site, pieces));
}

static Core *receive_pieces(const Splitter *splitter, Core *call, const Shape *result) {
    Chain chain = {.site = call->site};
    CoreVarVec pieces = {0};
    Core *value = build_value(splitter, &chain, result, &pieces);
    Core *body = chain_end(&chain, value);
    if (pieces.count && is_bare(pieces.count, pieces.items[0]->rep)) {
        return core_eval(call->site, call, pieces.items[0], body);
    }
    CoreAlt alt = {.kind = ALT_TUPLE, .vars = pieces, .body = body};
    return core_case_one(call->site, call, NULL, alt);
}

// A join point's result needs no split: the enclosing function's case is pushed into it.
static const Shape *result_to_unbox(CoreVar *function) {
    const Shape *shape = facts_of(function)->shape;
    if (!shape || function->is_join) {
        return NULL;
    }
    bool gains = shape->kind == SHAPE_CON;
    for (int i = 0; shape->kind == SHAPE_TUPLE && i < shape->reps.count; i++) {
        gains |= shape->fields[i] != NULL;
    }
    return gains ? shape : NULL;
}

static bool gains_by_split(CoreBind bind) {
    if (bind.value->kind != CORE_LAMBDA || !may_split(bind.var)) {
        return false;
    }
    bool gains = result_to_unbox(bind.var);
    VEC_EACH (i, bind.value->params) {
        gains |= facts_of(bind.value->params.items[i])->shape != NULL;
    }
    return gains;
}

// Has no site of its own, so that where it is inlined it takes the caller's.
static Core *make_wrapper(const Splitter *splitter, CoreBind bind, CoreVar *worker) {
    Chain chain = {0};
    CoreVarVec params = {0};
    CoreVec args = {0};
    VEC_EACH (i, bind.value->params) {
        CoreVar *param = bind.value->params.items[i];
        VEC_PUSH(params, copy_var(param));
        take_apart(&chain, core_var(NULL, VEC_LAST(params)), facts_of(param)->shape, &args);
    }
    if (args.count == 0) {
        VEC_PUSH(args, core_void(NULL));
    }
    Core *call = core_app(NULL, core_var(NULL, worker), args);
    const Shape *result = result_to_unbox(bind.var);
    Core *body = chain_end(&chain, result ? receive_pieces(splitter, call, result) : call);
    return core_lambda(bind.value->site, params, body);
}

static Core *make_worker(const Splitter *splitter, CoreBind bind) {
    Chain chain = {.site = bind.value->site};
    CoreVarVec params = {0};
    VEC_EACH (i, bind.value->params) {
        CoreVar *param = bind.value->params.items[i];
        param->is_one_shot = false;
        put_together(splitter, &chain, param, facts_of(param)->shape, &params);
    }
    if (params.count == 0) {
        VEC_PUSH(params, new_temporary(REP_VOID, chain.site));
    }
    const Shape *result = result_to_unbox(bind.var);
    Core *body = result ? return_in_pieces(bind.value->body, result) : bind.value->body;
    return core_lambda(chain.site, params, chain_end(&chain, body));
}

// Turns `bind` into the wrapper, and returns the worker.
static CoreBind split(const Splitter *splitter, CoreBind *bind) {
    CoreBind whole = *bind;
    CoreVar *worker = copy_var(whole.var);
    worker->role = ROLE_NONE;
    worker->key = derived_key(whole.var);
    facts_of(worker)->fuel = facts_of(whole.var)->fuel;
    bind->value = make_wrapper(splitter, whole, worker);
    bind->var->pragma = INLINE_ALWAYS;
    return (CoreBind){worker, make_worker(splitter, whole)};
}

static void split_inside(Core **slot, void *splitter) {
    Core *let = *slot;
    core_each_child(let, split_inside, splitter);
    for (int i = let->kind == CORE_LET ? let->binds.count - 1 : -1; i >= 0; i--) {
        if (!gains_by_split(let->binds.items[i])) {
            continue;
        }
        CoreBind worker = split(splitter, &let->binds.items[i]);
        if (let->is_recursive) {
            VEC_PUSH(let->binds, worker);
        } else {
            *slot = core_let(let->site, worker.var, worker.value, let);
        }
    }
}

void split_functions(CoreProgram *program) {
    Splitter splitter = {program, core_new_con(NEW(CoreData), symbol("Unused"))};
    splitter.filler->data->name = splitter.filler->name;
    for (int i = program->globals.count - 1; i >= 0; i--) {
        CoreVar *global = program->globals.items[i];
        split_inside(&global->value, &splitter);
        CoreBind bind = {global, global->value};
        if (gains_by_split(bind)) {
            CoreBind worker = split(&splitter, &bind);
            global->value = bind.value;
            worker.var->value = worker.value;
            VEC_PUSH(program->globals, worker.var);
        }
    }
}

// Primitives: `foreign import prim "FLAGS name"`, whose representations come from its type.
#include "compiler/desugar/desugarer.h"

#include <string.h>

bool is_primitive(const Entity *entity) {
    return entity->kind == ENTITY_VARIABLE && entity->decl && entity->decl->kind == DECL_FOREIGN &&
           !entity->decl->foreign->c;
}

static void set_flag(CorePrim *prim, Symbol flag, Pos pos) {
    if (strcmp(flag, "total") == 0) {
        prim->is_total = true;
    } else if (strcmp(flag, "worker") == 0) {
        prim->takes_worker = true;
    } else if (strcmp(flag, "block") == 0) {
        prim->is_block = true;
    } else if (strcmp(flag, "noreturn") == 0) {
        prim->never_returns = true;
    } else {
        diag_error(pos, "expected total, worker, block or noreturn, but found '%s'", flag);
    }
}

static void read_flags_and_name(CorePrim *prim, const char *text, Pos pos) {
    for (const char *space; (space = strchr(text, ' ')); text = space + 1) {
        set_flag(prim, symbol_from_bytes(text, (size_t)(space - text)), pos);
    }
    prim->name = symbol(text);
}

static void read_type(CorePrim *prim, Type *type) {
    while (type_head(type) == wired_function_type()) {
        TypeVec parts = type_arguments(type);
        VEC_PUSH(prim->params, type_rep(parts.items[0]));
        type = parts.items[1];
    }
    prim->returns_tuple = type_is_unboxed_tuple(type);
    TypeVec results = prim->returns_tuple ? type_arguments(type) : (TypeVec){&type, 1, 1};
    VEC_EACH (i, results) {
        VEC_PUSH(prim->results, type_rep(results.items[i]));
    }
}

const CorePrim *entity_prim(Desugarer *d, Entity *entity) {
    CorePrim *prim = map_get(&d->prims, entity);
    if (!prim) {
        prim = NEW(CorePrim);
        read_flags_and_name(prim, entity->decl->foreign->entity, entity->pos);
        read_type(prim, entity_type(entity));
        map_put(&d->prims, entity, prim);
    }
    return prim;
}

// The second argument of seq and pseq is the result, so it may be unlifted and must wait.
static Core *call_sequence(const Site *site, const CorePrim *prim, Argument *args) {
    Core *first = args->value;
    const Argument *second = args->next;
    Core *result;
    if (strcmp(prim->name, "seq") == 0) {
        result = core_eval(site, first, new_local("forced", REP_LAZY, site), second->value);
    } else if (second->rep == REP_LAZY) {
        result = core_prim(site, prim, CORE_ARGS(first, second->value));
    } else {
        Core *later =
            core_lambda(site, CORE_VARS(new_local("void", REP_VOID, site)), second->value);
        result = core_app(site, core_prim(site, prim, CORE_ARGS(first, later)),
                          CORE_ARGS(core_void(site)));
    }
    return apply_arguments(site, result, second->next);
}

// A primitive such as touch# takes any pointer first, so it has a twin for unlifted objects.
static const CorePrim *for_first_argument(const Site *site, const CorePrim *prim,
                                          const Argument *first) {
    if (!first || prim->params.count == 0 || prim->params.items[0] != REP_LAZY ||
        first->rep == REP_LAZY || first->tuple) {
        return prim;
    }
    if (first->rep != REP_OBJECT) {
        diag_error(site->pos, "this primitive needs a pointer as its first argument");
    }
    CorePrim *twin = arena_copy(prim, sizeof *prim);
    twin->params.items = arena_copy(prim->params.items, sizeof(Rep) * (size_t)prim->params.count);
    twin->params.items[0] = REP_OBJECT;
    return twin;
}

Core *call_primitive(Desugarer *d, const Site *site, Entity *entity, Argument *args) {
    const CorePrim *prim = entity_prim(d, entity);
    bool is_one_shot = strcmp(prim->name, "one_shot") == 0;
    if (args && (is_one_shot || strcmp(prim->name, "coerce") == 0)) {
        if (is_one_shot && args->value->kind == CORE_LAMBDA) {
            args->value->params.items[0]->is_one_shot = true;
        }
        return apply_arguments(site, args->value, args->next);
    }
    if (args && strcmp(prim->name, "run_io") == 0) {
        // Its result may be unlifted, which the primitive's own type does not allow for.
        return apply_arguments(site, args->value,
                               argument_new(core_void(site), REP_VOID, args->next));
    }
    if (!has_arguments(args, prim->params.count)) {
        return apply_arguments(site, core_var(site, entity_var(d, entity)), args);
    }
    if (strcmp(prim->name, "seq") == 0 || strcmp(prim->name, "pseq") == 0) {
        return call_sequence(site, prim, args);
    }
    prim = for_first_argument(site, prim, args);
    CoreBindVec evaluations = {0};
    CoreVec values = take_arguments(site, &args, prim->params.count, &evaluations);
    return after_sharing(site, evaluations,
                         apply_arguments(site, core_prim(site, prim, values), args));
}

Core *define_primitive(Desugarer *d, const Job *job) {
    const Site *site = job->global->site;
    RepVec reps = entity_prim(d, job->entity)->params;
    CoreVarVec params = {0};
    VEC_EACH (i, reps) {
        VEC_PUSH(params, new_local("operand", reps.items[i], site));
    }
    Argument *args = NULL;
    for (int i = reps.count - 1; i >= 0; i--) {
        args = argument_new(core_var(site, params.items[i]), reps.items[i], args);
    }
    return core_lambda(site, params, call_primitive(d, site, job->entity, args));
}

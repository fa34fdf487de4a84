#include "compiler/core/core.h"

#include "compiler/base/arena.h"

static int next_id(void) {
    static int last_id;
    return ++last_id;
}

CoreVar *core_new_var(Symbol name, Rep rep, const Site *site) {
    CoreVar *var = NEW(CoreVar);
    *var = (CoreVar){.name = name, .id = next_id(), .rep = rep, .site = site};
    return var;
}

CoreCon *core_new_con(CoreData *data, Symbol name) {
    CoreCon *con = NEW(CoreCon);
    *con = (CoreCon){.name = name, .id = next_id(), .data = data, .index = data->cons.count};
    VEC_PUSH(data->cons, con);
    return con;
}

const Site *core_new_site(Symbol binding, Pos pos) {
    Site *site = NEW(Site);
    *site = (Site){binding, pos};
    return site;
}

static Core *new_node(CoreKind kind, const Site *site) {
    Core *node = NEW(Core);
    node->kind = kind;
    node->site = site;
    return node;
}

static Core *new_call(CoreKind kind, const Site *site, CoreVec args) {
    Core *node = new_node(kind, site);
    node->args = args;
    return node;
}

Core *core_var(const Site *site, CoreVar *var) {
    Core *node = new_node(CORE_VAR, site);
    node->var = var;
    return node;
}

Core *core_literal(const Site *site, CoreLiteral literal) {
    Core *node = new_node(CORE_LIT, site);
    node->literal = literal;
    return node;
}

Core *core_int(const Site *site, int64_t value) {
    return core_literal(site, (CoreLiteral){.kind = LIT_INT, .integer = value});
}

Core *core_double(const Site *site, double value) {
    return core_literal(site, (CoreLiteral){.kind = LIT_DOUBLE, .real = value});
}

Core *core_string(const Site *site, const char *text) {
    return core_literal(site, (CoreLiteral){.kind = LIT_STRING, .string = text});
}

Core *core_void(const Site *site) {
    return core_literal(site, (CoreLiteral){.kind = LIT_VOID});
}

Core *core_app(const Site *site, Core *function, CoreVec args) {
    if (args.count == 0) {
        return function;
    }
    Core *node = new_call(CORE_APP, site, args);
    node->function = function;
    return node;
}

Core *core_con(const Site *site, CoreCon *con, CoreVec args) {
    Core *node = new_call(CORE_CON, site, args);
    node->con = con;
    return node;
}

Core *core_prim(const Site *site, const CorePrim *prim, CoreVec args) {
    Core *node = new_call(CORE_PRIM, site, args);
    node->prim = prim;
    return node;
}

Core *core_tuple(const Site *site, CoreVec args) {
    return new_call(CORE_TUPLE, site, args);
}

Core *core_lambda(const Site *site, CoreVarVec params, Core *body) {
    if (params.count == 0) {
        return body;
    }
    Core *node = new_node(CORE_LAMBDA, site);
    node->params = params;
    node->body = body;
    return node;
}

Core *core_let(const Site *site, CoreVar *var, Core *value, Core *body) {
    Core *node = new_node(CORE_LET, site);
    node->binds = (CoreBindVec){NEW(CoreBind), 1, 1};
    node->binds.items[0] = (CoreBind){var, value};
    node->body = body;
    return node;
}

Core *core_letrec(const Site *site, CoreBindVec binds, Core *body) {
    if (binds.count == 0) {
        return body;
    }
    Core *node = new_node(CORE_LET, site);
    node->binds = binds;
    node->body = body;
    node->is_recursive = true;
    return node;
}

Core *core_case(const Site *site, Core *scrutinee, CoreVar *binder, CoreAltVec alts) {
    Core *node = new_node(CORE_CASE, site);
    node->scrutinee = scrutinee;
    node->binder = binder;
    node->alts = alts;
    return node;
}

Core *core_case_one(const Site *site, Core *scrutinee, CoreVar *binder, CoreAlt alt) {
    return core_case(site, scrutinee, binder, (CoreAltVec){arena_copy(&alt, sizeof alt), 1, 1});
}

Core *core_eval(const Site *site, Core *scrutinee, CoreVar *binder, Core *body) {
    return core_case_one(site, scrutinee, binder, (CoreAlt){.kind = ALT_DEFAULT, .body = body});
}

CoreVec core_args(Core *const *items, int count) {
    return (CoreVec){arena_copy(items, sizeof(Core *) * (size_t)count), count, count};
}

CoreVarVec core_vars(CoreVar *const *items, int count) {
    return (CoreVarVec){arena_copy(items, sizeof(CoreVar *) * (size_t)count), count, count};
}

CoreVec core_var_args(const Site *site, CoreVarVec vars) {
    CoreVec args = {NEW_ARRAY(Core *, vars.count), vars.count, vars.count};
    VEC_EACH (i, vars) {
        args.items[i] = core_var(site, vars.items[i]);
    }
    return args;
}

Rep core_arg_rep(const Core *arg) {
    if (arg->kind == CORE_VAR) {
        return arg->var->rep;
    }
    if (arg->kind != CORE_LIT) {
        return REP_LAZY;
    }
    if (arg->literal.kind == LIT_VOID) {
        return REP_VOID;
    }
    return arg->literal.kind == LIT_DOUBLE ? REP_DOUBLE : REP_INT;
}

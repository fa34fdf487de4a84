// The evidence that no instance declares. See Note [Witnesses].
//
// Each piece that is the same at every use is a global, so that the optimiser can specialise on it.
#include "compiler/desugar/desugarer.h"

static Core *make_witness(Desugarer *d, const Site *site, Core *value) {
    return make_builtin(d, site, "Witness", CORE_ARGS(value));
}

static CoreVar *new_witness_global(Desugarer *d, Map *made, const void *key, const char *name) {
    const Site *site = core_new_site(symbol(name), (Pos){0});
    CoreVar *global = new_global(d, site->binding, site);
    global->is_dictionary = true;
    map_put(made, key, global);
    return global;
}

static const char *package_name(const Module *module) {
    return module->is_library ? "base" : "main";
}

// \hidden -> constructorWitness package module name [hidden] kind
static CoreVar *typeable_constructor(Desugarer *d, Entity *type) {
    CoreVar *global = map_get(&d->witnesses, type);
    if (global) {
        return global;
    }
    global = new_witness_global(d, &d->witnesses, type, arena_format("Typeable.%s", type->name));
    const Site *site = global->site;
    DictionaryVec hidden = {0};
    Evidence *kind = kind_evidence(type, &hidden);
    CoreVarVec params = bind_dictionaries(hidden, site);
    Core *list = make_nil(d, site);
    for (int i = params.count - 1; i >= 0; i--) {
        list = core_con(site, constructor_con(d, wired_cons()),
                        CORE_ARGS(core_var(site, params.items[i]), list));
    }
    const char *name =
        type->kind == ENTITY_CONSTRUCTOR ? arena_format("'%s", type->name) : type->name;
    CoreVec args = CORE_ARGS(core_string(site, package_name(type->module)),
                             core_string(site, type->module->name), core_string(site, name), list);
    VEC_PUSH(args, desugar_evidence(d, site, kind));
    global->value = core_lambda(site, params, call_builtin(d, site, "constructorWitness", args));
    return global;
}

static CoreVar *known_literal(Desugarer *d, const Evidence *evidence) {
    bool is_number = evidence->kind == EVIDENCE_NAT;
    Symbol key =
        symbol(arena_format("%s.%s", is_number ? "KnownNat" : "KnownSymbol", evidence->text));
    CoreVar *global = map_get(&d->witnesses, key);
    if (!global) {
        global = new_witness_global(d, &d->witnesses, key, is_number ? "KnownNat" : "KnownSymbol");
        const Site *site = global->site;
        Literal number = {.kind = LITERAL_INTEGER, .digits = evidence->text};
        Core *value =
            is_number ? make_exact(d, site, &number) : make_string(d, site, evidence->text);
        global->value = make_witness(d, site, value);
    }
    return global;
}

// \parts -> (parts), whose superclasses select them again.
static CoreVar *tuple_maker(Desugarer *d, Entity *tuple) {
    Symbol key = symbol(arena_format("constraints%s", tuple->name));
    CoreVar *global = map_get(&d->witnesses, key);
    if (!global) {
        global = new_witness_global(d, &d->witnesses, key, "constraints");
        const Site *site = global->site;
        CoreVarVec parts = {0};
        for (int i = class_superclass_count(tuple); i > 0; i--) {
            VEC_PUSH(parts, new_dictionary_param(site));
        }
        global->value = core_lambda(
            site, parts, core_con(site, class_con(d, tuple), core_var_args(site, parts)));
    }
    return global;
}

static Core *call_site(Desugarer *d, const Site *site, const CallSite *call) {
    Pos pos = call->pos;
    CoreVec args =
        CORE_ARGS(core_string(site, call->name), core_string(site, package_name(call->module)),
                  core_string(site, call->module->name),
                  core_string(site, pos.source ? pos.source->path : ""), core_int(site, pos.line),
                  core_int(site, pos.column));
    return call_builtin(d, site, "callWitness", args);
}

static Core *library_witness(Desugarer *d, const Site *site, const char *name) {
    return core_var(site, entity_var(d, builtin_value(name)));
}

Core *witness_head(Desugarer *d, const Site *site, const Evidence *evidence) {
    switch (evidence->kind) {
    case EVIDENCE_TUPLE:
        return core_var(site, tuple_maker(d, evidence->entity));
    case EVIDENCE_VARIABLE:
        return make_witness(d, site, core_var(site, entity_var(d, evidence->entity)));
    case EVIDENCE_NO_CALLS:
        return library_witness(d, site, "noCallsWitness");
    case EVIDENCE_CALL_SITE:
        return call_site(d, site, evidence->call);
    case EVIDENCE_NAT:
    case EVIDENCE_SYMBOL:
        return core_var(site, known_literal(d, evidence));
    case EVIDENCE_TYPE_CON:
        return core_var(site, typeable_constructor(d, evidence->entity));
    case EVIDENCE_TYPE_STAR:
        return library_witness(d, site, "starWitness");
    case EVIDENCE_TYPE_APP:
        return library_witness(d, site, "applicationWitness");
    case EVIDENCE_TYPE_KIND:
        return library_witness(d, site, "kindWitness");
    case EVIDENCE_TYPE_NAT:
        return library_witness(d, site, "natWitness");
    case EVIDENCE_TYPE_SYMBOL:
        return library_witness(d, site, "symbolWitness");
    default:
        INTERNAL_ERROR("evidence of kind %d in %s", evidence->kind, d->binding);
    }
}

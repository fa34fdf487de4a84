// The Typeable instances, which no module declares.
#include "compiler/desugar/desugarer.h"

// Makes an instance whose one method is `\method_context -> \proxy -> representation`.
static CoreVar *make_instance(Desugarer *d, const Site *site, CoreVarVec method_context,
                              Core *representation) {
    Core *function =
        core_lambda(site, CORE_VARS(new_local("proxy", REP_LAZY, site)), representation);
    CoreVar *method = new_global(d, site->binding, site);
    method->value = core_lambda(site, method_context, function);

    CoreVarVec context = {0};
    VEC_EACH (i, method_context) {
        VEC_PUSH(context, new_dictionary_param(site));
    }
    Core *field = core_app(site, core_var(site, method), core_var_args(site, context));
    CoreCon *con = class_con(d, builtin_type("Typeable"));
    CoreVar *instance = new_global(d, con->name, site);
    instance->is_dictionary = true;
    instance->value = core_lambda(site, context, core_con(site, con, CORE_ARGS(field)));
    return instance;
}

static const Site *typeable_site(void) {
    return core_new_site(symbol("typeRepOf"), (Pos){0});
}

CoreVar *typeable_constructor(Desugarer *d, Entity *type) {
    CoreVar *instance = map_get(&d->typeables, type);
    if (!instance) {
        const Site *site = typeable_site();
        Core *module = make_string(d, site, type->module ? type->module->name : "");
        Core *name = make_string(d, site, type->name);
        instance = make_instance(d, site, (CoreVarVec){0},
                                 make_builtin(d, site, "TypeCon", CORE_ARGS(module, name)));
        map_put(&d->typeables, type, instance);
    }
    return instance;
}

static Core *representation_in(Desugarer *d, const Site *site, CoreVar *dictionary) {
    Core *method = call_builtin(d, site, "typeRepOf", CORE_ARGS(core_var(site, dictionary)));
    return core_app(site, method, CORE_ARGS(make_builtin(d, site, "Proxy", (CoreVec){0})));
}

CoreVar *typeable_application(Desugarer *d) {
    if (!d->typeable_application) {
        const Site *site = typeable_site();
        CoreVar *function = new_dictionary_param(site);
        CoreVar *argument = new_dictionary_param(site);
        CoreVec parts = {0};
        VEC_PUSH(parts, representation_in(d, site, function));
        VEC_PUSH(parts, representation_in(d, site, argument));
        d->typeable_application = make_instance(d, site, CORE_VARS(function, argument),
                                                make_builtin(d, site, "TypeApp", parts));
    }
    return d->typeable_application;
}

// Unboxed tuples as values.
//
// Note [Stored tuples]
// Core has an unboxed tuple only as a result. One that a variable, an argument or a field holds is
// stored as a function that returns it, made once the tuple has been computed. Inlining removes
// that function wherever the tuple is taken apart again.
#include "compiler/desugar/desugarer.h"

CoreAlt tuple_alt(const Site *site, Type *type) {
    TypeVec components = type_arguments(type);
    CoreAlt alt = {.kind = ALT_TUPLE};
    VEC_EACH (i, components) {
        VEC_PUSH(alt.vars, new_local("component", type_rep(components.items[i]), site));
    }
    return alt;
}

Core *store_value(const Site *site, Core *value, Type *type) {
    if (!type_is_unboxed_tuple(type)) {
        return value;
    }
    CoreAlt alt = tuple_alt(site, type);
    alt.body = core_lambda(site, CORE_VARS(new_local("void", REP_VOID, site)),
                           core_tuple(site, core_var_args(site, alt.vars)));
    return core_case_one(site, value, NULL, alt);
}

Core *load_value(const Site *site, Core *stored, Type *type) {
    return type_is_unboxed_tuple(type) ? core_app(site, stored, CORE_ARGS(core_void(site)))
                                       : stored;
}

CoreVar *share_tuple(const Site *site, Core *value, Type *type, CoreBindVec *bindings) {
    CoreVar *stored = share(site, store_value(site, value, type), REP_LAZY, bindings);
    Core *forced = core_eval(site, core_var(site, stored), new_local("forced", REP_LAZY, site),
                             core_void(site));
    share(site, forced, REP_VOID, bindings);
    return stored;
}

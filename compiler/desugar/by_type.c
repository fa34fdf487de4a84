// The two library functions whose code depends on the type at which they are used.
#include "compiler/desugar/desugarer.h"

static bool is_builtin_use(const Expr *expr, const char *name) {
    return expr->kind == EXPR_VAR && expr->name.entity == builtin_find_value(name);
}

Argument *absent_component(Desugarer *d, const Site *site, const Expr *expr, Argument *rest) {
    if (!is_builtin_use(expr, "absent#")) {
        return NULL;
    }
    Rep rep = type_rep(expr->typed->type);
    switch (rep) {
    case REP_LAZY:
        return argument_new(call_builtin(d, site, "absent#", (CoreVec){0}), rep, rest);
    case REP_OBJECT:
        return argument_new(call_builtin(d, site, "absentObject", CORE_ARGS(core_void(site))), rep,
                            rest);
    case REP_VOID:
        return argument_new(core_void(site), rep, rest);
    default:
        return argument_new(rep == REP_INT ? core_int(site, 0) : core_double(site, 0), rep, rest);
    }
}

Core *desugar_tag_to_enum(Desugarer *d, const Site *site, const Expr *expr) {
    if (!is_builtin_use(expr, "tagToEnum#")) {
        return NULL;
    }
    const Entity *type = type_head(type_arguments(expr->typed->type).items[1]);
    bool is_enumeration = type && type->kind == ENTITY_DATA && type->children.count > 0;
    CoreAltVec alts = {0};
    for (int i = 0; is_enumeration && i < type->children.count; i++) {
        Entity *constructor = type->children.items[i];
        CoreCon *con = constructor_con(d, constructor);
        is_enumeration = con->fields.count == 0;
        CoreAlt alt = {.kind = i + 1 < type->children.count ? ALT_INT : ALT_DEFAULT, .integer = i};
        alt.body = core_con(site, con, (CoreVec){0});
        VEC_PUSH(alts, alt);
    }
    if (!is_enumeration) {
        diag_error(expr->pos,
                   "tagToEnum# must make a known type whose constructors have no fields");
    }
    CoreVar *tag = new_local("tag", REP_INT, site);
    return core_lambda(site, CORE_VARS(tag),
                       core_case(site, core_var(site, tag), new_local("tag", REP_INT, site), alts));
}

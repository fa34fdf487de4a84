/* Patterns. */
#include "compiler/names/fixity.h"
#include "compiler/names/resolve.h"

static void resolve_constructor(Scope *scope, Name *name, int given) {
    const Entity *constructor = resolve_name(scope, SPACE_VALUES, name, "constructor");
    if (!constructor->constructor) {
        diag_error(name->pos, "in a pattern, write an unboxed tuple around its components");
    }
    int arity = constructor->constructor->fields.count;
    if (given != arity) {
        diag_error(name->pos, "constructor `%s` has %d field%s, but this pattern gives it %d",
                   name_spelling(name), arity, arity == 1 ? "" : "s", given);
    }
}

static void resolve_pattern_signature(Scope *scope, AstType *signature, bool binds_types) {
    resolve_type(scope, signature, binds_types ? &signature->implicit : NULL);
    bind_type_binders(scope, signature->implicit);
}

void resolve_pat(Scope *scope, Pat *pat, BinderVec *binders, bool binds_types) {
    switch (pat->kind) {
    case PAT_VAR:
    case PAT_AS:
    case PAT_N_PLUS_K:
        VEC_PUSH(*binders, &pat->name);
        break;
    case PAT_CON:
        resolve_constructor(scope, &pat->name, pat->items.count);
        break;
    case PAT_CHAIN:
        VEC_EACH (i, pat->operators) {
            resolve_constructor(scope, &pat->operators.items[i], 2);
        }
        break;
    case PAT_RECORD:
        resolve_pattern_fields(scope, pat);
        break;
    case PAT_TUPLE:
    case PAT_UNBOXED_TUPLE:
        check_tuple_size(pat->items.count, pat->pos);
        break;
    case PAT_SIGNATURE:
        resolve_pattern_signature(scope, pat->signature, binds_types);
        break;
    default:
        break;
    }
    if (pat->inner) {
        resolve_pat(scope, pat->inner, binders, binds_types);
    }
    VEC_EACH (i, pat->items) {
        resolve_pat(scope, pat->items.items[i], binders, binds_types);
    }
    VEC_EACH (i, pat->fields) {
        resolve_pat(scope, pat->fields.items[i].pat, binders, binds_types);
    }
    if (pat->kind == PAT_CHAIN) {
        fixity_resolve_pat(pat);
    }
}

void bind_patterns(Scope *scope, Pat **pats, int count) {
    BinderVec binders = {0};
    for (int i = 0; i < count; i++) {
        resolve_pat(scope, pats[i], &binders, true);
    }
    int mark = scope_enter(scope);
    VEC_EACH (i, binders) {
        scope_define_local(scope, ENTITY_VARIABLE, binders.items[i], mark);
    }
}
